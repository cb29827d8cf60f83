package org.geoconic.render.window.internal.panels;

import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.EditorState.PartState;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Icon;
import org.geoconic.render.window.internal.gui.TextFields;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;

/** The name of the part that was just found, and the other parts that the click could mean. */
record PartPanel(Widgets widgets, Editor editor, Work work) {
  static final String NAME = "part name";

  /** A new part's name gets the keyboard, so that a click and a word make a named part. */
  void layOut(PartState part, boolean isNew) {
    var id = TextFields.Id.of(NAME);
    if (isNew) {
      widgets.fields.focusLasting(id);
    }
    String name =
        part.region().stream()
            .filter(region -> region < work.regions().size())
            .mapToObj(region -> work.regions().get(region).name())
            .findAny()
            .orElse("");
    widgets.rule();
    widgets.cells(52, Widgets.REST);
    widgets.label("Name", Theme.INK, Brush.LEFT);
    widgets.field(id, name, "Name this part", editor::namePart);
    widgets.cells(52, 44, Widgets.REST, 44);
    widgets.label("Choice", Theme.INK, Brush.LEFT);
    Look look = Look.PLAIN.onlyIf(part.choiceCount() > 1);
    if (widgets.button(Icon.LEFT, "", look, "The outline before")) {
      editor.stepPart(-1);
    }
    widgets.label(part.choice() + 1 + " of " + part.choiceCount(), Theme.INK, Brush.CENTRE);
    if (widgets.button(Icon.RIGHT, "", look, "The next outline. So does a click in the part.")) {
      editor.stepPart(1);
    }
  }
}
