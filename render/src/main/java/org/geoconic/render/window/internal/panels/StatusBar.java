package org.geoconic.render.window.internal.panels;

import org.geoconic.plugin.editor.EditorState;
import org.geoconic.render.window.internal.actions.Shortcut;
import org.geoconic.render.window.internal.gui.Box;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;
import org.geoconic.render.window.internal.panels.PanelMemory.Fold;

/** The strip along the bottom: what to do next, and the buttons for the view and the help. */
record StatusBar(Controls controls, Widgets widgets, EditorState state) {
  static final float HEIGHT = 36;

  private static final float BUTTON = 52;

  /** Comes after the cards, so that it can explain the control that the mouse is on. */
  void layOut() {
    widgets.cells(Widgets.REST, BUTTON, BUTTON, BUTTON);
    Box line = widgets.cell();
    boolean open = state.work().isPresent();
    controls.button("Fit", Look.FLAT.onlyIf(open), Shortcut.FRAME);
    Look look = controls.memory().isOpen(Fold.VIEW) ? Look.CHOSEN : Look.FLAT;
    if (widgets.button("View", look.onlyIf(open), "Where to look from, and what is shown")) {
      controls.memory().flip(Fold.VIEW);
    }
    controls.button("Help", Look.FLAT, Shortcut.HELP);
    if (controls.actions().dialogs.current().isEmpty() && state.task().isEmpty()) {
      widgets.brush.lines(line, hint(), 2, Theme.INK);
    }
  }

  private String hint() {
    if (!widgets.tip().isEmpty()) {
      return widgets.tip();
    }
    boolean naming = widgets.fields.focusIn(PartPanel.NAME).isPresent();
    return naming ? "Type a name if you like. " + state.hint() : state.hint();
  }
}
