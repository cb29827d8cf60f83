package org.geoconic.render.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.glfw.GLFW.*;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Schemes;
import org.junit.jupiter.api.Test;

class ControlsTest {
  @Test
  void everySliderGivesAllowedValuesUnderTheMouse() {
    for (Scheme scheme : Schemes.all()) {
      for (Parameter parameter : scheme.parameters()) {
        Range range = parameter.range().orElse(null);
        for (int step = 0; range != null && step <= 50; step++) {
          double value = ParameterRow.value(range, step / 50.0, parameter.type());
          assertThat(range.contains(value)).as("%s of %s: %s", parameter, scheme, value).isTrue();
          if (parameter.type() != Parameter.Type.INTEGER) {
            assertThat(ParameterRow.fraction(range, value)).isCloseTo(step / 50.0, within(0.02));
          }
        }
      }
    }
  }

  @Test
  void cmdStandsForCtrlButAltGrDoesNot() {
    assertThat(Shortcut.of(new Input.Key(GLFW_KEY_Z, GLFW_MOD_SUPER))).contains(Shortcut.UNDO);
    assertThat(Shortcut.of(new Input.Key(GLFW_KEY_Z, GLFW_MOD_SUPER | GLFW_MOD_SHIFT)))
        .contains(Shortcut.REDO);
    assertThat(Shortcut.of(new Input.Key(GLFW_KEY_Q, GLFW_MOD_CONTROL | GLFW_MOD_ALT))).isEmpty();
    assertThat(Shortcut.of(new Input.Key(GLFW_KEY_Z, 0))).isEmpty();
  }

  @Test
  void aNameToSaveUnderGetsTheUsualExtension() {
    var request = new FileRequest("Export", Path.of(""), "scan.obj", List.of("obj", "stl"));
    assertThat(request.completed(Path.of("a.b/part"))).isEqualTo(Path.of("a.b/part.obj"));
    assertThat(request.completed(Path.of("part.stl"))).isEqualTo(Path.of("part.stl"));
    assertThat(request.lists("SCAN.STL.gz")).isTrue();
  }

  @Test
  void theStateFolderCanBeMoved() {
    assertThat(StateFolder.of(Map.of("GEOCONIC_STATE_DIR", "here"))).isEqualTo(Path.of("here"));
    assertThat(StateFolder.of(Map.of("GEOCONIC_STATE_DIR", "", "HOME", "home")))
        .startsWithRaw(Path.of("home"))
        .endsWithRaw(Path.of("geoconic"));
  }
}
