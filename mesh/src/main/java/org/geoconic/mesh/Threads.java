package org.geoconic.mesh;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * Where Geoconic runs its background work: reading and preparing a mesh, sharing the sides of a
 * curve among cores, and an editor's jobs. The choice holds for the whole program, since meshes and
 * surfaces are shared between callers. Results never depend on it.
 */
public final class Threads {
  /** Not the common pool, whose tasks cannot be interrupted. */
  private static final Executor DEFAULT = Executors.newCachedThreadPool(Threads::daemon);

  private static volatile Executor chosen = DEFAULT;

  private Threads() {}

  /**
   * Runs all later background work on a host's executor, which may have any number of threads. It
   * may queue a task, reject it or run it directly, but must not block until a thread is free.
   * Geoconic never shuts it down, and interrupts a thread only while that runs Geoconic's task.
   */
  public static void use(Executor executor) {
    chosen = Objects.requireNonNull(executor, "executor");
  }

  /** Goes back to the default: daemon threads that start when needed and end when idle. */
  public static void useDefault() {
    chosen = DEFAULT;
  }

  /** Returns the executor that is in use now. */
  public static Executor executor() {
    return chosen;
  }

  private static Thread daemon(Runnable work) {
    var thread = new Thread(work, "geoconic-worker");
    thread.setDaemon(true);
    return thread;
  }
}
