package org.geoconic.render.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class NoDisplayTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "not a display"})
  void saysSoInOneLine(String display, @TempDir Path folder) throws Exception {
    try (var window = new RunningWindow(folder, Map.of("DISPLAY", display), "scene.json")) {
      assertThat(window.awaitExit()).isEqualTo(WindowMain.NO_DISPLAY);
      assertThat(window.output()).hasLineCount(1).startsWith("no display");
    }
  }
}
