package org.geoconic.plugin.editor;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import org.jspecify.annotations.Nullable;

/**
 * A background thread on which the newest request wins: a waiting job is replaced, and a running
 * one is interrupted unless it ends soon.
 */
final class Newest {
  /** If every mouse move stopped the job before it, a curve would never follow a quick drag. */
  static final int GRACE_MILLIS = 250;

  private final Executor thread;
  private final Runnable afterJob;
  private @Nullable Object wanted;
  private @Nullable Runnable waiting;
  private @Nullable Thread runner;
  private long jobsStarted;
  private boolean busy;

  /** Takes the thread's name, and what to call on it after each job, however that ended. */
  Newest(String name, Runnable afterJob) {
    this.thread = thread(name);
    this.afterJob = afterJob;
  }

  /** Returns one daemon thread that runs jobs in order, and ends when it has been idle a while. */
  static Executor thread(String name) {
    return new ThreadPoolExecutor(
        0,
        1,
        10,
        SECONDS,
        new LinkedBlockingQueue<>(),
        jobs -> {
          var thread = new Thread(jobs, "geoconic-" + name);
          thread.setDaemon(true);
          return thread;
        });
  }

  /** Asks for a job, unless the last request had an equal key. */
  synchronized void request(Object key, Runnable job) {
    if (key.equals(wanted)) {
      return;
    }
    if (!busy) {
      thread.execute(this::runNext);
    } else if (waiting == null) {
      long superseded = jobsStarted;
      CompletableFuture.delayedExecutor(GRACE_MILLIS, MILLISECONDS, Runnable::run)
          .execute(() -> interrupt(superseded));
    }
    wanted = key;
    waiting = job;
    busy = true;
  }

  /** Drops the waiting job and interrupts the running one. */
  synchronized void cancel() {
    wanted = null;
    waiting = null;
    interrupt(jobsStarted);
  }

  synchronized boolean isBusy() {
    return busy;
  }

  private synchronized void interrupt(long job) {
    if (runner != null && job == jobsStarted) {
      runner.interrupt();
    }
  }

  private void runNext() {
    try {
      Runnable job = start();
      if (job != null) {
        job.run();
      }
    } finally {
      finish();
      afterJob.run();
    }
  }

  private synchronized @Nullable Runnable start() {
    Runnable job = waiting;
    waiting = null;
    runner = Thread.currentThread();
    jobsStarted++;
    return job;
  }

  private synchronized void finish() {
    runner = null;
    Thread.interrupted();
    busy = waiting != null;
    if (busy) {
      thread.execute(this::runNext);
    }
  }
}
