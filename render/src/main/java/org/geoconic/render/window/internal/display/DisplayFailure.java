package org.geoconic.render.window.internal.display;

/** There is no display, or its OpenGL will not serve. The message is one line. */
public final class DisplayFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public DisplayFailure(String message) {
    super(message);
  }

  public DisplayFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
