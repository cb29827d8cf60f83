package org.geoconic.render.window.internal.gl;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.render.internal.BoundingBall;
import org.jspecify.annotations.Nullable;

/**
 * What a drawing has on the graphics card besides its curves.
 *
 * @param up the direction that the shadow falls against
 */
record MeshLook(
    TriangleMesh mesh,
    Optional<TriangleMesh> ghost,
    BoundingBall frame,
    Coloring coloring,
    boolean edges,
    Vector3D up) {
  static Optional<MeshLook> of(Drawing drawing, Turntable camera) {
    return drawing
        .mesh()
        .map(
            mesh ->
                new MeshLook(
                    mesh,
                    drawing.ghost(),
                    camera.frame(),
                    drawing.coloring(),
                    drawing.hasFeatureEdges(),
                    camera.pose().up()));
  }

  boolean hasShapeOf(@Nullable MeshLook other) {
    return other != null && mesh.equals(other.mesh) && ghost.equals(other.ghost);
  }

  List<TriangleMesh> meshes() {
    return Stream.concat(Stream.of(mesh), ghost.stream()).toList();
  }
}
