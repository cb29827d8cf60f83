package org.geoconic.plugin.editor.internal.model;

import java.util.List;
import java.util.Optional;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.solid.Filling;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.editor.internal.shape.LabelSources;
import org.geoconic.plugin.editor.internal.shape.MeshFeatures;
import org.geoconic.plugin.editor.internal.shape.Rims;
import org.geoconic.plugin.find.PartFinder;

/**
 * All of a {@link WorkSurface} that takes memory in proportion to the mesh, apart from the results.
 *
 * @param features none on the plane and the sphere
 */
record Geometry<P>(
    Canvas<P> canvas,
    TriangleMesh backdrop,
    Viewpoint home,
    Coloring curvature,
    Rims rims,
    List<String> labelSources,
    Optional<MeshFeatures> features,
    Lazy<PartFinder> parts) {
  /** The width over the height of what panels at both sides leave free of a wide window. */
  static final double FREE_ASPECT = 0.95;

  /** Does all that takes long on a large mesh, so call it in the background. */
  static <P> Geometry<P> of(Canvas<P> canvas, List<P> points) {
    TriangleMesh backdrop = canvas.backdrop(points);
    // The first query builds the mesh's search tree, which the first hover should not wait for.
    canvas.nearest(backdrop.bounds().getMax());
    Optional<TriangleMesh> mesh =
        canvas instanceof MeshCanvas real ? Optional.of(real.mesh()) : Optional.empty();
    return new Geometry<>(
        canvas,
        backdrop,
        Viewpoint.framing(Drawing.of(backdrop), FREE_ASPECT),
        Coloring.byCurvature(backdrop),
        mesh.map(Rims::of).orElse(Rims.NONE),
        mesh.map(LabelSources::of).orElse(List.of()),
        mesh.map(MeshFeatures::new),
        new Lazy<>(() -> PartFinder.of((MeshSurface) canvas.surface())));
  }

  /** Returns figures that tell another mesh from this one. */
  List<Number> measures() {
    return List.of(backdrop.vertexCount(), backdrop.faceCount(), backdrop.area());
  }

  int holeCount() {
    Optional<Filling> filling =
        canvas instanceof MeshCanvas real ? real.filling() : Optional.empty();
    return rims.holeCount() + filling.map(done -> done.filled().size()).orElse(0);
  }
}
