package org.geoconic.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  @Test
  void longWorkShowsABarOnATerminalOnlyAndWipesIt() throws InterruptedException {
    var watched = new StringWriter();
    var piped = new StringWriter();
    var out = new PrintWriter(new StringWriter());
    try (ProgressLine shown =
            new Terminal(out, new PrintWriter(watched), true).progress("Reading");
        ProgressLine hidden =
            new Terminal(out, new PrintWriter(piped), false).progress("Reading")) {
      Thread.sleep(500);
      shown.accept(0.5);
      hidden.accept(0.5);
    }
    assertThat(watched.toString()).contains("Reading", "50%").endsWith(" ".repeat(78) + "\r");
    assertThat(piped.toString()).isEmpty();
  }
}
