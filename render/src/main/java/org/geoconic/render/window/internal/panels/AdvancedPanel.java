package org.geoconic.render.window.internal.panels;

import java.util.List;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.editor.Editor;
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

/** The active curve's scheme, with its parameters and levels. */
record AdvancedPanel(Controls controls, Widgets widgets, Editor editor, Work work) {
  void layOut() {
    CurveStyle style = work.style();
    scheme(style.scheme());
    for (Parameter parameter : style.arguments().parameters()) {
      new ParameterRow(controls, editor, style.arguments(), parameter).layOut();
    }
    levels(style);
    if (work.faceCount() > 0) {
      controls.toggle(
          "Exact geodesics",
          style.isExact(),
          "Make every side the globally shortest path. This is slower.",
          exact -> editor.restyle(old -> old.withExact(exact)));
    }
  }

  private void scheme(Scheme scheme) {
    widgets.cells(60, Widgets.REST);
    widgets.label("Scheme", Theme.INK, Brush.LEFT);
    if (widgets.chooser(scheme.name(), scheme.summary())) {
      Actions actions = controls.actions();
      List<Menu.Item> items = Schemes.all().stream().map(this::choice).toList();
      actions.dialogs.show(new Menu(actions.dialogs, "Scheme", 640, items));
    }
  }

  private Menu.Item choice(Scheme scheme) {
    return new Menu.Item(
        scheme.family().title(),
        scheme.name(),
        scheme.summary(),
        scheme.equals(work.style().scheme()),
        () -> editor.restyle(style -> style.withScheme(scheme.name())));
  }

  private void levels(CurveStyle style) {
    int reached = Actions.active(work).map(CurveState::levels).orElse(0);
    widgets.row(5, 2, 2, 2, 4);
    widgets.label("Levels", Theme.INK, Brush.LEFT);
    controls.button("−", Look.PLAIN, Shortcut.COARSER);
    boolean fixed = style.levels().isPresent();
    widgets.label(
        "" + style.levels().orElse(reached), fixed ? Theme.INK : Theme.MUTED, Brush.CENTRE);
    controls.button("+", Look.PLAIN, Shortcut.FINER);
    controls.button(
        "Auto", Look.chosenIf(!fixed && style.tolerance().isEmpty()), Shortcut.AUTOMATIC);
  }
}
