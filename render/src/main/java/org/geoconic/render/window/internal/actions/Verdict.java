package org.geoconic.render.window.internal.actions;

import java.util.List;
import java.util.Locale;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.editor.EditorState.Forecast;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;

/** Says what the cut would give, beside the buttons that apply it and export it. */
public final class Verdict {
  private Verdict() {}

  public static void layOut(Widgets widgets, Work work) {
    if (work.faceCount() == 0 || work.curves().isEmpty()) {
      return;
    }
    Forecast forecast = work.forecast().orElse(null);
    if (forecast == null) {
      widgets.paragraph(
          isDrawn(work) ? "Working it out…" : "Nothing to cut yet", Theme.MUTED, Brush.LEFT);
      return;
    }
    boolean wanting = forecast.faceCount() == 0 || work.finishing().makesSolid();
    int color = forecast.isSolid() ? Theme.GOOD : wanting ? Theme.CAUTION : Theme.INK;
    widgets.paragraph(forecast.summary(), color, Brush.LEFT);
    warnings(widgets, forecast.warnings());
  }

  /** Tells whether there is a curve to cut along. */
  public static boolean isDrawn(Work work) {
    return work.curves().stream()
        .anyMatch(curve -> curve.length().isPresent() && !curve.isHidden());
  }

  /** Shows the first warning. The others are counted, and shown while the mouse is on the count. */
  public static void warnings(Widgets widgets, List<String> warnings) {
    List<String> lines = warnings.stream().map(Verdict::capitalized).toList();
    if (!lines.isEmpty()) {
      widgets.paragraph(lines.get(0), Theme.CAUTION, Brush.LEFT);
    }
    if (lines.size() > 1) {
      widgets.paragraph(Rounding.count(lines.size() - 1, "more warning"), Theme.MUTED, Brush.LEFT);
      widgets.explain(String.join(". ", lines.subList(1, lines.size())));
    }
  }

  public static String capitalized(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
