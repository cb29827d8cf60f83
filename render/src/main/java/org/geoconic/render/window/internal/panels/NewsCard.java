package org.geoconic.render.window.internal.panels;

import org.geoconic.plugin.editor.EditorState;
import org.geoconic.plugin.editor.Notice;
import org.geoconic.render.window.internal.actions.Actions;
import org.geoconic.render.window.internal.gui.Box;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;

/** The message at the top of the window. */
record NewsCard(Widgets widgets, Actions actions, EditorState state) {
  private static final float NEWS_WIDTH = 540;

  /** Shows the most pressing of: work under way, the last notice, and work to recover. */
  void layOut(Box room, boolean preparingView) {
    if (state.task().isPresent()) {
      widgets.card("task", room.centred(NEWS_WIDTH), 0, () -> task(state.task().get()));
    } else if (preparingView
        && state.notice().stream().allMatch(n -> n.severity() == Notice.Severity.INFO)) {
      notice(room, new Notice(Notice.Severity.INFO, "Preparing the view…"));
    } else if (state.notice().isPresent()) {
      notice(room, state.notice().get());
    } else if (state.recoverable().isPresent()) {
      widgets.card("recovery", room.centred(NEWS_WIDTH), 0, () -> offer(state.recoverable().get()));
    }
  }

  private void task(EditorState.Task task) {
    widgets.rowOfHeight(16, 3, 1);
    widgets.brush.text(
        widgets.cell(), task.title() + "…", widgets.brush.bold, Theme.INK, Brush.LEFT);
    widgets.label("Esc cancels", Theme.MUTED, Brush.RIGHT);
    task.progress().ifPresent(widgets::progress);
  }

  private void notice(Box room, Notice notice) {
    int color =
        switch (notice.severity()) {
          case INFO -> Theme.INK;
          case WARNING -> Theme.CAUTION;
          case ERROR -> Theme.DANGER;
        };
    String text = notice.text();
    widgets.card(
        "notice",
        room.centred(Math.min(NEWS_WIDTH, widthFor(text))),
        0,
        () -> widgets.paragraph(text, color, Brush.CENTRE));
  }

  private void offer(String description) {
    Brush brush = widgets.brush;
    widgets.rowOfHeight(16, 1);
    brush.text(widgets.cell(), "Unsaved work was left behind", brush.bold, Theme.INK, Brush.LEFT);
    widgets.paragraph(description, Theme.MUTED, Brush.LEFT);
    widgets.cells(Widgets.REST, 76, 76);
    widgets.cell();
    if (widgets.button("Discard", Look.PLAIN, "")) {
      actions.editor.discardRecoverable();
    }
    if (widgets.button("Recover", Look.PRIMARY, "")) {
      actions.files.recover();
    }
  }

  private float widthFor(String text) {
    return widgets.brush.regular.width(text) + 3 * Theme.PADDING;
  }
}
