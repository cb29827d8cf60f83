package org.geoconic.plugin.editor.internal.jobs;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one background job at a time, and the latest request wins: a waiting job is replaced, and a
 * running one is interrupted unless it ends soon. Only the holder of the editor's lock may use it.
 */
public final class LatestJobWorker {
  /** If every mouse move stopped the job before it, a curve would never follow a quick drag. */
  private static final long GRACE_NANOS = MILLISECONDS.toNanos(250);

  private record Request<T>(FutureTask<T> task, Consumer<T> done, Consumer<Throwable> failed) {
    void deliver() {
      try {
        done.accept(task.get());
      } catch (ExecutionException e) {
        failed.accept(Objects.requireNonNullElse(e.getCause(), e));
      } catch (InterruptedException | RuntimeException | Error e) {
        failed.accept(e);
      }
    }
  }

  private final EditorLock lock;
  private @Nullable Object wanted;
  private @Nullable Request<?> waiting;
  private @Nullable Request<?> running;
  private long endOfGrace;
  private boolean busy;

  public LatestJobWorker(EditorLock lock) {
    this.lock = lock;
  }

  /**
   * Asks for a job, unless the last request had an equal key. Unless the job is replaced or
   * stopped, one of the two consumers is then called under the lock.
   *
   * @param failed takes whatever the job throws, even an {@link Error}
   */
  public <T> void request(
      Object key, Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    if (!key.equals(wanted)) {
      if (!busy) {
        lock.start(this::runNext);
      } else if (running != null && waiting == null) {
        startGrace(running.task());
      }
      wanted = key;
      waiting = new Request<>(new FutureTask<>(work), done, failed);
      busy = true;
    }
    // An executor with one thread has none to spare for watching the time.
    if (running != null && waiting != null && System.nanoTime() - endOfGrace >= 0) {
      running.task().cancel(true);
    }
  }

  /** Drops the waiting job, and interrupts the running one and drops its result. */
  public void cancel() {
    if (running != null) {
      running.task().cancel(true);
    }
    wanted = null;
    waiting = null;
    running = null;
  }

  public boolean isBusy() {
    return busy;
  }

  private void startGrace(FutureTask<?> task) {
    long end = System.nanoTime() + GRACE_NANOS;
    endOfGrace = end;
    lock.start(() -> stopAt(end, task));
  }

  private static void stopAt(long end, FutureTask<?> task) {
    try {
      task.get(end - System.nanoTime(), NANOSECONDS);
    } catch (TimeoutException e) {
      task.cancel(true);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | CancellationException e) {
      // It has ended, and its own thread tells how.
    }
  }

  private void runNext() {
    lock.read(this::take).ifPresent(LatestJobWorker::run);
    lock.publish(this::finish);
  }

  private Optional<FutureTask<?>> take() {
    running = waiting;
    waiting = null;
    return Optional.ofNullable(running).map(Request::task);
  }

  private static void run(FutureTask<?> task) {
    task.run();
    if (task.isCancelled()) {
      Thread.interrupted(); // the interrupt was ours, and the thread is the host's
    }
  }

  private void finish() {
    Request<?> ended = running;
    running = null;
    busy = waiting != null;
    if (busy) {
      lock.start(this::runNext);
    }
    if (ended != null && !ended.task().isCancelled()) {
      ended.deliver();
    }
  }
}
