package org.geoconic.plugin.host.joml;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.host.Host;
import org.geoconic.plugin.host.MeshArrays;
import org.geoconic.plugin.host.MeshBuffers;
import org.geoconic.plugin.host.internal.RenderMeshes;
import org.joml.Matrix4d;
import org.joml.Matrix4fc;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A mesh in a program that uses JOML, which has no mesh type: meshes come back as buffers. */
public final class JomlHost extends Host<Vector3fc, MeshBuffers> {
  private JomlHost(TriangleMesh mesh) {
    super(mesh);
  }

  /**
   * Copies the vertices, and three vertex numbers for each triangle.
   *
   * @throws IllegalArgumentException as {@link TriangleMesh#of} does
   */
  public static JomlHost of(List<? extends Vector3fc> positions, int[] triangles) {
    return new JomlHost(
        RenderMeshes.builder(
                positions.stream()
                    .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
                    .toArray(),
                triangles)
            .build());
  }

  /** Does the same for buffers, read from their positions to their limits, which do not move. */
  public static JomlHost of(FloatBuffer positions, IntBuffer triangles) {
    return new JomlHost(RenderMeshes.builder(positions, triangles).build());
  }

  /**
   * Returns the point that is seen at a place in the viewport.
   *
   * @param transform the projection times the view times the model matrix, in OpenGL's convention
   * @param x from -1 at the left edge to 1 at the right
   * @param y from -1 at the bottom edge to 1 at the top
   * @throws IllegalArgumentException if the matrix cannot be inverted
   */
  public Optional<MeshPoint> pick(Matrix4fc transform, double x, double y) {
    Matrix4d inverse = new Matrix4d(transform).assume(0).invert();
    Vector3D near = unproject(inverse, x, y, -1);
    // Half way in depth is finite even where the far plane is not.
    return mesh().pick(new Ray(near, near.vectorTo(unproject(inverse, x, y, 0))));
  }

  private static Vector3D unproject(Matrix4d inverse, double x, double y, double depth) {
    Vector3d point = inverse.transformProject(new Vector3d(x, y, depth));
    return Vector3D.of(point.x, point.y, point.z);
  }

  @Override
  protected Vector3D fromHost(Vector3fc vector) {
    return Vector3D.of(vector.x(), vector.y(), vector.z());
  }

  @Override
  protected Vector3fc toHost(Vector3D position) {
    return new Vector3f((float) position.getX(), (float) position.getY(), (float) position.getZ());
  }

  @Override
  protected MeshBuffers toHost(MeshArrays arrays) {
    return MeshBuffers.of(arrays);
  }
}
