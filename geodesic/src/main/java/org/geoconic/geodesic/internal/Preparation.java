package org.geoconic.geodesic.internal;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.geoconic.mesh.internal.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Long work that is done once, when first needed, on a thread of its own. Cancelling a query then
 * stops the wait and not the work, so a drag that cancels query after query still gets its result.
 */
public final class Preparation<T> {
  private final Supplier<T> work;
  private @Nullable FutureTask<T> task;

  public Preparation(Supplier<T> work) {
    this.work = work;
  }

  T await() {
    FutureTask<T> started = start();
    try {
      return started.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Cancellation.exception();
    } catch (ExecutionException e) {
      forget();
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("preparing the mesh failed", e);
    }
  }

  private synchronized FutureTask<T> start() {
    if (task == null) {
      task = new FutureTask<>(work::get);
      var thread = new Thread(task, "geoconic-preparation");
      thread.setDaemon(true);
      thread.start();
    }
    return task;
  }

  /** Memory may be free again by the next query. */
  private synchronized void forget() {
    task = null;
  }
}
