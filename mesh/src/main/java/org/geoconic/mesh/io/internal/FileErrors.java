package org.geoconic.mesh.io.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Words failures as single lines that are safe to print. */
public final class FileErrors {
  private static final int LONGEST_QUOTE = 60;

  private FileErrors() {}

  /** Quotes text from a file, shortened and without control characters. */
  public static String quote(String text) {
    boolean fits = text.length() <= LONGEST_QUOTE;
    return "'" + oneLine(fits ? text : text.substring(0, LONGEST_QUOTE) + "...") + "'";
  }

  /** Replaces line breaks and other control characters by spaces. */
  public static String oneLine(String text) {
    var line = new StringBuilder(text);
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
        line.setCharAt(i, ' ');
      }
    }
    return line.toString();
  }

  /** Says why something failed; the JDK's file exceptions often hold only the file's name. */
  public static String reason(Throwable failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : oneLine(reason);
  }

  /** Names the file that a failure concerns. */
  public static IOException inFile(Path file, Throwable failure) {
    return new IOException(oneLine(file.toString()) + ": " + reason(failure), failure);
  }

  /** Names the file that did not fit in memory, and says how to get more. */
  public static IOException outOfMemory(Path file, OutOfMemoryError failure) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new IOException(
        "%s: out of memory with a heap of %s MB; give Java more, as with JAVA_OPTS=-Xmx%sg"
            .formatted(oneLine(file.toString()), megabytes, 2 + megabytes / 512),
        failure);
  }
}
