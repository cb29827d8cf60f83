package org.geoconic.render.window.internal.panels;

import java.util.List;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.EditorState.RegionState;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.plugin.scene.Seed.Choice;
import org.geoconic.render.window.internal.actions.Shortcut;
import org.geoconic.render.window.internal.gui.Box;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;

/** The cut's settings, and the regions with their names and fates. */
record RegionPanel(Widgets widgets, Editor editor, Work work) {
  /** A scan may have thousands of specks. The smallest can still be clicked in the view. */
  private static final int MOST_ROWS = 30;

  void layOut() {
    List<RegionState> regions = work.regions();
    widgets.gap();
    widgets.rowOfHeight(22, 1);
    if (widgets.toggle("Cap the holes", work.isCapped(), true)) {
      editor.setCapped(!work.isCapped());
    }
    widgets.explain("Close each border that the cut makes.");
    widgets.rowOfHeight(22, 1);
    if (widgets.toggle("Slit", work.isSlit(), true)) {
      editor.setSlit(!work.isSlit());
    }
    widgets.explain("Also open the mesh along curves that separate nothing.");
    widgets.rowOfHeight(30, 1);
    if (widgets.button(
        "Apply the cut", Look.PRIMARY.onlyIf(!regions.isEmpty()), Shortcut.CUT.tip())) {
      editor.applyCut();
    }
    for (int i = 0; i < Math.min(regions.size(), MOST_ROWS); i++) {
      region(i, regions.get(i));
    }
    if (regions.size() > MOST_ROWS) {
      widgets.rule();
      String more = "and " + Rounding.count(regions.size() - MOST_ROWS, "smaller region");
      widgets.paragraph(more, Theme.MUTED, Brush.CENTRE);
    }
  }

  private void region(int index, RegionState region) {
    widgets.rule();
    widgets.row(1, 6, 5);
    Box swatch = widgets.cell().slot(2, 14, 14);
    widgets.brush.fill(swatch.inset(-2), 6, region.isHovered() ? Theme.ACCENT : Theme.NONE);
    widgets.brush.fill(swatch, 4, region.color());
    widgets
        .field("region " + index, region.name())
        .ifPresent(name -> editor.nameRegion(index, name));
    widgets.label("area " + Rounding.text(region.area(), Panels.DIGITS), Theme.MUTED, Brush.RIGHT);
    widgets.row(1, 3, 3.6f, 4.2f);
    widgets.cell();
    choice(index, region, Choice.KEEP, "Keep", "Keep only the regions that are marked so.");
    choice(index, region, Choice.REMOVE, "Remove", "Remove this region.");
    widgets.label(
        region.isKept() ? "stays" : "goes", region.isKept() ? Theme.INK : Theme.FAINT, Brush.RIGHT);
  }

  private void choice(int index, RegionState region, Choice choice, String label, String tip) {
    boolean chosen = region.choice() == choice;
    if (widgets.button(label, Look.chosenIf(chosen), tip)) {
      editor.chooseRegion(index, chosen ? Choice.NONE : choice);
    }
  }
}
