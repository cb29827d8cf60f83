package org.geoconic.plugin.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.geoconic.mesh.internal.Cancellation;

/** Runs independent tasks, and shares them among threads once they have proved slow enough. */
final class Parallel {
  private static final long WORTH_SHARING_NANOS = 500_000;

  /** Each thread that searches a mesh holds scratch arrays of the mesh's size. */
  private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

  /** Not the common pool, whose tasks cannot be interrupted. */
  private static final ExecutorService POOL = Executors.newCachedThreadPool(Parallel::daemon);

  private Parallel() {}

  /** Returns the results in order, or throws what the first task to fail, in that order, threw. */
  static <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(count);
    long start = System.nanoTime();
    for (int i = 0; i < count; i++) {
      if (THREADS > 1 && count - i > 1 && System.nanoTime() - start > WORTH_SHARING_NANOS) {
        results.addAll(shared(i, count, task));
        break;
      }
      Cancellation.check();
      results.add(task.apply(i));
    }
    return results;
  }

  private static <T> List<T> shared(int from, int to, IntFunction<T> task) {
    List<FutureTask<T>> tasks =
        IntStream.range(from, to).mapToObj(i -> new FutureTask<>(() -> task.apply(i))).toList();
    // A task that another thread has begun, or that was cancelled, returns from run() at once.
    for (int helper = 1; helper < Math.min(THREADS, tasks.size()); helper++) {
      POOL.execute(() -> tasks.forEach(FutureTask::run));
    }
    try {
      for (FutureTask<T> each : tasks) {
        Cancellation.check();
        each.run();
      }
      List<T> results = new ArrayList<>();
      for (FutureTask<T> each : tasks) {
        results.add(each.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Cancellation.exception();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      tasks.forEach(each -> each.cancel(true));
    }
  }

  private static Thread daemon(Runnable work) {
    var thread = new Thread(work, "geoconic-curve");
    thread.setDaemon(true);
    return thread;
  }
}
