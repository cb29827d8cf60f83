package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.geoconic.plugin.editor.Hand.at;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoconic.plugin.editor.Notice.Severity;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Slice and Freehand. */
class StrokesTest {
  @Test
  void twoSlicesAndAClickLeaveABand() {
    try (Hand user = Hand.on(Figures.tube())) {
      user.editor().setTool(Tool.SLICE);
      user.drag(-2, 1.5, 0, 1.5, 2, 1.5);
      user.drag(2, 3.5, -2, 3.5);
      user.click(0, 2.5);
      assertThat(user.forecast().area()).isCloseTo(4 * Math.PI, withinPercentage(0.5));
    }
  }

  @Test
  void aSliceThatMissesSaysSoAndOneOfNoLengthDoesNothing() {
    try (Hand user = Hand.on(Figures.tube())) {
      user.editor().setTool(Tool.SLICE);
      user.drag(0, 1, 0.01, 1);
      assertThat(user.state().notice()).isEmpty();
      user.drag(2, 1, 3, 1);
      assertThat(user.notice(Severity.ERROR)).contains("does not cross");
      assertThat(user.pointCounts()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {59, 60, 70})
  void aCircleBecomesALoopOfFewPointsWhereverTheStrokeStops(int sixtieths) {
    try (Hand user = Hand.on(Shapes.grid(4))) {
      user.editor().setTool(Tool.FREEHAND);
      user.drag(
          IntStream.rangeClosed(0, sixtieths)
              .mapToDouble(i -> i * Math.PI / 30)
              .flatMap(angle -> DoubleStream.of(2 + Math.cos(angle), 2 + Math.sin(angle)))
              .toArray());
      assertThat(user.pointCounts()).singleElement().matches(count -> count <= 8);
      assertThat(user.length()).isCloseTo(2 * Math.PI, withinPercentage(2));
      assertThat(user.forecast().area()).isCloseTo(Math.PI, withinPercentage(4));
    }
  }

  @Test
  void aQuickStrokeOffTheSurfaceEndsOnItsBorder() {
    try (Hand user = Hand.on(Shapes.grid(4))) {
      user.editor().setTool(Tool.FREEHAND);
      assertThat(user.editor().grab(at(5, 1))).as("beside the surface, a drag orbits").isFalse();
      user.drag(0.02, 1, 1, 1, 2, 1, 3, 1, 5, 1);
      assertThat(user.work().curves().get(0).looseEnds()).isZero();
      assertThat(user.forecast().area()).isCloseTo(4, within(0.01));
    }
  }

  @Test
  void escapeDropsAStroke() {
    try (Hand user = Hand.on(Shapes.grid(4))) {
      user.editor().setTool(Tool.FREEHAND);
      user.editor().grab(at(1, 1));
      user.editor().drag(at(3, 2));
      assertThat(user.editor().drawing().strokes()).hasSize(1);
      user.editor().cancel();
      user.editor().release();
      assertThat(user.pointCounts()).isEmpty();
      assertThat(user.editor().drawing().strokes()).isEmpty();
    }
  }
}
