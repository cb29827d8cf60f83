package org.geoconic.plugin.editor.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.editor.Notice;
import org.geoconic.plugin.editor.Notice.Severity;
import org.geoconic.plugin.scene.Step;

/** Gathers what is wrong or doubtful about a document, from the results that are known. */
public final class Doubts {
  /** More would not fit in a notice; each curve's row has all of its own. */
  private static final int MOST = 4;

  private Doubts() {}

  /** Returns why a curve, or the regions if they are shown, cannot be drawn. */
  public static <P> Optional<Notice> error(Document<P> document, boolean withRegions) {
    WorkSurface<P> surface = document.surface();
    boolean drawn = document.curves().stream().anyMatch(curve -> !curve.style().isHidden());
    return Stream.concat(
            surface.solved().stream().map(SolvedCurve::problem),
            surface
                .regionsResult(document.step())
                .filter(tried -> withRegions && drawn)
                .map(WorkSurface.Result::problem)
                .stream())
        .filter(text -> !text.isEmpty())
        .findFirst()
        .map(text -> new Notice(Severity.ERROR, text));
  }

  /**
   * Returns the warnings of the regions, the curves and the filling, as one notice. The forecast
   * has those of the cut.
   */
  public static <P> Optional<Notice> warning(Document<P> document) {
    WorkSurface<P> surface = document.surface();
    Step<P> step = document.step();
    List<String> lines = new ArrayList<>();
    surface.currentRegions(step).ifPresent(regions -> lines.addAll(regions.warnings(step)));

    for (int i = 0; i < surface.solved().size(); i++) {
      String curve = "curve " + (i + 1) + ": ";
      surface.solved().get(i).warnings().forEach(warning -> lines.add(curve + warning));
    }
    if (step.holes() == Holes.FILL && surface.canvas() instanceof MeshCanvas filled) {
      filled.filling().ifPresent(filling -> lines.addAll(filling.warnings()));
    }
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    String text =
        String.join("; ", lines.subList(0, Math.min(MOST, lines.size())))
            + (lines.size() > MOST ? "; and " + (lines.size() - MOST) + " more" : "");
    return Optional.of(
        new Notice(
            Severity.WARNING, text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1)));
  }
}
