package org.geoconic.render.window.internal.actions;

import java.util.List;
import java.util.Locale;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.editor.EditorState.Forecast;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.render.window.internal.dialogs.Dialogs;
import org.geoconic.render.window.internal.dialogs.Notes;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Icon;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;

/** Says what the cut would give, beside the buttons that apply it and export it. */
public final class Verdict {
  private Verdict() {}

  public static void layOut(Widgets widgets, Dialogs dialogs, Work work) {
    if (work.faceCount() == 0 || (work.curves().isEmpty() && !hasResult(work))) {
      return;
    }
    Forecast forecast = work.forecast().filter(any -> hasResult(work)).orElse(null);
    if (forecast == null) {
      widgets.paragraph(
          isDrawn(work) ? "Working it out…" : "Nothing to cut yet", Theme.MUTED, Brush.LEFT);
      return;
    }
    if (forecast.faceCount() == 0
        && !work.showsRegions()
        && work.curves().stream().anyMatch(curve -> curve.looseEnds() > 0)) {
      // A curve that is still being drawn is no fault.
      widgets.paragraph("To cut, close the curve or end it on a border", Theme.MUTED, Brush.LEFT);
      return;
    }
    boolean wanting = forecast.faceCount() == 0 || work.finishing().makesSolid();
    int color = forecast.isSolid() ? Theme.GOOD : wanting ? Theme.CAUTION : Theme.INK;
    Icon icon = forecast.isSolid() ? Icon.TICK : wanting ? Icon.ALERT : Icon.NONE;
    // A fault's place, in brackets, is too long for the card, and is in the warning.
    String summary =
        forecast.warnings().isEmpty()
            ? forecast.summary()
            : forecast.summary().replaceFirst(" \\(.*\\)$", "");
    widgets.note(icon, summary, color);
    warnings(widgets, dialogs, forecast.warnings());
  }

  /** Tells whether there is a curve to cut along, or a whole mesh to thicken or fill. */
  public static boolean hasResult(Work work) {
    return isDrawn(work)
        || work.forecast().filter(forecast -> forecast.faceCount() > 0).isPresent();
  }

  /** Tells whether there is a curve to cut along. */
  static boolean isDrawn(Work work) {
    return work.curves().stream()
        .anyMatch(curve -> curve.length().isPresent() && !curve.isHidden());
  }

  /** Adds a button that counts the warnings, and opens them. */
  public static void warnings(Widgets widgets, Dialogs dialogs, List<String> warnings) {
    List<String> lines = warnings.stream().map(Verdict::capitalized).toList();
    if (!lines.isEmpty()) {
      widgets.rowOfHeight(22, 1);
      String label = "Read " + Rounding.count(lines.size(), "warning");
      if (widgets.button(Icon.ALERT, label, Widgets.Look.WARNING, lines.get(0))) {
        dialogs.show(new Notes(dialogs, "Warnings", lines));
      }
    }
  }

  public static String capitalized(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
