package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.geoconic.plugin.editor.Hand.at;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.curve.EdgeKind;
import org.geoconic.plugin.editor.EditorState.CurveState;
import org.geoconic.plugin.editor.Notice.Severity;
import org.geoconic.plugin.editor.internal.shape.Lines;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Kinds of curve, corners, weights, names, offsets and routes. */
class ShapingTest {
  private final Hand user = Hand.on(Shapes.grid(4));
  private final Editor editor = user.editor();

  @AfterEach
  void close() {
    user.close();
  }

  @Test
  void theNextSpanFollowsTheMouseAndIsWhatAClickDraws() {
    user.click(1, 1, 3, 1);
    user.hintAt(3, 3);
    List<Vector3D> preview = editor.drawing().strokes().get(0).points();
    assertThat(user.pointCounts()).containsExactly(2);
    user.click(3, 3);
    assertThat(user.line()).isEqualTo(preview);
    user.hintAt(1, 1);
    List<Vector3D> loop = editor.drawing().strokes().get(0).points();
    user.click(1, 1);
    assertThat(user.line()).isEqualTo(loop).isNotEqualTo(preview);
  }

  @Test
  void aDoubleClickMakesACornerAndAnotherSmoothsIt() {
    user.rectangle(1, 1, 3, 3);
    doubleClick(3, 1);
    doubleClick(1, 3);
    assertThat(user.work().style().corners()).containsExactly(1, 3);
    assertThat(gapTo(3, 1)).isLessThan(1e-12);
    assertThat(gapTo(3, 3)).isGreaterThan(0.2);
    doubleClick(3, 1);
    assertThat(user.work().style().corners()).containsExactly(3);
  }

  @Test
  void aDoubleClickWhileDrawingAddsOneSharpPoint() {
    user.click(1, 1);
    doubleClick(3, 1);
    user.click(3, 3, 1, 3);
    doubleClick(1, 1);
    assertThat(user.pointCounts()).containsExactly(4);
    assertThat(user.work().style().isClosed()).isTrue();
    assertThat(user.work().style().corners()).containsExactly(0, 1);
  }

  @Test
  void shiftAndAClickDeleteNothing() {
    user.rectangle(1, 1, 3, 3);
    editor.extendClick(at(3, 1));
    assertThat(user.pointCounts()).containsExactly(4);
  }

  @Test
  void anEdgeCanBeStraight() {
    user.rectangle(1, 1, 3, 3);
    editor.curves().toggleStraight();
    assertThat(user.notice(Severity.ERROR)).contains("select");
    user.click(3, 1);
    editor.curves().toggleStraight();
    assertThat(gapTo(3, 1.1) + gapTo(3, 2.9)).isLessThan(1e-12);
    editor.curves().toggleStraight();
    assertThat(user.work().style().markedEdges()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(CurveKind.class)
  void onlyAConicLeavesItsPoints(CurveKind kind) {
    user.rectangle(1, 1, 3, 3);
    editor.curves().setKind(kind);
    assertThat(CurveKind.of(user.work().style())).contains(kind);
    assertThat(gapTo(3, 3) > 1e-9).isEqualTo(kind == CurveKind.CONIC);
    user.click(0.2, 0.2);
    assertThat(CurveKind.of(user.work().style())).as("the next curve").contains(kind);
  }

  @Test
  void aCurveAlongFeaturesKeepsToAValley() {
    try (Hand other = Hand.on(Figures.snowman())) {
      other.editor().curves().setKind(CurveKind.ALONG_FEATURES);
      other.editor().curves().follow(EdgeKind.VALLEY);
      other.click(-0.6, Figures.NECK, 0.6, Figures.NECK);
      assertThat(other.line())
          .isNotEmpty()
          .allSatisfy(point -> assertThat(point.getY()).isCloseTo(Figures.NECK, within(0.02)));
    }
  }

  @Test
  void theSliderKeepsWeightsThatDiffer() {
    user.rectangle(1, 1, 3, 3);
    user.click(3, 1);
    editor.curves().setWeight(16);
    editor.selectCurve(0);
    double[] before = weights();
    assertThat(before).containsOnlyOnce(16);
    double mean = user.work().weight().orElseThrow();
    editor.curves().adjustWeight(3 * mean);
    editor.curves().adjustWeight(2 * mean);
    editor.release();
    assertThat(weights())
        .containsExactly(DoubleStream.of(before).map(w -> 2 * w).toArray(), within(1e-3));
    editor.undo();
    assertThat(weights()).isEqualTo(before);
  }

  @Test
  void aHiddenCurveIsNotDrawnPickedOrCutAlong() {
    editor.restyle(style -> style.withScheme("polygon"));
    user.rectangle(1, 1, 2, 2);
    user.rectangle(2.5, 2.5, 3, 3);
    editor.curves().rename(0, " rim ");
    editor.curves().setHidden(0, true);
    assertThat(user.work().curves()).extracting(CurveState::name).containsExactly("rim", "");
    assertThat(user.work().activeCurve()).isEqualTo(1);
    assertThat(user.line()).isEmpty();
    assertThat(editor.grab(at(1, 1))).isFalse();
    assertThat(user.forecast().area()).isCloseTo(0.25, within(1e-12));
  }

  @Test
  void anOffsetFollowsItsCurve() {
    editor.restyle(style -> style.withScheme("polygon"));
    user.rectangle(1, 1, 3, 3);
    editor.curves().setOffsets(-0.5);
    assertThat(user.forecast().area()).isCloseTo(1, withinPercentage(2));
    user.drag(3, 3, 3.5, 3);
    user.drag(3, 1, 3.5, 1);
    assertThat(user.forecast().area()).isCloseTo(1.5, withinPercentage(2));
  }

  @Test
  void aDraggedCurveKeepsItsWayRoundAHoleAndSoDoesItsScene() {
    try (Hand other = Hand.on(Shapes.ring())) {
      other.editor().restyle(style -> style.withScheme("polygon"));
      other.click(0.2, 1.5, 2.8, 1.8);
      other.editor().grab(at(2.8, 1.8));
      for (double y = 1.7; y > 1.25; y -= 0.1) {
        other.editor().drag(at(2.8, y));
        other.state();
      }
      other.editor().release();
      double overTheTop = Math.hypot(0.8, 0.5) + 1 + Math.hypot(0.8, 0.7);
      assertThat(other.length()).isCloseTo(overTheTop, within(1e-9));
      assertThat(other.placed().curves(warning -> {}).get(0).length())
          .isCloseTo(overTheTop, within(1e-9));
      other.editor().undo();
      assertThat(other.points(0).get(1).getY()).isCloseTo(1.8, within(1e-12));
    }
  }

  private void doubleClick(double x, double y) {
    editor.click(at(x, y));
    editor.doubleClick(at(x, y));
  }

  private double gapTo(double x, double y) {
    Vector3D place = Vector3D.of(x, y, 0);
    return Lines.nearest(user.line(), place).distance(place);
  }

  private double[] weights() {
    return user.work().style().arguments().numbers("weights");
  }
}
