package org.geoconic.render.picture;

import java.util.concurrent.CancellationException;

/** Lets another thread stop a long painting. */
final class Interrupts {
  private Interrupts() {}

  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the picture was cancelled");
    }
  }
}
