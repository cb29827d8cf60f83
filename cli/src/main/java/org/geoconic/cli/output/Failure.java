package org.geoconic.cli.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.geoconic.mesh.NoAnswerException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Why a command stopped.
 *
 * @param status the exit status
 * @param message the cause, in words for the user
 */
public record Failure(int status, String message) {
  private static final int NO_ANSWER = 1;
  private static final int BAD_INPUT = 2;
  private static final int OWN_FAULT = 3;

  private static final int MOST_CAUSES = 10;

  /** Explains what a command threw. */
  public static Failure of(Throwable thrown) {
    // Work on other threads reports its failure wrapped, sometimes in a copy with no message.
    Throwable cause =
        Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
            .limit(MOST_CAUSES)
            .filter(link -> !isWrapper(link))
            .findFirst()
            .orElse(thrown);
    if (cause instanceof NoAnswerException) {
      return new Failure(NO_ANSWER, describe(cause));
    } else if (cause instanceof ParameterException usage) {
      return new Failure(BAD_INPUT, misuse(usage));
    } else if (cause instanceof IOException || cause instanceof IllegalArgumentException) {
      return new Failure(BAD_INPUT, describe(cause));
    } else if (cause instanceof OutOfMemoryError) {
      return new Failure(BAD_INPUT, memoryAdvice());
    }
    String place = cause.getStackTrace().length == 0 ? "" : " at " + cause.getStackTrace()[0];
    return new Failure(OWN_FAULT, "internal error, please report it: " + cause + place);
  }

  private static boolean isWrapper(Throwable thrown) {
    return thrown instanceof UncheckedIOException
        || thrown instanceof CompletionException
        || (thrown.getCause() != null && thrown.getCause().toString().equals(thrown.getMessage()));
  }

  private static String describe(Throwable thrown) {
    if (thrown instanceof FileSystemException file && file.getReason() == null) {
      if (file instanceof NoSuchFileException) {
        return file.getFile() + ": no such file";
      } else if (file instanceof AccessDeniedException) {
        return file.getFile() + ": permission denied";
      }
    }
    return Objects.requireNonNullElseGet(thrown.getMessage(), thrown::toString);
  }

  private static String misuse(ParameterException usage) {
    String message = describe(usage);
    if (usage instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      boolean isCommand = usage.getCommandLine().getParent() == null;
      String kind = word.startsWith("-") ? "option" : isCommand ? "command" : "argument";
      List<String> near = kind.equals("argument") ? List.of() : unmatched.getSuggestions();
      String hint = near.isEmpty() ? "" : " (did you mean " + near.get(0) + "?)";
      message = "unknown " + kind + " '" + word + "'" + hint;
    }
    return "%s%s; see '%s --help'"
        .formatted(
            message.substring(0, 1).toLowerCase(Locale.ROOT),
            message.substring(1),
            usage.getCommandLine().getCommandSpec().qualifiedName());
  }

  private static String memoryAdvice() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory with %s MB: give Java more, for example with JAVA_OPTS=-Xmx%sg"
        .formatted(megabytes, 2 * megabytes / 1024 + 1);
  }
}
