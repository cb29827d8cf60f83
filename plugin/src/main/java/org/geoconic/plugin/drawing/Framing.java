package org.geoconic.plugin.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;

/** Stands just far enough from a drawing to see it all. */
final class Framing {
  private static final double FILL = 0.84;
  private static final double FLAT = 1e-4;
  private final Drawing drawing;
  private final double aspect;
  private final List<Vector3D> points = new ArrayList<>();
  private final double size;

  Framing(Drawing drawing, double aspect) {
    if (!(aspect > 0 && Double.isFinite(aspect))) {
      throw new IllegalArgumentException("width over height must be positive, not " + aspect);
    }
    this.drawing = drawing;
    this.aspect = aspect;
    drawing.mesh().ifPresent(this::addUsedVertices);
    drawing.ghost().ifPresent(this::addUsedVertices);
    drawing.strokes().forEach(stroke -> points.addAll(stroke.points()));
    drawing.markers().forEach(marker -> points.add(marker.position()));
    if (points.stream().distinct().limit(2).count() < 2) {
      Vector3D centre = points.isEmpty() ? Vector3D.ZERO : points.get(0);
      Vector3D reach = Vector3D.of(1, 1, 0).multiply(Math.max(1, centre.norm()));
      points.addAll(List.of(centre.subtract(reach), centre.add(reach)));
    }
    this.size = Bounds3D.from(points).getDiagonal().norm();
  }

  /** Returns the diagonal of the box round the drawing. */
  double size() {
    return size;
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
  Optional<Vector3D> flatNormal() {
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

  Viewpoint from(Vector3D back, Vector3D up) {
    Vector3D right = up.cross(back).normalize();
    Vector3D top = back.cross(right);
    double tangent = FILL * Math.tan(Viewpoint.FIELD_OF_VIEW / 2);
    Vector3D origin = Bounds3D.from(points).getCentroid();
    var across = new Wedge(tangent * aspect);
    var upward = new Wedge(tangent);
    double front = Double.NEGATIVE_INFINITY;
    for (Vector3D point : points) {
      Vector3D offset = point.subtract(origin);
      double depth = drawing.isOrthographic() ? 0 : offset.dot(back);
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
