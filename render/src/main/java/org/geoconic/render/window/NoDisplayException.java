package org.geoconic.render.window;

/**
 * No window can be opened: there is no display, or it lacks OpenGL 3.3. The message is one line
 * that names the cause.
 */
public final class NoDisplayException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoDisplayException(Throwable cause) {
    super(cause.getMessage(), cause);
  }
}
