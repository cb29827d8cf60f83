package org.geoconic.render.window.internal.dialogs;

import java.util.Optional;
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

  /** Closes the dialog, and then does what it was answered with. */
  public void answer(Runnable action) {
    close();
    action.run();
  }
}
