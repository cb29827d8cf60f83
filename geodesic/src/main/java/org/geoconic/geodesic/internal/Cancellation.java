package org.geoconic.geodesic.internal;

import java.util.concurrent.CancellationException;

/** Lets an interrupt end a long query. */
final class Cancellation {
  private Cancellation() {}

  static CancellationException exception() {
    return new CancellationException("the query was cancelled");
  }

  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw exception();
    }
  }

  /** Checks on the first step of a loop, and now and then after it. */
  static void check(long step) {
    if ((step & 0xFFF) == 0) {
      check();
    }
  }
}
