package org.geoconic.plugin.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Topology;

/** Chooses a direction to see a drawing from. */
final class Vantage {
  /** A mesh is an open sheet if the mean of its normals is this long; a hemisphere's is 0.5. */
  private static final double OPEN = 0.15;

  /** The cosine of the widest angle from that mean at which a sheet is still seen well. */
  private static final double FACING = 0.3;

  /** A view looks into a tube if the mean normal points this much away from it. */
  private static final double INTO = -0.02;

  /** What a curve counts for where it is seen on the back of the surface. */
  private static final double FROM_BEHIND = 0.5;

  private static final int MOST_PROBES = 80;

  /** A place on a stroke or marker that should be seen. */
  private record Probe(Vector3D position, Vector3D normal) {}

  private final Drawing drawing;
  private final Framing framing;
  private final Upright upright;
  private final Vector3D threeQuarter;

  Vantage(Drawing drawing, double aspect) {
    this.drawing = drawing;
    this.framing = new Framing(drawing, aspect);
    this.upright = drawing.mesh().map(Upright::of).orElse(Upright.Y);
    this.threeQuarter = outside(drawing.mesh().map(Vantage::meanNormal).orElse(Vector3D.ZERO));
  }

  Viewpoint standard() {
    return from(framing.flatNormal().orElse(threeQuarter));
  }

  Viewpoint facingCurves() {
    List<Probe> probes = probes();
    if (probes.isEmpty() || framing.flatNormal().isPresent()) {
      return standard();
    }
    record Rated(Vector3D direction, double score) {}
    List<Rated> rated = new ArrayList<>();
    for (int elevation : new int[] {20, 45, 70, -10, -40, -70}) {
      for (int azimuth = 35; azimuth < 395; azimuth += 20) {
        Vector3D direction = upright.direction(azimuth, elevation);
        // Of views that show about as much, the familiar one is best.
        double familiarity = 0.04 * direction.dot(threeQuarter) - 2e-3 * Math.abs(elevation - 20);
        rated.add(new Rated(direction, shown(probes, direction) + familiarity));
      }
    }
    return from(
        rated.stream().max(Comparator.comparingDouble(Rated::score)).orElseThrow().direction());
  }

  /** Returns the usual direction, unless that would show the inside of an open mesh. */
  private Vector3D outside(Vector3D meanNormal) {
    Vector3D usual = upright.direction(35, 20);
    if (meanNormal.norm() > OPEN) {
      return meanNormal.dot(usual) < FACING * meanNormal.norm()
          ? upright.beside(meanNormal)
          : usual;
    }
    return IntStream.of(35, 125, -55)
        .mapToObj(azimuth -> upright.direction(azimuth, 20))
        .filter(direction -> meanNormal.dot(direction) > INTO)
        .findFirst()
        .orElse(usual);
  }

  private static Vector3D meanNormal(TriangleMesh mesh) {
    Topology topology = Topology.of(mesh);
    Vector3D sum = Vector3D.ZERO;
    for (int face = 0; face < mesh.faceCount(); face++) {
      sum = sum.add(topology.areaVector(face));
    }
    return mesh.area() > 0 ? sum.multiply(1 / mesh.area()) : sum;
  }

  /** Spreads probes evenly along the strokes, or puts them on the markers if there are none. */
  private List<Probe> probes() {
    double total = 0;
    for (Stroke stroke : drawing.strokes()) {
      for (int i = 1; i < stroke.points().size(); i++) {
        total += ink(stroke, i);
      }
    }
    if (total == 0) {
      return drawing.markers().stream()
          .limit(MOST_PROBES)
          .map(marker -> new Probe(marker.position(), marker.normal()))
          .toList();
    }
    List<Probe> probes = new ArrayList<>();
    double walked = 0;
    for (Stroke stroke : drawing.strokes()) {
      for (int i = 1; i < stroke.points().size(); i++) {
        double ink = ink(stroke, i);
        walked += ink;
        while (probes.size() + 0.5 < MOST_PROBES * walked / total) {
          double back = (walked - (probes.size() + 0.5) * total / MOST_PROBES) / ink;
          Vector3D position = stroke.points().get(i).lerp(stroke.points().get(i - 1), back);
          probes.add(new Probe(position, stroke.normals().get(i - 1)));
        }
      }
    }
    return probes;
  }

  private static double ink(Stroke stroke, int end) {
    return stroke.width() * stroke.points().get(end).distance(stroke.points().get(end - 1));
  }

  /** Rates a direction from 0 to 1 by how many probes it shows, and how squarely. */
  private double shown(List<Probe> probes, Vector3D direction) {
    double sum = 0;
    for (Probe probe : probes) {
      var sight = new Ray(probe.position().add(2e-3 * framing.size(), direction), direction);
      if (drawing.mesh().flatMap(mesh -> mesh.pick(sight)).isEmpty()) {
        double cosine = probe.normal().dot(direction);
        sum += Math.sqrt(Math.abs(cosine)) * (cosine < 0 ? FROM_BEHIND : 1);
      }
    }
    return sum / probes.size();
  }

  private Viewpoint from(Vector3D back) {
    return framing.from(back, upright.upFor(back));
  }
}
