package org.geoconic.render.window.internal.panels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.glfw.GLFW.*;

import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Schemes;
import org.junit.jupiter.api.Test;

class ParameterRowTest {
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
}
