package org.geoconic.render.window.internal.panels;

import java.util.List;
import java.util.OptionalDouble;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.EditorState.Forecast;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.render.window.internal.actions.Shortcut;
import org.geoconic.render.window.internal.actions.Verdict;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;
import org.geoconic.render.window.internal.panels.PanelMemory.Fold;

/** How the cut is finished, what it would give, and the button that applies it. */
record CutCard(Controls controls, Widgets widgets, Editor editor, Work work) {
  /** The share of the area below which a region is a crumb. */
  private static final double CRUMB = 0.001;

  static boolean suits(Work work) {
    return work.faceCount() > 0
        && (work.showsRegions()
            || !work.curves().isEmpty()
            || work.cutCount() > 0
            || Verdict.hasResult(work));
  }

  void layOut() {
    widgets.rowOfHeight(18, 1);
    widgets.brush.text(widgets.cell(), "The cut", widgets.brush.bold, Theme.INK, Brush.LEFT);
    controls.toggle("Cap", work.isCapped(), "Close the cut, to make a solid", editor::setCapped);
    OptionalDouble thickness = work.finishing().thickness();
    controls.toggle(
        "Thicken",
        thickness.isPresent(),
        "Make the surface a solid shell, such as a splint",
        on -> editor.cutting().setThickness(on ? work.suggestedThickness() : 0));
    thickness.ifPresent(this::thickness);
    if (work.holeCount() > 0) {
      holes();
    }
    widgets.rowOfHeight(22, 1);
    controls.fold(Fold.MORE_SWITCHES, "More", "Tidy edges, crumbs and slits");
    if (controls.memory().isOpen(Fold.MORE_SWITCHES)) {
      more();
    }
    widgets.rowOfHeight(30, 1);
    boolean failing = work.forecast().filter(forecast -> forecast.faceCount() == 0).isPresent();
    controls.button(
        "Apply the cut",
        (failing ? Look.PLAIN : Look.PRIMARY).onlyIf(Verdict.hasResult(work)),
        Shortcut.CUT);
    if (!work.curves().isEmpty() || Verdict.hasResult(work)) {
      widgets.gap();
      Verdict.layOut(widgets, controls.actions().dialogs, work);
    }
    if (work.forecast().filter(Forecast::isOpenAtHoles).isPresent()) {
      widgets.row(1);
      if (widgets.button(
          "Fill the holes", Look.PLAIN, "Fill the mesh's own holes, to make a solid")) {
        editor.cutting().makeSolid();
      }
    }
  }

  private void thickness(double thickness) {
    controls.field(
        "Thickness",
        Quantities.text(thickness, work.unit()),
        "The shell grows outward, or inward if this is negative",
        Quantities.reporting(
            editor, text -> editor.cutting().setThickness(Quantities.number(text, work.unit()))));
  }

  private void holes() {
    controls.caption("The mesh has " + Rounding.count(work.holeCount(), "hole"));
    controls.choices(
        List.of(Holes.values()),
        holes ->
            switch (holes) {
              case AROUND -> "Go round";
              case CROSS -> "Cross";
              case FILL -> "Fill";
            },
        holes ->
            switch (holes) {
              case AROUND -> "Curves go round holes";
              case CROSS -> "Curves cross holes, which stay open";
              case FILL -> "Fill the holes first";
            },
        holes -> holes == work.holes(),
        editor.cutting()::setHoles);
  }

  private void more() {
    controls.toggle(
        "Tidy the edge",
        work.isTidy(),
        "Remesh beside the cut, so that no triangle is a sliver",
        editor.cutting()::setTidy);
    controls.toggle(
        "Merge crumbs",
        work.minArea() > 0,
        "Join each tiny region to a neighbour",
        on -> editor.cutting().setMinArea(on ? CRUMB : 0));
    controls.toggle(
        "Slit",
        work.isSlit(),
        "Also open the mesh along curves that separate nothing",
        editor::setSlit);
  }
}
