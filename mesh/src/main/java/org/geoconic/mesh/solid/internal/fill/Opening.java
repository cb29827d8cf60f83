package org.geoconic.mesh.solid.internal.fill;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.solid.internal.cap.Rim;

/**
 * What one patch would close.
 *
 * @param loops the border, then the shores of the islands within it
 * @param isOuter whether the surface ends here, rather than having a hole
 */
public record Opening(List<BorderLoop> loops, boolean isOuter) {
  /** A border that spans less than this share of its part's area is a hole, whatever its slope. */
  private static final double SMALL = 0.01;

  /** The faces round a hole face within 60 degrees of the way that its patch does. */
  private static final double HEADING_ACROSS = 0.5;

  /** An island is this near the plane of its hole, as a share of the hole's radius. */
  private static final double ISLAND_HEIGHT = 0.5;

  /** Returns a mesh's openings, largest first. */
  public static List<Opening> of(Topology topology) {
    double[] areas = new double[topology.componentCount()];
    IntStream.range(0, topology.faceCount())
        .filter(face -> !topology.isIgnored(face))
        .forEach(face -> areas[topology.component(face)] += topology.areaVector(face).norm());
    var holes = new ArrayList<List<BorderLoop>>();
    var outer = new ArrayList<BorderLoop>();
    for (BorderLoop loop : BorderLoop.of(topology)) {
      if (loop.agreement() < HEADING_ACROSS && loop.area() > SMALL * areas[loop.part()]) {
        outer.add(loop);
      } else {
        holes.add(new ArrayList<>(List.of(loop)));
      }
    }
    // An island belongs to the smallest hole round it.
    holes.sort(Comparator.comparingDouble(hole -> hole.get(0).area()));
    var openings = new ArrayList<Opening>();
    for (BorderLoop shore : outer) {
      Cancellation.check();
      holes.stream()
          .filter(hole -> surrounds(hole.get(0), shore))
          .findFirst()
          .ifPresentOrElse(
              hole -> hole.add(shore), () -> openings.add(new Opening(List.of(shore), true)));
    }
    holes.forEach(hole -> openings.add(new Opening(List.copyOf(hole), false)));
    openings.sort(Comparator.comparingDouble(opening -> -opening.border().area()));
    return openings;
  }

  public BorderLoop border() {
    return loops.get(0);
  }

  List<Rim> rims() {
    return loops.stream().map(BorderLoop::rim).toList();
  }

  private static boolean surrounds(BorderLoop hole, BorderLoop shore) {
    List<Vector3D> points = shore.rim().points();
    return hole.part() != shore.part()
        && shore.rim().center().distance(hole.rim().center()) < hole.length() / 2
        && shore.agreement() < 0
        && shore.area() < hole.area()
        && shore.rim().area().dot(hole.rim().area()) < 0
        && hole.heightOf(points)
            < hole.heightOf(hole.rim().points()) + ISLAND_HEIGHT * hole.radius()
        && windsRound(hole.rim(), points.get(0))
        && points.stream().noneMatch(new HashSet<>(hole.rim().points())::contains);
  }

  private static boolean windsRound(Rim rim, Vector3D point) {
    Vector3D up = rim.area().normalize();
    List<Vector3D> spokes = rim.points().stream().map(p -> p.subtract(point).reject(up)).toList();
    double turn = 0;
    for (int i = 0; i < spokes.size(); i++) {
      Vector3D following = spokes.get((i + 1) % spokes.size());
      turn += Math.atan2(spokes.get(i).cross(following).dot(up), spokes.get(i).dot(following));
    }
    return turn > Math.PI;
  }
}
