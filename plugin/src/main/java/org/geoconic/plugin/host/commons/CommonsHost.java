package org.geoconic.plugin.host.commons;

import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.mesh.SimpleTriangleMesh;
import org.apache.commons.geometry.euclidean.threed.mesh.TriangleMesh;
import org.apache.commons.numbers.core.Precision;
import org.geoconic.plugin.host.Host;
import org.geoconic.plugin.host.MeshArrays;
import org.geoconic.plugin.host.internal.RenderMeshes;

/** A triangle mesh of Commons Geometry. */
public final class CommonsHost extends Host<Vector3D, TriangleMesh> {
  private final Precision.DoubleEquivalence precision;

  private CommonsHost(TriangleMesh mesh, Precision.DoubleEquivalence precision) {
    super(
        RenderMeshes.builder(
                mesh.getVertices().stream()
                    .flatMapToDouble(v -> Arrays.stream(v.toArray()))
                    .toArray(),
                mesh.getFaces().stream()
                    .flatMapToInt(face -> Arrays.stream(face.getVertexIndices()))
                    .toArray())
            .build());
    this.precision = precision;
  }

  /**
   * Copies a mesh.
   *
   * @param precision the one to give the meshes that come back; it joins no vertices
   * @throws IllegalArgumentException if the mesh has no triangles, or a vertex is not finite
   */
  public static CommonsHost of(TriangleMesh mesh, Precision.DoubleEquivalence precision) {
    return new CommonsHost(mesh, precision);
  }

  @Override
  protected Vector3D fromHost(Vector3D vector) {
    return vector;
  }

  @Override
  protected Vector3D toHost(Vector3D position) {
    return position;
  }

  @Override
  protected TriangleMesh toHost(MeshArrays arrays) {
    SimpleTriangleMesh.Builder builder = SimpleTriangleMesh.builder(precision);
    double[] xyz = arrays.positions();
    for (int i = 0; i < xyz.length; i += 3) {
      builder.addVertex(Vector3D.of(xyz[i], xyz[i + 1], xyz[i + 2]));
    }
    int[] corners = arrays.triangles();
    for (int i = 0; i < corners.length; i += 3) {
      builder.addFace(corners[i], corners[i + 1], corners[i + 2]);
    }
    return builder.build();
  }
}
