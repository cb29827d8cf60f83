package org.geoconic.mesh;

/**
 * The input was valid but has no answer: no path joins two points, or a curve separates nothing.
 * Invalid input throws {@link IllegalArgumentException} instead.
 */
public class NoAnswerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with one line that names the cause. */
  public NoAnswerException(String message) {
    super(message);
  }
}
