package org.geoconic.mesh.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geoconic.mesh.Threads;

/**
 * Shares independent tasks with {@link Threads#executor}. The caller runs every task that no other
 * thread has begun, so it never waits for a busy executor. A task may be run again after it was
 * interrupted.
 */
public final class Parallel {
  /** Each thread that searches a mesh holds scratch arrays of the mesh's size. */
  public static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

  private static final long WORTH_SHARING_NANOS = 500_000;

  private static final int BATCH = 32;

  /** A loop over fewer elements of a mesh than this is over before a helper has started. */
  private static final int WORTH_SHARING_ELEMENTS = 50_000;

  /** Works on the elements from one number to before another. */
  public interface RangeTask {
    void run(int from, int to);
  }

  private Parallel() {}

  /** Runs a loop over independent elements of a mesh, in shares if there are many. */
  public static void ranges(int count, RangeTask task) {
    if (THREADS == 1 || count < WORTH_SHARING_ELEMENTS) {
      task.run(0, count);
      return;
    }
    int shares = 8 * THREADS;
    run(
        shares,
        i -> task.run((int) ((long) count * i / shares), (int) (count * (i + 1L) / shares)));
  }

  /** Has a helper begin on a value that will soon be needed, if it is for so many elements. */
  public static <T> Lazy<T> ahead(int count, Supplier<T> maker) {
    var value = new Lazy<>(maker);
    if (THREADS > 1 && count >= WORTH_SHARING_ELEMENTS) {
      // The task swallows a failure, which the caller then meets by making the value itself.
      offer(new FutureTask<>(value::get));
    }
    return value;
  }

  /**
   * Returns the results in order, or throws what the first task to fail, in that order, threw.
   * Tasks are shared only once they have proved slow enough.
   */
  public static <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(count);
    long start = System.nanoTime();
    for (int i = 0; i < count; i++) {
      if (THREADS > 1 && count - i > 1 && System.nanoTime() - start > WORTH_SHARING_NANOS) {
        results.addAll(share(i, count, task));
        break;
      }
      Cancellation.check();
      results.add(task.apply(i));
    }
    return results;
  }

  /**
   * As {@link #map}, for tasks of a few microseconds, which are shared in batches. Each adds its
   * results to the list that it is given.
   */
  public static <T> List<T> gather(int count, ObjIntConsumer<List<T>> task) {
    if (count <= BATCH) {
      return batch(0, count, task);
    }
    List<T> all = new ArrayList<>(count);
    map((count + BATCH - 1) / BATCH, i -> batch(BATCH * i, Math.min(count, BATCH * (i + 1)), task))
        .forEach(all::addAll);
    return all;
  }

  private static <T> List<T> batch(int from, int to, ObjIntConsumer<List<T>> task) {
    List<T> results = new ArrayList<>();
    for (int i = from; i < to; i++) {
      task.accept(results, i);
    }
    return results;
  }

  /** As {@link #map}, for tasks that are likely to be slow: they are shared from the start. */
  public static <T> List<T> mapAtOnce(int count, IntFunction<T> task) {
    return share(0, count, task);
  }

  /** Runs tasks that are known to be slow, sharing them from the start. */
  public static void run(int count, IntConsumer task) {
    share(
        0,
        count,
        i -> {
          task.accept(i);
          return i;
        });
  }

  private static <T> List<T> share(int from, int to, IntFunction<T> task) {
    List<FutureTask<T>> tasks =
        IntStream.range(from, to).mapToObj(i -> new FutureTask<>(() -> task.apply(i))).toList();
    // A helper that starts late finds this empty, and keeps no result alive while it is queued.
    Queue<FutureTask<T>> waiting = new ConcurrentLinkedQueue<>(tasks);
    try {
      for (int helper = 1; helper < Math.min(THREADS, tasks.size()); helper++) {
        offer(() -> work(waiting));
      }
      work(waiting);
      List<T> results = new ArrayList<>();
      for (int i = from; i < to; i++) {
        results.add(result(tasks.get(i - from), i, task));
      }
      return results;
    } finally {
      waiting.clear();
      tasks.forEach(each -> each.cancel(true));
    }
  }

  /** Hands work to the executor, and tells whether it was accepted. It may still never run. */
  public static boolean offer(Runnable work) {
    try {
      Threads.executor().execute(work);
      return true;
    } catch (RejectedExecutionException refused) {
      return false;
    }
  }

  private static <T> void work(Queue<FutureTask<T>> waiting) {
    while (!Thread.currentThread().isInterrupted()) {
      FutureTask<T> next = waiting.poll();
      if (next == null) {
        return;
      }
      next.run();
      if (next.isCancelled()) {
        // The interrupt was ours, and must not reach the host's next task on this thread.
        Thread.interrupted();
      }
    }
  }

  private static <T> T result(FutureTask<T> begun, int index, IntFunction<T> task) {
    Cancellation.check();
    try {
      return begun.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Cancellation.exception();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof CancellationException) {
        // The host stopped a helper, but the caller still wants the answer.
        return task.apply(index);
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
