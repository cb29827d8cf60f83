package org.geoconic.render.window.internal.panels;

import java.util.Optional;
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

  /** The cut's card gives way to the view's settings if it would have less room than this. */
  private static final float LEAST_CUT_ROOM = 100;

  /** Returns the name of the work, with a star if it has unsaved changes. */
  public static Optional<String> name(EditorState state) {
    return state.work().map(work -> work.name() + (state.isModified() ? "*" : ""));
  }

  public void layOut(boolean preparingView) {
    Box room = widgets.cards.window().inset(Theme.MARGIN);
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
    var messages = new StatusCards(widgets, actions, state);
    if (dialog.isEmpty() && state.task().isEmpty()) {
      messages.hint(middle);
    } else if (dialog.isPresent()) {
      widgets.cards.veil(widgets.brush);
      widgets.live(true);
      // Each dialog has a card of its own, so that none starts with another's height or scroll.
      String name = dialog.get().getClass().getSimpleName();
      widgets.card(
          name, room.centred(dialog.get().width()), 0.45f, () -> dialog.get().layOut(widgets));
    }
    if (dialog.isEmpty() || state.work().isEmpty()) {
      messages.news(middle, preparingView);
    }
  }

  private void rightColumn(Controls controls, Work work, Box column) {
    // A legend alone leaves most of the column to the cut.
    boolean shared = CutCard.suits(work) && !memory.isOpen(Fold.VIEW);
    float kept = shared ? 0.6f * column.height() : 0;
    var lower = new Box(column.x(), column.y() + kept, column.width(), column.height() - kept);
    Box view = widgets.card("view", lower, 1, new ViewCard(controls, widgets, state, work)::layOut);
    float above = view.y() - Theme.MARGIN - column.y();
    if (CutCard.suits(work) && above >= LEAST_CUT_ROOM) {
      widgets.card(
          "cut",
          new Box(column.x(), column.y(), column.width(), above),
          0,
          new CutCard(controls, widgets, actions.editor, work)::layOut);
    }
  }
}
