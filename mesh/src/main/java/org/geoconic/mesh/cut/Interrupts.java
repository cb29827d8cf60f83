package org.geoconic.mesh.cut;

import java.util.concurrent.CancellationException;

/** Lets an interrupt end a long cut. */
final class Interrupts {
  private Interrupts() {}

  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the cut was interrupted");
    }
  }
}
