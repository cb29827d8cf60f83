package org.geoconic.render.window.internal.panels;

import java.util.List;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.drawing.ColorScale;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.LegendEntry;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.render.internal.LegendLines;
import org.geoconic.render.window.internal.gui.Box;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;

/** Explains the colours of a channel. */
record LegendCard(Widgets widgets, Coloring coloring) {
  private static final int MOST_LINES = 20;
  private static final int BAR_STEPS = 44;

  void layOut() {
    for (LegendEntry line : LegendLines.of(List.of(), coloring, MOST_LINES)) {
      widgets.rowOfHeight(14, 1);
      Box box = widgets.cell();
      boolean heading = line.color() == Theme.NONE;
      Brush brush = widgets.brush;
      brush.fill(box.slot(0, 12, 12), 3, line.color());
      brush.text(
          box.narrowed(heading ? 0 : 20, 0),
          line.label(),
          heading ? brush.bold : brush.regular,
          Theme.INK,
          Brush.LEFT);
    }
    coloring.scale().ifPresent(this::bar);
  }

  private void bar(ColorScale scale) {
    widgets.rowOfHeight(12, 1);
    Box box = widgets.cell();
    float step = box.width() / BAR_STEPS;
    for (int i = 0; i < BAR_STEPS; i++) {
      widgets.brush.fill(box.narrowed(i * step, 0), 0, Palette.ramp(i / (BAR_STEPS - 1.0)));
    }
    widgets.rowOfHeight(14, 1, 1);
    widgets.label(Rounding.text(scale.min(), Panels.DIGITS), Theme.INK, Brush.LEFT);
    widgets.label(Rounding.text(scale.max(), Panels.DIGITS), Theme.INK, Brush.RIGHT);
  }
}
