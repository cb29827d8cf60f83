package org.geoconic.plugin.editor.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.ScalarField;
import org.geoconic.plugin.editor.Layer;
import org.geoconic.plugin.editor.Notice;
import org.geoconic.plugin.editor.internal.jobs.EditorLock;
import org.geoconic.plugin.editor.internal.jobs.LatestJobWorker;
import org.geoconic.plugin.editor.internal.jobs.Notices;
import org.geoconic.plugin.editor.internal.shape.Rims;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scene.Step;

/**
 * Keeps a surface's results up with its document. Each kind has a worker of its own, so that curves
 * follow a drag while regions or distances over the whole mesh lag behind.
 */
public final class ResultUpdater {
  private final LatestJobWorker curves;
  private final LatestJobWorker ends;
  private final LatestJobWorker regions;
  private final LatestJobWorker cut;
  private final LatestJobWorker isolines;
  private final LatestJobWorker channel;

  public ResultUpdater(EditorLock lock) {
    curves = new LatestJobWorker(lock);
    ends = new LatestJobWorker(lock);
    regions = new LatestJobWorker(lock);
    cut = new LatestJobWorker(lock);
    isolines = new LatestJobWorker(lock);
    channel = new LatestJobWorker(lock);
  }

  /** Asks for whatever the view needs and does not have. Cancel before turning to a new surface. */
  public <P> void update(Document<P> document, Shown shown) {
    WorkSurface<P> surface = document.surface();
    Step<P> step = document.step();
    surface.makeRoomFor(step);
    updateCurves(surface, step.curves(), shown);
    if (surface.mesh().isEmpty()) {
      return;
    }
    shown.channel().ifPresent(chosen -> updateChannel(surface, chosen));
    if (!shown.regions() && shown.has(Layer.ISOLINES) && surface.hasDrawn(step)) {
      updateIsolines(surface, step);
    }
    if (shown.dragging() && !shown.regions()) {
      // What they are working on is out of date, and the drag needs the processor.
      Stream.of(ends, regions, cut).forEach(LatestJobWorker::cancel);
    } else if (surface.hasSolved(step)) {
      updateEnds(surface, step);
      updateDivision(document, shown);
    }
  }

  private <P> void updateEnds(WorkSurface<P> surface, Step<P> step) {
    Surface<P> on = surface.canvas().surface();
    List<SolvedCurve<P>> solved = surface.solved;
    ends.request(
        step.curves(),
        () -> ShortEnds.of(solved, on),
        found -> surface.shortEnds = new WorkSurface.Result<>(step, found, ""),
        failure -> surface.shortEnds = null);
  }

  /** Asks for the regions, and then for the piece, as far as they are shown. */
  private <P> void updateDivision(Document<P> document, Shown shown) {
    WorkSurface<P> surface = document.surface();
    Step<P> step = document.step();
    if (shown.regions() || shown.has(Layer.CUT_PREVIEW) || !step.labels().isEmpty()) {
      updateRegions(surface, step);
      if (shown.regions() || shown.has(Layer.CUT_PREVIEW)) {
        surface.regionsResult(step).ifPresent(tried -> updateCut(document, tried));
      }
    }
  }

