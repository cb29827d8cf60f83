package org.geoconic.plugin.find.internal.loop;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.find.internal.sketch.MeshLine;

/**
 * A tape that is held at one point, laid round a limb and pulled tight.
 *
 * @param corners points of the line between which it is the shortest path; none if the tape slipped
 *     off, and the line is the cross section that it was laid on
 */
public record Tape(MeshLine line, List<MeshPoint> corners) {
  private static final int LEGS = 24;

  /** A tape that keeps less of the section's area has slipped off, or onto a bump or a hole. */
  private static final double LEAST_AREA = 0.4;

  private static final int FEWEST_CORNERS = 4;
  private static final int MOST_CORNERS = 256;
  private static final double SAME_LENGTH = 1e-6;

  /** Returns the tape, unless every plane across the surface at the point runs into a border. */
  public static Optional<Tape> through(MeshSurface surface, MeshPoint point) {
    var slicer = new Slicer(surface.mesh(), point);
    return CrossSection.upright(surface, point, slicer)
        .map(section -> section.settled(surface.mesh(), slicer).line())
        .map(laid -> pulled(surface, laid));
  }

  private static Tape pulled(MeshSurface surface, MeshLine laid) {
    Geodesic<MeshPoint> tight = surface.straighten(legs(surface, laid.divided(LEGS)));
    var line = new MeshLine(surface.mesh(), tight.polyline(), true);
    if (line.areaVector().dot(laid.areaVector()) > LEAST_AREA * laid.areaVector().normSq()) {
      for (int count = FEWEST_CORNERS; count <= MOST_CORNERS; count += count / 2) {
        List<MeshPoint> corners = line.divided(count);
        double length = legs(surface, corners).stream().mapToDouble(Geodesic::length).sum();
        if (Math.abs(length - line.length()) <= SAME_LENGTH * length) {
          return new Tape(line, corners);
        }
      }
    }
    return new Tape(laid, List.of());
  }

  private static List<Geodesic<MeshPoint>> legs(MeshSurface surface, List<MeshPoint> loop) {
    return IntStream.range(0, loop.size())
        .mapToObj(i -> surface.geodesic(loop.get(i), loop.get((i + 1) % loop.size())))
        .toList();
  }
}
