package org.geoconic.render.window.internal.panels;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.EditorState.PartState;
import org.geoconic.plugin.editor.EditorState.RegionState;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.plugin.scene.Seed.Choice;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.ScrollingList;
import org.geoconic.render.window.internal.gui.TextFields;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;

/** The regions, each with its name, its area and whether it stays. */
record RegionPanel(Widgets widgets, Editor editor, Work work) {
  private static final String NAMES = "region names";

  void layOut(ScrollingList list) {
    List<RegionState> regions = work.regions();
    if (regions.size() < 2) {
      return;
    }
    widgets.rule();
    widgets.rowOfHeight(16, 1, 1);
    widgets.label(Rounding.count(regions.size(), "region"), Theme.MUTED, Brush.LEFT);
    String areas = work.unit().isEmpty() ? "area" : "area, " + work.unit() + "²";
    widgets.brush.text(
        widgets.cell().narrowed(-Theme.PADDING, fateWidth() + Theme.GAP),
        areas,
        widgets.brush.regular,
        Theme.MUTED,
        Brush.RIGHT);
    int hovered =
        IntStream.range(0, regions.size())
            .filter(i -> regions.get(i).isHovered())
            .findAny()
            .orElse(
                work.part()
                    .map(PartState::region)
                    .orElse(OptionalInt.empty())
                    .orElse(ScrollingList.NONE));
    int followed = widgets.fields.focusIn(NAMES).orElse(hovered);
    list.layOut(widgets, regions.size(), followed, i -> region(i, regions.get(i), i == hovered));
  }

  private void region(int index, RegionState region, boolean selected) {
    String area = Quantities.text(region.area());
    float areaWidth = Math.max(58, widgets.brush.regular.width(area) + 2);
    widgets.listRow(selected, 18, Widgets.REST, areaWidth, fateWidth());
    widgets.brush.fill(widgets.cell().slot(4, 14, 14), 4, region.color());
    widgets.field(
        new TextFields.Id(NAMES, index, work.regions().size()),
        region.name(),
        "Click to name the region. Tab goes to the next name.",
        name -> editor.nameRegion(index, name));
    widgets.label(area, Theme.MUTED, Brush.RIGHT);
    String fate = region.isKept() ? "stays" : "goes";
    switch (region.choice()) {
      case NONE -> mark(index, fate, Look.QUIET, Choice.KEEP, "Click to keep this region.");
      case KEEP -> mark(index, "Keep", Look.CHOSEN, Choice.REMOVE, "Click to remove it instead.");
      case REMOVE -> mark(index, "Remove", Look.PLAIN, Choice.NONE, "Click to take the mark off.");
    }
  }

  private void mark(int index, String label, Look look, Choice next, String tip) {
    if (widgets.button(label, look, tip)) {
      editor.chooseRegion(index, next);
    }
  }

  private float fateWidth() {
    return widgets.widthOf("Remove") - 8;
  }
}
