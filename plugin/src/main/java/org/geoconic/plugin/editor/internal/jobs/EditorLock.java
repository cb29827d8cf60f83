package org.geoconic.plugin.editor.internal.jobs;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.geoconic.mesh.Threads;
import org.jspecify.annotations.Nullable;

/**
 * The one lock on an editor's state. A host's code, which is its executor and its listeners, is
 * only called once the lock is free again, so it may block, call back, or run a task on the spot.
 */
public final class EditorLock {
  /** How long a waiting thread leaves a task to the executor, whose only thread it may be. */
  private static final long PATIENCE_MILLIS = 100;

  /** How often in a row listeners are told of changes that they alone have made. */
  private static final int MOST_ECHOES = 1000;

  private final Runnable settle;
  private final Runnable listeners;
  private final List<PendingTask> outbox = new ArrayList<>();
  private final Set<PendingTask> unclaimed = new LinkedHashSet<>();
  private @Nullable Thread announcer;
  private int echoes;
  private boolean unannounced;
  private boolean closed;

  /**
   * Makes a free lock.
   *
   * @param settle brings all else up to date after a change, under the lock
   * @param listeners is called after changes, outside the lock and by one thread at a time
   */
  public EditorLock(Runnable settle, Runnable listeners) {
    this.settle = settle;
    this.listeners = listeners;
  }

  /** Makes a change from any thread, unless the lock is closed. */
  public void publish(Runnable change) {
    if (Thread.holdsLock(this)) {
      change.run(); // the change that this one is part of does the rest
      return;
    }
    List<PendingTask> started;
    synchronized (this) {
      if (closed) {
        return;
      }
      change.run();
      settle.run();
      unannounced = true;
      echoes = Thread.currentThread().equals(announcer) ? echoes : 0;
      started = List.copyOf(outbox);
      outbox.clear();
    }
    started.forEach(EditorLock::handOver);
    announce();
  }

  public synchronized <T> T read(Supplier<T> query) {
    return query.get();
  }

  /** Runs a task in the background, once the change that asks for it is complete. */
  public synchronized void start(Runnable work) {
    var task = new PendingTask(work);
    outbox.add(task);
    unclaimed.add(task);
  }

  /** Waits until nothing is busy and the listeners know it, or the lock is closed. */
  public void awaitIdle(BooleanSupplier busy) throws InterruptedException {
    for (Runnable task = awaitOverdue(busy); task != null; task = awaitOverdue(busy)) {
      task.run();
    }
  }

  /** Makes a last change, of which nobody hears, and drops the tasks that have not begun. */
  public synchronized void close(Runnable last) {
    if (!closed) {
      closed = true;
      last.run();
      outbox.clear();
      unclaimed.clear();
      notifyAll();
    }
  }

  /** Returns a task that the executor has left waiting, or null once all is idle. */
  private synchronized @Nullable Runnable awaitOverdue(BooleanSupplier busy)
      throws InterruptedException {
    boolean inListener = Thread.currentThread().equals(announcer);
    while (!closed
        && (busy.getAsBoolean() || (!inListener && (unannounced || announcer != null)))) {
      if (!unclaimed.isEmpty() && unclaimed.iterator().next().isOverdue()) {
        return unclaimed.iterator().next();
      }
      wait(PATIENCE_MILLIS);
    }
    return null;
  }

  private static void handOver(Runnable task) {
    try {
      Threads.executor().execute(task);
    } catch (RejectedExecutionException e) {
      task.run();
    }
  }

  private void announce() {
    synchronized (this) {
      notifyAll();
      if (announcer != null) {
        return; // that thread goes round again
      }
      announcer = Thread.currentThread();
    }
    try {
      while (takeNews()) {
        listeners.run();
      }
    } finally {
      stopAnnouncing();
    }
  }

  /** Stops in the same breath if there is no news, so that none can come in between. */
  private synchronized boolean takeNews() {
    boolean news = unannounced && !closed;
    unannounced = false;
    if (!news) {
      stopAnnouncing();
    } else if (++echoes > MOST_ECHOES) {
      throw new IllegalStateException("a listener changes the editor whenever it is called");
    }
    return news;
  }

  private synchronized void stopAnnouncing() {
    if (Thread.currentThread().equals(announcer)) {
      announcer = null;
      notifyAll();
    }
  }

  private synchronized boolean claim(PendingTask task) {
    return unclaimed.remove(task);
  }

  /** Runs once, on the first thread that gets to it. */
  private final class PendingTask implements Runnable {
    private final Runnable work;
    private final long due = System.nanoTime() + MILLISECONDS.toNanos(PATIENCE_MILLIS);

    PendingTask(Runnable work) {
      this.work = work;
    }

    boolean isOverdue() {
      return System.nanoTime() - due >= 0;
    }

    @Override
    public void run() {
      if (!claim(this)) {
        return;
      }
      // On a caller's thread, an earlier interrupt is the caller's business and not the task's.
      boolean interrupted = Thread.interrupted();
      try {
        work.run();
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }
}