  private <P> void updateCurves(WorkSurface<P> surface, List<Sketch<P>> sketches, Shown shown) {
    Canvas<P> canvas = surface.canvas();
    List<SolvedCurve<P>> earlier = surface.solved;
    curves.request(
        List.of(sketches, shown.has(Layer.CURVATURE_COMB), shown.rerouting()),
        () -> solve(canvas.surface(), sketches, shown, earlier),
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
    Rims rims = surface.rims();
    RegionPreview<P> known = surface.currentRegions(step).orElse(null);
    Step<P> basis = RegionPreview.basisOf(step);
    regions.request(
        List.of(basis, step.seeds()),
        () -> known != null ? known.chosenAs(step) : RegionPreview.of(canvas, step, solved, rims),
        found -> surface.regions = new WorkSurface.Result<>(basis, found, ""),
        failure -> surface.regions = new WorkSurface.Result<>(basis, null, reason(failure)));
  }

  private <P> void updateCut(Document<P> document, WorkSurface.Result<P, RegionPreview<P>> tried) {
    RegionPreview<P> known = tried.value();
    WorkSurface<P> surface = document.surface();
    PlacedStep<P> placed = document.placed();
    Consumer<CutPreview> store =
        preview -> surface.cut = new WorkSurface.Result<>(placed.step(), preview, "");
    // A curve that cannot be drawn is missing from the regions, and would stop the cut.
    Optional<String> error = Doubts.error(document, false).map(Notice::text);
    cut.request(
        placed.step(),
        () ->
            error.isPresent() || known == null
                ? CutPreview.failed(error.orElse(tried.problem()))
                : CutPreview.of(placed, known),
        store,
        failure -> store.accept(CutPreview.failed(reason(failure))));
  }

  private <P> void updateIsolines(WorkSurface<P> surface, Step<P> step) {
    Canvas<P> canvas = surface.canvas();
    List<SolvedCurve<P>> solved = surface.solved;
    int shownVertices = surface.backdrop().vertexCount();
    isolines.request(
        step.curves(),
        () -> isolines(canvas.surface(), solved, shownVertices),
        colors -> surface.isolines = Optional.of(colors),
        failure -> surface.isolines = Optional.empty());
  }

  private void updateChannel(WorkSurface<?> surface, Channel chosen) {
    TriangleMesh mesh = surface.backdrop();
    channel.request(
        List.of(chosen.domain(), chosen.name()),
        () -> Coloring.byChannel(mesh, chosen),
        colors -> surface.channelColors = Optional.of(colors),
        failure -> surface.channelColors = Optional.empty());
  }

  private static String reason(Throwable failure) {
    return Notices.failure(failure).text();
  }

  private static <P> List<SolvedCurve<P>> solve(
      Surface<P> surface, List<Sketch<P>> sketches, Shown shown, List<SolvedCurve<P>> earlier) {
    List<SolvedCurve<P>> solved = new ArrayList<>();
    for (int i = 0; i < sketches.size(); i++) {
      SolvedCurve<P> before = i < earlier.size() ? earlier.get(i) : null;
      boolean unchanged =
          before != null
              && before.sketch().equals(sketches.get(i))
              && before.comb().isEmpty() != shown.has(Layer.CURVATURE_COMB)
              && (shown.rerouting() || !before.isProvisional());
      solved.add(
          before != null && unchanged
              ? before
              : SolvedCurve.of(
                  surface, sketches.get(i), i, shown, before == null ? null : before.drawn()));
    }
    return List.copyOf(solved);
  }

  /** Measures from each curve, or from its points while it is unfinished. */
  private static <P> Coloring isolines(
      Surface<P> surface, List<SolvedCurve<P>> solved, int vertices) {
    List<MeshPoint> sources =
        solved.stream()
            .filter(one -> !one.sketch().style().isHidden())
            .flatMap(one -> one.curve().map(Curve::polyline).orElse(one.sketch().points()).stream())
            .map(MeshPoint.class::cast)
            .toList();
    return surface instanceof MeshSurface mesh && !sources.isEmpty()
        ? Coloring.byField(
                ScalarField.of(Arrays.copyOf(mesh.distances(sources).toArray(), vertices)))
            .withTitle("distance")
        : Coloring.CLAY;
  }

  public boolean isBusy() {
    return workers().anyMatch(LatestJobWorker::isBusy);
  }

  public void cancel() {
    workers().forEach(LatestJobWorker::cancel);
  }

  private Stream<LatestJobWorker> workers() {
    return Stream.of(curves, ends, regions, cut, isolines, channel);
  }
}
