package org.geoconic.render.window.internal.dialogs;

import java.util.Optional;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.jspecify.annotations.Nullable;

/** Holds the one dialog that is open. */
public final class Dialogs {
  private @Nullable Dialog current;

  public Optional<Dialog> current() {
    return Optional.ofNullable(current);
  }

  public void show(Dialog dialog) {
    current = dialog;
  }

  public void close() {
    current = null;
  }

  /** Lays out a dialog's title, and beside it a button that closes it. */
  public void header(Widgets widgets, String title, String button) {
    widgets.cells(Widgets.REST, 76);
    widgets.brush.text(widgets.cell(), title, widgets.brush.title, Theme.INK, Brush.LEFT);
    if (widgets.button(button, Widgets.Look.PLAIN, "")) {
      close();
    }
  }

  /** Closes the dialog, and then does what it was answered with. */
  public void answer(Runnable action) {
    close();
    action.run();
  }
}
