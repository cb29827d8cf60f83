package org.geoconic.render.window.internal.panels;

import java.util.Optional;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.editor.EditorState;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.render.window.internal.actions.Actions;
import org.geoconic.render.window.internal.dialogs.Dialog;
import org.geoconic.render.window.internal.gui.Box;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.panels.PanelMemory.Fold;

/** Everything over the view: the work on the left, the cut and the view on the right, messages. */
public record Panels(Widgets widgets, Actions actions, EditorState state, PanelMemory memory) {
  private static final float LEFT_WIDTH = 288;
  private static final float RIGHT_WIDTH = 216;
  private static final float LEGEND_SHARE = 0.35f;

  /** The cut's card gives way to the view's settings if it would have less room than this. */
  private static final float LEAST_CUT_ROOM = 220;

  /** Returns the name of the work, with a star if it has unsaved changes. */
  public static Optional<String> name(EditorState state) {
    return state.work().map(work -> work.name() + (state.isModified() ? "*" : ""));
  }

  public void layOut(boolean preparingView) {
    Box window = widgets.cards.window();
    float floor = window.height() - StatusBar.HEIGHT;
    Box room = new Box(0, 0, window.width(), floor).inset(Theme.MARGIN);
    Box middle = room.narrowed(LEFT_WIDTH + Theme.MARGIN, RIGHT_WIDTH + Theme.MARGIN);
    Optional<Dialog> dialog = actions.dialogs.current();
    widgets.live(dialog.isEmpty());
    var controls = new Controls(widgets, actions, memory);
    widgets.card(
        "work",
        room.narrowed(0, room.width() - LEFT_WIDTH),
        0,
        new WorkCard(controls, widgets, actions.editor, state)::layOut);
    Box right = room.narrowed(room.width() - RIGHT_WIDTH, 0);
    state.work().ifPresent(work -> rightColumn(controls, work, right));
    widgets.cards.bar(
        widgets.brush,
        new Box(0, floor, window.width(), StatusBar.HEIGHT),
        new StatusBar(controls, widgets, state)::layOut);
    if (dialog.isPresent()) {
      widgets.cards.veil(widgets.brush);
      widgets.live(true);
      // Each dialog has a card of its own, so that none starts with another's height or scroll.
      String name = dialog.get().getClass().getSimpleName();
      widgets.card(
          name,
          window.inset(Theme.MARGIN).centred(dialog.get().width()),
          0.45f,
          () -> dialog.get().layOut(widgets));
    }
    if (dialog.isEmpty() || state.work().isEmpty()) {
      new NewsCard(widgets, actions, state).layOut(middle, preparingView);
    }
  }

  private void rightColumn(Controls controls, Work work, Box column) {
    boolean viewing = memory.isOpen(Fold.VIEW);
    float bottom = column.y() + column.height() + Theme.MARGIN;
    if (viewing) {
      bottom =
          widgets.card("view", column, 1, new ViewCard(controls, widgets, state, work)::layOut).y();
    }
    Coloring coloring = actions.editor.drawing().coloring();
    if (!coloring.title().isEmpty()) {
      // The legend stands beside the view's settings, or leaves most of the column to the cut.
      float height = LEGEND_SHARE * column.height();
      float left = column.x() - (viewing ? RIGHT_WIDTH + Theme.MARGIN : 0);
      var room = new Box(left, column.y() + column.height() - height, RIGHT_WIDTH, height);
      Box legend =
          widgets.card(
              "legend", room, 1, () -> new LegendCard(widgets, coloring).layOut(memory.legend));
      bottom = viewing ? bottom : legend.y();
    }
    float above = bottom - Theme.MARGIN - column.y();
    if (CutCard.suits(work) && above >= LEAST_CUT_ROOM) {
      widgets.card(
          "cut",
          new Box(column.x(), column.y(), column.width(), above),
          0,
          new CutCard(controls, widgets, actions.editor, work)::layOut);
    }
  }
}
