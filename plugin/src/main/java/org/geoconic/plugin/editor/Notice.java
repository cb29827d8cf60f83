package org.geoconic.plugin.editor;

import java.util.List;
import java.util.Objects;

/**
 * A line for the user about something that has just happened.
 *
 * @param severity how it went
 * @param text what to show
 */
public record Notice(Severity severity, String text) {
  /** How something went. */
  public enum Severity {
    /** It was done. */
    INFO,
    /** It was done, but the user should check the result. */
    WARNING,
    /** It was not done, and nothing has changed. */
    ERROR
  }

  static Notice of(Throwable failure) {
    String text =
        failure instanceof OutOfMemoryError
            ? "out of memory: give Java more with -Xmx"
            : Objects.toString(failure.getMessage(), failure.toString());
    return new Notice(Severity.ERROR, text);
  }

  static Notice done(String text, List<String> warnings) {
    return warnings.isEmpty()
        ? new Notice(Severity.INFO, text)
        : new Notice(Severity.WARNING, text + ": " + String.join("; ", warnings));
  }
}
