package org.geoconic.plugin.scene;

import java.util.function.Supplier;
import org.geoconic.mesh.NoAnswerException;

/** Says which part of a scene a failure comes from. */
final class ErrorPrefix {
  private ErrorPrefix() {}

  /** Does some work, and puts a prefix before the message of its refusal. */
  static <T> T adding(String prefix, Supplier<T> work) {
    try {
      return work.get();
    } catch (NoAnswerException e) {
      var named = new NoAnswerException(prefix + e.getMessage());
      named.initCause(e);
      throw named;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(prefix + e.getMessage(), e);
    }
  }
}
