package org.geoconic.plugin.editor.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.ScalarField;
import org.geoconic.plugin.editor.Layer;
import org.geoconic.plugin.editor.internal.jobs.EditorLock;
import org.geoconic.plugin.editor.internal.jobs.LatestJobWorker;
import org.geoconic.plugin.editor.internal.jobs.Notices;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scene.Step;

/**
 * Keeps a surface's results up with its document. Curves have a worker of their own, so that they
 * follow a drag while regions or distances over the whole mesh lag behind.
 */
public final class ResultUpdater {
  private final LatestJobWorker curves;
  private final LatestJobWorker overlay;

  public ResultUpdater(EditorLock lock) {
    curves = new LatestJobWorker(lock);
    overlay = new LatestJobWorker(lock);
  }

  /** Asks for whatever the view needs and does not have. Cancel before turning to a new surface. */
  public <P> void update(Document<P> document, boolean withRegions, Set<Layer> layers) {
    WorkSurface<P> surface = document.surface();
    Step<P> step = document.step();
    surface.makeRoomFor(step);
    updateCurves(surface, step.curves(), layers.contains(Layer.CURVATURE_COMB));
    if (surface.mesh().isEmpty() || !surface.hasSolved(step)) {
      return;
    }
    if (withRegions) {
      updateRegions(surface, step);
    } else if (layers.contains(Layer.ISOLINES)) {
      updateIsolines(surface, step);
    }
  }

  private <P> void updateCurves(WorkSurface<P> surface, List<Sketch<P>> sketches, boolean combed) {
    Canvas<P> canvas = surface.canvas();
    List<SolvedCurve<P>> earlier = surface.solved;
    curves.request(
        List.of(sketches, combed),
        () -> solve(canvas.surface(), sketches, combed, earlier),
        solved -> surface.solved = solved,
        failure ->
            surface.solved =
                IntStream.range(0, sketches.size())
                    .mapToObj(i -> SolvedCurve.failed(sketches.get(i), i, failure))
                    .toList());
  }

  private <P> void updateRegions(WorkSurface<P> surface, Step<P> step) {
    Canvas<P> canvas = surface.canvas();
    List<SolvedCurve<P>> solved = surface.solved;
    RegionPreview<P> known = surface.currentRegions(step).orElse(null);
    requestOverlay(
        step,
        step,
        () -> known != null ? known.chosenAs(step) : RegionPreview.of(canvas, step, solved),
        result -> surface.regions = result);
  }

  private <P> void updateIsolines(WorkSurface<P> surface, Step<P> step) {
    Canvas<P> canvas = surface.canvas();
    List<SolvedCurve<P>> solved = surface.solved;
    requestOverlay(
        step.curves(),
        step,
        () -> isolines(canvas.surface(), solved),
        result -> surface.isolines = result);
  }

  private <P, T> void requestOverlay(
      Object key, Step<P> step, Callable<T> work, Consumer<WorkSurface.Result<P, T>> store) {
    overlay.request(
        key,
        work,
        value -> store.accept(new WorkSurface.Result<>(step, value, "")),
        failure ->
            store.accept(new WorkSurface.Result<>(step, null, Notices.failure(failure).text())));
  }

  private static <P> List<SolvedCurve<P>> solve(
      Surface<P> surface, List<Sketch<P>> sketches, boolean combed, List<SolvedCurve<P>> earlier) {
    List<SolvedCurve<P>> solved = new ArrayList<>();
    for (int i = 0; i < sketches.size(); i++) {
      SolvedCurve<P> before = i < earlier.size() ? earlier.get(i) : null;
      boolean unchanged =
          before != null
              && before.sketch().equals(sketches.get(i))
              && before.comb().isEmpty() != combed;
      solved.add(
          before != null && unchanged
              ? before
              : SolvedCurve.of(
                  surface, sketches.get(i), i, combed, before == null ? null : before.drawn()));
    }
    return List.copyOf(solved);
  }

  /** Measures from each curve, or from its points while it is unfinished. */
  private static <P> Coloring isolines(Surface<P> surface, List<SolvedCurve<P>> solved) {
    List<MeshPoint> sources =
        solved.stream()
            .flatMap(one -> one.curve().map(Curve::polyline).orElse(one.sketch().points()).stream())
            .map(MeshPoint.class::cast)
            .toList();
    return surface instanceof MeshSurface mesh && !sources.isEmpty()
        ? Coloring.byField(ScalarField.of(mesh.distances(sources).toArray()))
        : Coloring.CLAY;
  }

  public boolean isBusy() {
    return curves.isBusy() || overlay.isBusy();
  }

  public void cancel() {
    curves.cancel();
    overlay.cancel();
  }
}
