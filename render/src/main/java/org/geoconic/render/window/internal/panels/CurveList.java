package org.geoconic.render.window.internal.panels;

import java.util.OptionalInt;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.EditorState.CurveState;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.ScrollingList;
import org.geoconic.render.window.internal.gui.TextFields;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;

/** The curves, each with its name, its length and a button that hides it. */
record CurveList(Widgets widgets, Editor editor, Work work) {
  private static final String NAMES = "curve names";

  void layOut(ScrollingList list) {
    int count = work.curves().size();
    int rows = Math.max(count, work.activeCurve() + 1);
    int followed = widgets.fields.focusIn(NAMES).orElse(work.activeCurve());
    list.layOut(
        widgets,
        rows,
        followed,
        index -> {
          if (index < count) {
            curve(index, work.curves().get(index));
          } else {
            next();
          }
        });
  }

  private void next() {
    widgets.listRow(true, Widgets.REST);
    widgets.item(Theme.FAINT, "New curve", "start on the surface", true);
  }

  private void curve(int index, CurveState curve) {
    boolean active = index == work.activeCurve();
    String name = curve.name().isEmpty() ? "Curve " + (index + 1) : curve.name();
    String detail =
        curve.length().isPresent()
            ? Quantities.text(curve.length().getAsDouble(), work.unit())
            : Rounding.count(curve.pointCount(), "point");
    float detailWidth = Math.max(60, widgets.brush.regular.width(detail) + 2);
    widgets.listRow(active, 16, Widgets.REST, detailWidth, widgets.widthOf("Show") - 6);
    widgets.brush.fill(
        widgets.cell().slot(6, 10, 10), 5, curve.isHidden() ? Theme.FAINT : curve.color());
    selectOnClick(index);
    if (active || widgets.fields.focusIn(NAMES).equals(OptionalInt.of(index))) {
      widgets.field(
          new TextFields.Id(NAMES, index, work.curves().size()),
          name,
          "Click to name the curve. Tab goes to the next name.",
          text -> editor.curves().rename(index, text));
    } else {
      int ink = curve.isHidden() ? Theme.FAINT : Theme.INK;
      widgets.brush.text(
          widgets.cell().narrowed(7, 0), name, widgets.brush.regular, ink, Brush.LEFT);
      selectOnClick(index);
    }
    boolean doubtful = curve.looseEnds() > 0 || !curve.warnings().isEmpty();
    widgets.label(detail, doubtful ? Theme.CAUTION : Theme.MUTED, Brush.RIGHT);
    if (curve.looseEnds() > 0) {
      widgets.explain(Rounding.count(curve.looseEnds(), "end") + " short of any border or curve");
    }
    selectOnClick(index);
    String label = curve.isHidden() ? "Show" : "Hide";
    if (widgets.button(label, Look.QUIET, "A hidden curve is neither drawn nor cut along.")) {
      editor.curves().setHidden(index, !curve.isHidden());
    }
  }

  private void selectOnClick(int index) {
    if (widgets.clicked()) {
      editor.selectCurve(index);
    }
  }
}
