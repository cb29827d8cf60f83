package org.geoconic.plugin.editor.internal.jobs;

import java.util.List;
import java.util.Objects;
import org.geoconic.plugin.editor.Notice;

/** Words how some work ended. */
public final class Notices {
  private Notices() {}

  public static Notice failure(Throwable failure) {
    return new Notice(Notice.Severity.ERROR, reason(failure));
  }

  public static Notice done(String text, List<String> warnings) {
    return warnings.isEmpty()
        ? new Notice(Notice.Severity.INFO, text)
        : new Notice(Notice.Severity.WARNING, text + ": " + String.join("; ", warnings));
  }

  private static String reason(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory: give Java more with -Xmx";
    }
    // The message of an Error, such as the name of a missing class, means little without its type.
    String message = failure instanceof Error ? null : failure.getMessage();
    return Objects.toString(message, failure.toString());
  }
}
