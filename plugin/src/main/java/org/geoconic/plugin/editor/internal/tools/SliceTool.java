package org.geoconic.plugin.editor.internal.tools;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Ray;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.internal.model.DocumentPainter;
import org.geoconic.plugin.find.Loops;

/** A stroke across a limb draws a loop round it. Clicks keep or remove regions. */
public final class SliceTool<P> implements EditorTool<P> {
  public static final ToolKind KIND =
      new ToolKind("Slice", 'S', "Cut across a limb with one stroke", true, SliceTool::new);

  /** The rays along a stroke that show where it crosses the surface. */
  private static final int RAYS = 48;

  private static final double SHORTEST_PIXELS = 6;

  private final ToolContext<P> context;
  private final RegionsTool<P> regions;

  private SliceTool(ToolContext<P> context) {
    this.context = context;
    regions = new RegionsTool<>(context);
  }

  @Override
  public boolean showsRegions() {
    return true;
  }

  @Override
  public Optional<Target<P>> pick(Aim aim) {
    return regions.pick(aim);
  }

  @Override
  public Optional<Gesture> press(Aim aim) {
    return Optional.of(new Slash(aim));
  }

  @Override
  public void delete(Optional<Aim> mouse) {
    context.commit(context.document().deletingCurve());
  }

  @Override
  public Drawing paint(DocumentPainter<P> painter, Optional<Aim> mouse) {
    return regions.paint(painter, mouse);
  }

  @Override
  public String hint() {
    return context.document().curves().isEmpty()
        ? "Drag across a limb to draw a loop round it. Alt+drag orbits."
        : "Drag across a limb for another loop. Click the regions to keep; otherwise the smaller side stays. Alt+drag orbits.";
  }

  private final class Slash implements Gesture {
    private final Aim from;
    private Aim to;

    Slash(Aim from) {
      this.from = from;
      to = from;
    }

    @Override
    public void drag(Aim aim) {
      to = aim;
    }

    @Override
    public void release() {
      if (isLongEnough()) {
        @SuppressWarnings("unchecked") // this tool needs a mesh
        var onMesh = (ToolContext<MeshPoint>) context;
        var surface = (MeshSurface) onMesh.document().surface().canvas().surface();
        context.compute(
            "Slicing",
            () -> Loops.stroke(surface, from.ray(), to.ray()),
            loop -> onMesh.propose(loop.sketch(), loop.warnings()));
      }
    }

    @Override
    public Drawing paint(Drawing drawing) {
      if (!isLongEnough()) {
        return drawing;
      }
      // The line stands at the depth of the nearest place that it crosses, so none of it is hidden.
      Canvas<P> canvas = context.document().surface().canvas();
      Vector3D middle = drawing.mesh().orElseThrow().bounds().getCentroid();
      List<Ray> rays =
          IntStream.rangeClosed(0, RAYS)
              .mapToObj(i -> Picker.between(from, to, (double) i / RAYS).ray())
              .toList();
      double depth =
          rays.stream()
              .flatMap(
                  ray ->
                      canvas
                          .pick(ray)
                          .map(hit -> canvas.surface().position(hit).distance(ray.origin()))
                          .stream())
              .min(Double::compare)
              .orElse(middle.distance(from.ray().origin()));

      return drawing.plusStrokes(
          List.of(
              new Stroke(
                  rays.stream().map(ray -> ray.origin().add(depth, ray.direction())).toList(),
                  rays.stream().map(ray -> ray.direction().negate()).toList(),
                  DocumentPainter.TENTATIVE,
                  3)));
    }

    @Override
    public String hint() {
      return "Let go to draw a loop round what the line crosses.";
    }

    private boolean isLongEnough() {
      Vector3D middle = context.document().surface().mesh().orElseThrow().bounds().getCentroid();
      double depth = middle.distance(from.ray().origin());
      Vector3D start = from.ray().origin().add(depth, from.ray().direction());
      Vector3D end = to.ray().origin().add(depth, to.ray().direction());
      return start.distance(end) > SHORTEST_PIXELS * depth * from.pixelAngle();
    }
  }
}
