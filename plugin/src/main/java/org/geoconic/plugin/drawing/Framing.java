package org.geoconic.plugin.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;

/** Chooses a direction to see a drawing from, and stands just far enough away to see it all. */
final class Framing {
  private static final double FILL = 0.84;
  private static final double FLAT = 1e-4;
  private static final int MOST_PROBES = 80;

  /** A place on a stroke or marker that should be seen. */
  private record Probe(Vector3D position, Vector3D normal) {}

  private final Drawing drawing;
  private final double aspect;
  private final List<Vector3D> points = new ArrayList<>();
  private final double size;
  private final Upright upright;
  private final Vector3D threeQuarter;

  Framing(Drawing drawing, double aspect) {
    if (!(aspect > 0 && Double.isFinite(aspect))) {
      throw new IllegalArgumentException("width over height must be positive, not " + aspect);
    }
    this.drawing = drawing;
    this.aspect = aspect;
    drawing.mesh().ifPresent(this::addUsedVertices);
    drawing.strokes().forEach(stroke -> points.addAll(stroke.points()));
    drawing.markers().forEach(marker -> points.add(marker.position()));
    if (points.stream().distinct().limit(2).count() < 2) {
      Vector3D centre = points.isEmpty() ? Vector3D.ZERO : points.get(0);
      Vector3D reach = Vector3D.of(1, 1, 0).multiply(Math.max(1, centre.norm()));
      points.addAll(List.of(centre.subtract(reach), centre.add(reach)));
    }
    this.size = Bounds3D.from(points).getDiagonal().norm();
    this.upright = drawing.mesh().map(Upright::of).orElse(Upright.Y);
    this.threeQuarter = upright.direction(35, 20);
  }

  Viewpoint standard() {
    return from(flatNormal().orElse(threeQuarter));
  }

  Viewpoint facingCurves() {
    List<Probe> probes = probes();
    if (probes.isEmpty() || flatNormal().isPresent()) {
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

  private void addUsedVertices(TriangleMesh mesh) {
    var seen = new boolean[mesh.vertexCount()];
    for (int corner = 0; corner < 3 * mesh.faceCount(); corner++) {
      int vertex = mesh.corner(corner / 3, corner % 3);
      if (!seen[vertex]) {
        seen[vertex] = true;
        points.add(mesh.vertex(vertex));
      }
    }
  }

  /** Returns the normal of the plane that holds the whole drawing, if one does. */
  private Optional<Vector3D> flatNormal() {
    Vector3D normal = drawing.mesh().map(Framing::largestNormal).orElse(Vector3D.Unit.PLUS_Z);
    Vector3D origin = points.get(0);
    if (normal.norm() == 0
        || points.stream().anyMatch(p -> Math.abs(p.subtract(origin).dot(normal)) > FLAT * size)) {
      return Optional.empty();
    }
    // A sheet in the xy plane is read with x to the right, whichever way it winds.
    return Optional.of(normal.getZ() < -1 + FLAT ? normal.negate() : normal);
  }

  private static Vector3D largestNormal(TriangleMesh mesh) {
    int stride = 1 + mesh.faceCount() / 1000;
    return IntStream.iterate(0, face -> face < mesh.faceCount(), face -> face + stride)
        .boxed()
        .max(Comparator.comparingDouble(face -> mesh.area(face)))
        .map(mesh::normal)
        .orElseThrow();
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
      var sight = new Ray(probe.position().add(2e-3 * size, direction), direction);
      if (drawing.mesh().flatMap(mesh -> mesh.pick(sight)).isEmpty()) {
        sum += Math.sqrt(Math.abs(probe.normal().dot(direction)));
      }
    }
    return sum / probes.size();
  }

  private Viewpoint from(Vector3D back) {
    Vector3D up = upright.upFor(back);
    Vector3D right = up.cross(back).normalize();
    Vector3D top = back.cross(right);
    double tangent = FILL * Math.tan(Viewpoint.FIELD_OF_VIEW / 2);
    Vector3D origin = Bounds3D.from(points).getCentroid();
    var across = new Wedge(tangent * aspect);
    var upward = new Wedge(tangent);
    double front = Double.NEGATIVE_INFINITY;
    for (Vector3D point : points) {
      Vector3D offset = point.subtract(origin);
      double depth = offset.dot(back);
      across.include(offset.dot(right), depth);
      upward.include(offset.dot(top), depth);
      front = Math.max(front, depth);
    }
    double distance = Math.max(Math.max(across.apexDepth(), upward.apexDepth()), front + size / 4);
    Vector3D target = origin.add(across.apexOffset(), right).add(upward.apexOffset(), top);
    return new Viewpoint(target.add(distance, back), target, up);
  }

  /** Two opposite sides of the view's pyramid, pushed together until they touch the points. */
  private static final class Wedge {
    private final double tangent;
    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.NEGATIVE_INFINITY;

    Wedge(double tangent) {
      this.tangent = tangent;
    }

    void include(double offset, double depth) {
      low = Math.min(low, offset - tangent * depth);
      high = Math.max(high, offset + tangent * depth);
    }

    double apexOffset() {
      return (low + high) / 2;
    }

    double apexDepth() {
      return (high - low) / (2 * tangent);
    }
  }
}
