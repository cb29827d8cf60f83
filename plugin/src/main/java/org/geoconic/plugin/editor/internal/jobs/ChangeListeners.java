package org.geoconic.plugin.editor.internal.jobs;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Those who hear of an editor's changes. Safe to share between threads. */
public final class ChangeListeners {
  private final List<Runnable> all = new CopyOnWriteArrayList<>();
  private @Nullable Runnable replaceable;

  public void add(Runnable listener) {
    all.add(listener);
  }

  public synchronized void remove(Runnable listener) {
    all.remove(listener);
    if (listener.equals(replaceable)) {
      replaceable = null;
    }
  }

  /** Adds a listener, and removes the last one that was added in this way. */
  public synchronized void replace(Runnable listener) {
    if (replaceable != null) {
      all.remove(replaceable);
    }
    replaceable = listener;
    all.add(listener);
  }

  /** Calls each in turn. One's failure is not the fault of whoever made the change. */
  public void call() {
    for (Runnable listener : all) {
      try {
        if (all.contains(listener)) { // an earlier one may have removed it
          listener.run();
        }
      } catch (RuntimeException | Error e) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
      }
    }
  }
}
