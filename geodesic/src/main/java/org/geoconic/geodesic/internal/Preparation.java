package org.geoconic.geodesic.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Long work that is done once, when first needed, in the background. Cancelling a query then stops
 * the wait and not the work, so a drag that cancels query after query still gets its result. Where
 * the executor has no thread to spare, the query does the work itself.
 */
final class Preparation<T> {
  /** How long a query waits for the executor to begin. */
  private static final long PATIENCE_MILLIS = 25;

  private final Supplier<T> work;
  private final Lock working = new ReentrantLock();

  /** Opens when the executor begins the task that it was given; null if it has none. */
  private final AtomicReference<@Nullable CountDownLatch> offered = new AtomicReference<>();

  private volatile @Nullable T value;

  Preparation(Supplier<T> work) {
    this.work = work;
  }

  T await() {
    T known = value;
    if (known != null) {
      return known;
    }
    try {
      offer().await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
      working.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Cancellation.exception();
    }
    try {
      return make();
    } finally {
      working.unlock();
    }
  }

  private CountDownLatch offer() {
    var begun = new CountDownLatch(1);
    CountDownLatch earlier = offered.compareAndExchange(null, begun);
    if (earlier != null) {
      return earlier;
    }
    if (!Parallel.offer(() -> makeInBackground(begun))) {
      offered.set(null);
      begun.countDown();
    }
    return begun;
  }

  private void makeInBackground(CountDownLatch begun) {
    boolean free = working.tryLock();
    begun.countDown();
    try {
      if (free) {
        make();
      }
    } catch (RuntimeException | OutOfMemoryError failure) {
      // A query that finds no value does the work again, and so meets a lasting failure itself.
    } finally {
      offered.set(null);
      if (free) {
        working.unlock();
      }
    }
  }

  private T make() {
    T made = value;
    if (made == null) {
      made = work.get();
      value = made;
    }
    return made;
  }
}
