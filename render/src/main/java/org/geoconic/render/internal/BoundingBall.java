package org.geoconic.render.internal;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Drawing;
import org.joml.Vector3d;

/**
 * The ball round a drawing's meshes. Positions are moved into its unit ball before they become
 * floats, so tiny, huge and far meshes all draw alike.
 */
public record BoundingBall(Vector3D centre, double radius) {
  public static BoundingBall of(Drawing drawing) {
    if (drawing.mesh().isEmpty()) {
      return new BoundingBall(Vector3D.ZERO, 1);
    }
    Bounds3D bounds = box(meshes(drawing));
    double radius = bounds.getDiagonal().norm() / 2;
    return new BoundingBall(bounds.getCentroid(), radius > 0 ? radius : 1);
  }

  /** Lists a drawing's mesh and its ghost. */
  public static List<TriangleMesh> meshes(Drawing drawing) {
    return Stream.concat(drawing.mesh().stream(), drawing.ghost().stream()).toList();
  }

  public static Bounds3D box(List<TriangleMesh> meshes) {
    Bounds3D.Builder box = Bounds3D.builder();
    meshes.forEach(mesh -> box.add(mesh.bounds()));
    return box.build();
  }

  public Vector3d local(Vector3D position) {
    return new Vector3d(
        (position.getX() - centre.getX()) / radius,
        (position.getY() - centre.getY()) / radius,
        (position.getZ() - centre.getZ()) / radius);
  }

  /** Writes a position's three floats, by their bits, into an array for OpenGL. */
  public void put(Vector3D position, int[] words, int offset) {
    Vector3d local = local(position);
    for (int axis = 0; axis < 3; axis++) {
      words[offset + axis] = Float.floatToRawIntBits((float) local.get(axis));
    }
  }
}
