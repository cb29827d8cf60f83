package org.geoconic.render.window.internal.panels;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.geoconic.render.window.internal.actions.Actions;
import org.geoconic.render.window.internal.actions.Shortcut;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Icon;
import org.geoconic.render.window.internal.gui.TextFields;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;
import org.geoconic.render.window.internal.panels.PanelMemory.Fold;

/** The rows that the panels are made of, each with what it does. */
record Controls(Widgets widgets, Actions actions, PanelMemory memory) {
  private static final float SWITCH_ROW = 22;
  private static final float NARROWEST_FIELD = 60;

  /** Fills the next cell with a button that does what a key does. */
  void button(String label, Look look, Shortcut shortcut) {
    if (widgets.button(label, look, shortcut.tip())) {
      shortcut.run(actions);
    }
  }

  /** Adds a switch, which passes on the state that it is flipped to. */
  void toggle(String label, boolean on, String tip, Consumer<Boolean> set) {
    toggle(label, on, true, tip, set);
  }

  void toggle(String label, boolean on, boolean enabled, String tip, Consumer<Boolean> set) {
    widgets.rowOfHeight(SWITCH_ROW, 1);
    if (widgets.toggle(label, on, enabled)) {
      set.accept(!on);
    }
    widgets.explain(tip);
  }

  /** Adds a row of buttons, each as wide as its label needs. */
  <T> void choices(
      List<T> choices,
      Function<T, String> label,
      Function<T, String> tip,
      Predicate<T> chosen,
      Consumer<T> choose) {
    float[] shares = new float[choices.size()];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = widgets.widthOf(label.apply(choices.get(i)));
    }
    widgets.segments(shares);
    for (T choice : choices) {
      if (widgets.segment(label.apply(choice), chosen.test(choice), tip.apply(choice))) {
        choose.accept(choice);
      }
    }
  }

  void caption(String text) {
    widgets.rowOfHeight(16, 1);
    widgets.label(text, Theme.MUTED, Brush.LEFT);
  }

  /** Adds a label and a field. A text too long for the field is shown whole below it. */
  void field(String label, String value, String tip, Consumer<String> accept) {
    float room = widgets.width() - widgets.widthOf(label);
    float wanted = Math.max(2 * NARROWEST_FIELD - 30, widgets.widthOf(value));
    widgets.cells(Widgets.REST, Math.min(room, wanted));
    widgets.label(label, Theme.INK, Brush.LEFT);
    widgets.explain(tip);
    widgets.field(TextFields.Id.of(label), value, tip, accept);
    if (widgets.widthOf(value) > room) {
      widgets.paragraph(value.replaceAll(", ?", ", "), Theme.MUTED, Brush.LEFT);
    }
  }

  /** Adds a label, a slider from 0 to 1 and a field. */
  void slider(
      String label,
      double fraction,
      String value,
      String tip,
      Consumer<Double> slide,
      Consumer<String> accept) {
    float labelWidth = Math.max(NARROWEST_FIELD, widgets.brush.regular.width(label) + 2);
    float fieldWidth = Math.max(NARROWEST_FIELD + 10, widgets.widthOf(value));
    if (labelWidth + fieldWidth + NARROWEST_FIELD > widgets.width()) {
      field(label, value, tip, accept);
      return;
    }
    widgets.cells(labelWidth, Widgets.REST, fieldWidth);
    widgets.label(label, Theme.INK, Brush.LEFT);
    widgets.explain(tip);
    widgets.slider(fraction).ifPresent(slide::accept);
    widgets.explain(tip);
    widgets.field(TextFields.Id.of(label), value, tip, accept);
  }

  /** Fills the next cell with the button that opens and shuts a group of controls. */
  void fold(Fold fold, String label, String tip) {
    boolean open = memory.isOpen(fold);
    if (widgets.button(
        open ? Icon.DOWN : Icon.RIGHT, label, open ? Look.CHOSEN : Look.QUIET, tip)) {
      memory.flip(fold);
    }
  }
}
