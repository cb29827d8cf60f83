package org.geoconic.render.window.internal.panels;

import java.util.List;
import org.geoconic.plugin.drawing.ColorScale;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.LegendEntry;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.render.window.internal.gui.Box;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.ScrollingList;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;

/** Explains the colours of a channel. */
record LegendCard(Widgets widgets, Coloring coloring) {
  private static final int BAR_STEPS = 44;

  void layOut(ScrollingList list) {
    Brush brush = widgets.brush;
    widgets.rowOfHeight(16, 1);
    brush.text(widgets.cell(), coloring.title(), brush.bold, Theme.INK, Brush.LEFT);
    List<LegendEntry> entries = coloring.legend();
    list.layOut(
        widgets,
        entries.size(),
        ScrollingList.NONE,
        i -> {
          widgets.listRow(false, 16, Widgets.REST);
          brush.fill(widgets.cell().slot(0, 12, 12), 3, entries.get(i).color());
          widgets.label(entries.get(i).label(), Theme.INK, Brush.LEFT);
        });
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
    widgets.label(Quantities.text(scale.min()), Theme.INK, Brush.LEFT);
    widgets.label(Quantities.text(scale.max()), Theme.INK, Brush.RIGHT);
  }
}
