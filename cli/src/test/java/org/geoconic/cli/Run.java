package org.geoconic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.geoconic.cli.output.Terminal;

/** What a run of the command printed, and its exit status. */
record Run(int status, String out, String err) {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** Runs the command in this process. */
  static Run of(List<String> args) {
    var out = new StringWriter();
    var err = new StringWriter();
    var terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
    int status = Geoconic.run(terminal, args.toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  /** Runs another process, with no display. */
  static Run of(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("geoconic", ".out");
    Path err = Files.createTempFile("geoconic", ".err");
    builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Checks that it succeeded. */
  Run done() {
    assertThat(status).as("the status, after: %s%s", out, err).isZero();
    return this;
  }

  /** Checks that it succeeded with nothing on standard error. */
  Run quiet() {
    assertThat(done().err).isEmpty();
    return this;
  }

  /** Checks that it failed with one line that holds the cause, and no result. */
  void failed(int expected, String cause) {
    assertThat(err).startsWith("geoconic: ").contains(cause).doesNotContain("Exception");
    assertThat(err.lines()).hasSize(1);
    assertThat(out).isEmpty();
    assertThat(status).isEqualTo(expected);
  }

  /** Checks that it succeeded and printed one JSON value, and returns that. */
  JsonNode json() throws IOException {
    return JSON.readTree(done().out);
  }
}
