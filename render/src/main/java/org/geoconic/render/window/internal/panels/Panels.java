package org.geoconic.render.window.internal.panels;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.editor.EditorState;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.plugin.editor.Layer;
import org.geoconic.plugin.editor.Tool;
import org.geoconic.render.window.internal.actions.Actions;
import org.geoconic.render.window.internal.actions.Shortcut;
import org.geoconic.render.window.internal.actions.Tools;
import org.geoconic.render.window.internal.dialogs.Dialog;
import org.geoconic.render.window.internal.gui.Box;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;

/** Everything over the view: the work on the left, the view's settings on the right, messages. */
public record Panels(Widgets widgets, Actions actions, EditorState state) {
  /** The significant digits of a length or an area. */
  static final int DIGITS = 5;

  private static final float LEFT_WIDTH = 272;

  private static final float RIGHT_WIDTH = 200;
  private static final float HINT_ROOM = 50;
  private static final int TOOLS_IN_A_ROW = 3;

  /** Returns the name of the work, with a star if it has unsaved changes. */
  public static Optional<String> name(EditorState state) {
    return state.work().map(work -> work.name() + (state.isModified() ? "*" : ""));
  }

  public void layOut(boolean preparingView) {
    Box room = widgets.cards.window().inset(Theme.MARGIN);
    float height = room.height() - HINT_ROOM;
    Optional<Dialog> dialog = actions.dialogs.current();
    widgets.live(dialog.isEmpty());
    widgets.card("work", new Box(room.x(), room.y(), LEFT_WIDTH, height), 0, this::work);
    var right = new Box(room.x() + room.width() - RIGHT_WIDTH, room.y(), RIGHT_WIDTH, height);
    state.work().ifPresent(work -> widgets.card("view", right, 0, () -> view(work)));
    var messages = new StatusCards(widgets, actions, state);
    if (dialog.isEmpty() && state.task().isEmpty()) {
      messages.hint(room);
    } else if (dialog.isPresent()) {
      widgets.cards.veil(widgets.brush);
      widgets.live(true);
      // Each dialog has a card of its own, so that none starts with another's height or scroll.
      String name = dialog.get().getClass().getSimpleName();
      widgets.card(
          name, room.centred(dialog.get().width()), 0.45f, () -> dialog.get().layOut(widgets));
    }
    if (dialog.isEmpty() || state.work().isEmpty()) {
      messages.news(
          room.narrowed(LEFT_WIDTH + Theme.MARGIN, RIGHT_WIDTH + Theme.MARGIN), preparingView);
    }
  }

  private void work() {
    Work work = state.work().orElse(null);
    widgets.title(name(state).orElse("Geoconic"));
    widgets.paragraph(
        work == null ? "Curves and cuts on meshes" : about(work), Theme.MUTED, Brush.LEFT);
    widgets.gap();
    widgets.columns(3);
    if (widgets.button(
        "Open", work == null ? Look.PRIMARY : Look.PLAIN, "Open a mesh, a scene or a sample")) {
      actions.files.offerSurfaces();
    }
    button("Save", Shortcut.SAVE, work != null);
    button("Export", Shortcut.EXPORT, work != null);
    if (work == null) {
      return;
    }
    widgets.columns(2);
    button("Undo", Shortcut.UNDO, state.canUndo());
    button("Redo", Shortcut.REDO, state.canRedo());
    widgets.rule();
    toolBar();
    if (work.showsRegions()) {
      new RegionPanel(widgets, actions.editor, work).layOut();
    } else {
      new CurvePanel(widgets, actions, work).layOut();
    }
  }

  private String about(Work work) {
    String size =
        work.faceCount() == 0
            ? "An exact surface"
            : String.format(Locale.ROOT, "%,d triangles", work.faceCount());
    String cuts = work.cutCount() == 0 ? "" : " · " + Rounding.count(work.cutCount(), "cut");
    return size + cuts + state.sceneFile().map(file -> " · " + file.getFileName()).orElse("");
  }

  private void toolBar() {
    List<Tool> tools = Tools.offered(state);
    if (tools.size() < 2) {
      return;
    }
    widgets.columns(Math.min(tools.size(), TOOLS_IN_A_ROW));
    for (Tool tool : tools) {
      if (widgets.button(tool.label(), Look.chosenIf(state.tool() == tool), Tools.tip(tool))) {
        actions.editor.setTool(tool);
      }
    }
  }

  private void view(Work work) {
    for (Layer layer : Layer.values()) {
      Shortcut shortcut = Shortcut.toggling(layer);
      boolean applies =
          work.faceCount() > 0 || layer == Layer.CONTROL_POLYGON || layer == Layer.CURVATURE_COMB;
      widgets.rowOfHeight(22, 1);
      if (widgets.toggle(shortcut.description, state.layers().contains(layer), applies)) {
        shortcut.run(actions);
      }
      widgets.explain(shortcut.tip());
    }
    widgets.rule();
    widgets.columns(3);
    button("Fit", Shortcut.FRAME, true);
    button(actions.isZUp() ? "Z up" : "Y up", Shortcut.UP_AXIS, true);
    button("Keys", Shortcut.HELP, true);
    Coloring coloring = actions.editor.drawing().coloring();
    if (!coloring.title().isEmpty()) {
      widgets.rule();
      new LegendCard(widgets, coloring).layOut();
    }
  }

  private void button(String label, Shortcut shortcut, boolean enabled) {
    if (widgets.button(label, Look.PLAIN.onlyIf(enabled), shortcut.tip())) {
      shortcut.run(actions);
    }
  }
}
