package org.geoconic.render.window.internal.panels;

import java.util.List;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.editor.EditorState.CurveState;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Schemes;
import org.geoconic.render.window.internal.actions.Actions;
import org.geoconic.render.window.internal.actions.Shortcut;
import org.geoconic.render.window.internal.dialogs.Menu;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;

/** The list of curves, and the active one's scheme, parameters and levels. */
record CurvePanel(Widgets widgets, Actions actions, Work work) {
  void layOut() {
    curves();
    widgets.rule();
    scheme();
    for (Parameter parameter : work.style().arguments().parameters()) {
      new ParameterRow(widgets, actions.editor, work.style().arguments(), parameter).layOut();
    }
    widgets.rule();
    levels();
    switches();
    for (String warning : Actions.active(work).map(CurveState::warnings).orElse(List.of())) {
      widgets.paragraph(warning, Theme.CAUTION, Brush.LEFT);
    }
  }

  private void curves() {
    widgets.gap();
    for (int i = 0; i < work.curves().size(); i++) {
      CurveState curve = work.curves().get(i);
      String detail =
          curve.length().isPresent()
              ? "length " + Rounding.text(curve.length().getAsDouble(), Panels.DIGITS)
              : Rounding.count(curve.pointCount(), "point");
      widgets.row(1);
      if (widgets.item(curve.color(), "Curve " + (i + 1), detail, i == work.activeCurve())) {
        actions.editor.selectCurve(i);
      }
    }
    boolean started = Actions.active(work).isPresent();
    if (!started) {
      widgets.row(1);
      widgets.item(Theme.FAINT, "New curve", "click the surface", true);
    }
    widgets.columns(2);
    if (widgets.button("New curve", Look.PLAIN.onlyIf(started), Shortcut.NEW_CURVE.tip())) {
      actions.startCurve();
    }
    if (widgets.button("Delete curve", Look.PLAIN.onlyIf(started), "Delete the whole curve")) {
      actions.editor.deleteCurve();
    }
  }

  private void scheme() {
    Scheme scheme = work.style().scheme();
    widgets.row(1, 3);
    widgets.label("Scheme", Theme.INK, Brush.LEFT);
    if (widgets.button(scheme.name() + "…", Look.PLAIN, "Pick another subdivision scheme")) {
      List<Menu.Item> items = Schemes.all().stream().map(this::choice).toList();
      actions.dialogs.show(new Menu(actions.dialogs, "Scheme", 600, items));
    }
    widgets.paragraph(scheme.summary(), Theme.MUTED, Brush.LEFT);
  }

  private Menu.Item choice(Scheme scheme) {
    return new Menu.Item(
        scheme.family().title(),
        scheme.name(),
        scheme.summary(),
        scheme.equals(work.style().scheme()),
        () -> actions.editor.restyle(style -> style.withScheme(scheme.name())));
  }

  private void levels() {
    CurveStyle style = work.style();
    int reached = Actions.active(work).map(CurveState::levels).orElse(0);
    widgets.row(5, 2, 2, 2, 4);
    widgets.label("Levels", Theme.INK, Brush.LEFT);
    button("−", Look.PLAIN, Shortcut.COARSER);
    boolean fixed = style.levels().isPresent();
    widgets.label(
        "" + style.levels().orElse(reached), fixed ? Theme.INK : Theme.MUTED, Brush.CENTRE);
    button("+", Look.PLAIN, Shortcut.FINER);
    button("Auto", Look.chosenIf(!fixed && style.tolerance().isEmpty()), Shortcut.AUTOMATIC);
  }

  private void switches() {
    CurveStyle style = work.style();
    int points = Actions.active(work).map(CurveState::pointCount).orElse(0);
    widgets.rowOfHeight(22, 1);
    if (widgets.toggle("Closed", style.isClosed(), style.isClosed() || points >= 3)) {
      actions.toggleLoop();
    }
    widgets.explain(Shortcut.LOOP.tip());
    if (work.faceCount() > 0) {
      widgets.rowOfHeight(22, 1);
      if (widgets.toggle("Exact geodesics", style.isExact(), true)) {
        actions.editor.restyle(old -> old.withExact(!old.isExact()));
      }
      widgets.explain("Make every side the globally shortest path. This is slower.");
    }
  }

  private void button(String label, Look look, Shortcut shortcut) {
    if (widgets.button(label, look, shortcut.tip())) {
      shortcut.run(actions);
    }
  }
}
