package org.geoconic.render.window.internal;

import org.geoconic.render.window.internal.display.Input;

/** Tells the second click of a double click from a click of its own, which GLFW does not. */
final class DoubleClicks {
  private static final double SECONDS = 0.4;
  private static final double POINTS = 4;

  private Input.Move first = new Input.Move(0, 0);
  private double deadline = Double.NEGATIVE_INFINITY;

  /** Takes a click, and tells whether it ends a pair. A third click starts anew. */
  boolean isSecond(Input.Move at, double seconds) {
    boolean second = seconds <= deadline && at.distance(first) <= POINTS;
    first = at;
    deadline = second ? Double.NEGATIVE_INFINITY : seconds + SECONDS;
    return second;
  }
}
