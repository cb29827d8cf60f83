package org.geoconic.mesh.cut.internal;

import java.util.concurrent.CancellationException;

/** Lets an interrupt end a long cut. */
public final class Interrupts {
  private Interrupts() {}

  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the cut was interrupted");
    }
  }
}
