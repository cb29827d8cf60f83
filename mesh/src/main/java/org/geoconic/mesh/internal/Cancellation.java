package org.geoconic.mesh.internal;

import java.util.concurrent.CancellationException;

/** Lets an interrupt end long work. The thread stays interrupted. */
public final class Cancellation {
  private Cancellation() {}

  public static CancellationException exception() {
    return new CancellationException("the work was cancelled");
  }

  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw exception();
    }
  }

  /** Checks on the first step of a loop, and now and then after it. */
  public static void check(long step) {
    if ((step & 0xFFF) == 0) {
      check();
    }
  }
}
