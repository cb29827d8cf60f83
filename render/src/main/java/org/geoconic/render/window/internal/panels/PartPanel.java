package org.geoconic.render.window.internal.panels;

import java.util.List;
import java.util.Locale;
import java.util.ArrayList;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.EdgeKind;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.editor.CurveKind;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.EditorState;
import org.geoconic.plugin.editor.EditorState.CurveState;
import org.geoconic.plugin.editor.EditorState.Forecast;
import org.geoconic.plugin.editor.EditorState.Measurement;
import org.geoconic.plugin.editor.EditorState.PartState;
import org.geoconic.plugin.editor.EditorState.RegionState;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.plugin.editor.Layer;
import org.geoconic.plugin.editor.Snap;
import org.geoconic.plugin.editor.Tool;
import org.geoconic.plugin.scene.Seed.Choice;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Schemes;
import org.geoconic.render.window.internal.actions.Actions;
import org.geoconic.render.window.internal.actions.Shortcut;
import org.geoconic.render.window.internal.actions.Tools;
import org.geoconic.render.window.internal.actions.Verdict;
import org.geoconic.render.window.internal.dialogs.Dialog;
import org.geoconic.render.window.internal.dialogs.Menu;
import org.geoconic.render.window.internal.gui.Box;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.ScrollingList;
import org.geoconic.render.window.internal.gui.TextFields;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;
import org.geoconic.render.window.internal.panels.PanelMemory.Fold;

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
    if (widgets.button("←", look, "The outline before")) {
      editor.stepPart(-1);
    }
    widgets.label(part.choice() + 1 + " of " + part.choiceCount(), Theme.INK, Brush.CENTRE);
    if (widgets.button("→", look, "The next outline. So does a click in the part.")) {
      editor.stepPart(1);
    }
  }
}
