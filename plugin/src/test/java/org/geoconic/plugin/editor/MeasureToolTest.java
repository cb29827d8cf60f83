package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.editor.EditorState.Measurement;
import org.geoconic.plugin.editor.Notice.Severity;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MeasureToolTest {
  /** The tube is a prism of 48 sides. */
  private static final double GIRTH = 96 * Math.sin(Math.PI / 48);

  private final Hand user = Hand.on(Figures.tube());

  @BeforeEach
  void takeTool() {
    user.editor().setTool(Tool.MEASURE);
  }

  @AfterEach
  void close() {
    user.close();
  }

  @Test
  void oneClickGivesTheGirthAndTwoTheDistance() {
    user.click(-0.5, 2);
    assertThat(reading().girth().orElseThrow()).isCloseTo(GIRTH, within(1e-6));
    assertThat(user.hintAt(-0.5, 5)).startsWith("Distance 3.").contains("Girth 6.279");
    user.click(0.5, 3);
    assertThat(reading().distance().orElseThrow())
        .isCloseTo(Math.hypot(GIRTH / 6, 1), within(1e-9));
    assertThat(reading().straight().orElseThrow()).isCloseTo(Math.sqrt(2), within(1e-9));
    assertThat(user.state().isModified()).isFalse();
  }

  @Test
  void theGirthCanBecomeACurve() {
    user.editor().curves().addGirth();
    assertThat(user.notice(Severity.ERROR)).contains("click a limb");
    user.click(0.1, 2.5);
    user.editor().curves().addGirth();
    assertThat(user.length()).isCloseTo(GIRTH, within(1e-6));
    assertThat(user.forecast().area()).isCloseTo(2.5 * GIRTH, within(1e-3));
  }

  @Test
  void thePlaneHasDistancesAndNoGirth() {
    try (var flat = new Hand(Editor.on(Canvas.plane()))) {
      flat.editor().setTool(Tool.MEASURE);
      flat.click(0, 0, 0.3, 0.4);
      Measurement reading = flat.work().measurement().orElseThrow();
      assertThat(reading.distance().orElseThrow()).isCloseTo(0.5, within(1e-12));
      assertThat(reading.girth()).isEmpty();
    }
  }

  private Measurement reading() {
    return user.work().measurement().orElseThrow();
  }
}
