package org.geoconic.plugin.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.ScalarField;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scene.Step;

/**
 * Keeps a board's results up with its document. Curves have a thread of their own, so that they
 * follow a drag while regions or distances over the whole mesh lag behind.
 */
final class Solver {
  private final Newest curves;
  private final Newest overlay;
  private final Consumer<Runnable> publish;

  /**
   * Makes an idle solver.
   *
   * @param publish runs a change to a board under the session's lock
   * @param afterJob is called when a job has ended
   */
  Solver(Consumer<Runnable> publish, Runnable afterJob) {
    this.curves = new Newest("curves", afterJob);
    this.overlay = new Newest("overlay", afterJob);
    this.publish = publish;
  }

  /** Asks for whatever the view needs and does not have. */
  <P> void update(Document<P> document, Tool tool, Set<Layer> layers) {
    Board<P> board = document.board();
    Step<P> step = document.step();
    board.makeRoomFor(step);
    List<Solved<P>> earlier = board.solved;
    boolean combed = layers.contains(Layer.CURVATURE_COMB);
    request(
        curves,
        List.of(board, step.curves(), combed),
        () -> solve(board.canvas.surface(), step.curves(), combed, earlier),
        solved -> board.solved = solved);
    if (board.mesh().isPresent() && board.hasSolved(step)) {
      updateOverlay(document, tool, layers);
    }
  }

  private <P> void updateOverlay(Document<P> document, Tool tool, Set<Layer> layers) {
    Board<P> board = document.board();
    Step<P> step = document.step();
    List<Solved<P>> solved = board.solved;
    if (tool == Tool.REGIONS) {
      Regions<P> known = board.currentRegions(step).orElse(null);
      Supplier<Regions<P>> work =
          () -> known != null ? known.chosenAs(step) : Regions.of(board.canvas, step, solved);
      request(
          overlay,
          List.of(tool, board, step),
          () -> attempt(step, work),
          result -> board.regions = result);
    } else if (layers.contains(Layer.ISOLINES)) {
      request(
          overlay,
          List.of(tool, board, step.curves()),
          () -> attempt(step, () -> isolines(board.canvas.surface(), solved)),
          result -> board.isolines = result);
    }
  }

  private <T> void request(Newest thread, Object key, Supplier<T> work, Consumer<T> store) {
    thread.request(
        key,
        () -> {
          try {
            T result = work.get();
            publish.accept(() -> store.accept(result));
          } catch (CancellationException e) {
            // A newer request has taken its place.
          }
        });
  }

  private static <P, T> Board.Result<P, T> attempt(Step<P> step, Supplier<T> work) {
    try {
      return new Board.Result<>(step, work.get(), "");
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError e) {
      return new Board.Result<>(step, null, Notice.of(e).text());
    }
  }

  private static <P> List<Solved<P>> solve(
      Surface<P> surface, List<Sketch<P>> sketches, boolean combed, List<Solved<P>> earlier) {
    List<Solved<P>> solved = new ArrayList<>();
    for (int i = 0; i < sketches.size(); i++) {
      Solved<P> before = i < earlier.size() ? earlier.get(i) : null;
      boolean unchanged =
          before != null
              && before.sketch().equals(sketches.get(i))
              && before.comb().isEmpty() != combed;
      solved.add(
          before != null && unchanged
              ? before
              : Solved.of(
                  surface, sketches.get(i), i, combed, before == null ? null : before.drawn()));
    }
    return List.copyOf(solved);
  }

  /** Measures from each curve, or from its points while it is unfinished. */
  private static <P> Coloring isolines(Surface<P> surface, List<Solved<P>> solved) {
    List<MeshPoint> sources =
        solved.stream()
            .flatMap(one -> one.curve().map(Curve::polyline).orElse(one.sketch().points()).stream())
            .map(MeshPoint.class::cast)
            .toList();
    return surface instanceof MeshSurface mesh && !sources.isEmpty()
        ? Coloring.byField(ScalarField.of(mesh.distances(sources).toArray()))
        : Coloring.CLAY;
  }

  boolean isBusy() {
    return curves.isBusy() || overlay.isBusy();
  }

  void cancel() {
    curves.cancel();
    overlay.cancel();
  }
}
