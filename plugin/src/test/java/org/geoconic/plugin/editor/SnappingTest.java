package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.editor.EditorState.CurveState;
import org.geoconic.plugin.editor.Notice.Severity;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Where a click lands, and the ends that stop short. */
class SnappingTest {
  private final Hand user = Hand.onGrid();
  private final Editor editor = user.editor();

  @AfterEach
  void close() {
    user.close();
  }

  @Test
  void aPointGoesToAVertexInReachIfAskedTo() {
    user.click(1.03, 1.03);
    editor.setSnap(Snap.VERTICES, true);
    assertThat(user.hintAt(2.03, 1.03)).contains("a vertex");
    user.click(2.03, 1.03, 3.2, 1.2);
    assertPoints(user, 0, 1.03, 1.03, 2, 1, 3.2, 1.2);
  }

  @Test
  void aBorderCatchesAClickFromEitherSide() {
    editor.setSnap(Snap.BORDERS, true);
    user.click(0.05, 1.5, 4.03, 2.5);
    assertThat(user.points(0)).extracting(Vector3D::getX).containsExactly(0.0, 4.0);
  }

  @Test
  void aPointGoesToACreaseAndToItsCorner() {
    try (Hand other = Hand.on(Shapes.cube())) {
      other.editor().setSnap(Snap.CREASES, true);
      other.click(0.96, 0.4, 0.03, 0.96, 0.52, 0.5);
      assertPoints(other, 0, 1, 0.4, 0, 1, 0.52, 0.5);
    }
  }

  @Test
  void curvesShareAnEndThatMovesAsOne() {
    editor.setSnap(Snap.POINTS, true);
    user.click(0.01, 1, 2, 2);
    editor.startCurve();
    user.click(3.99, 1, 2.03, 2.02);
    user.drag(2, 2, 2, 3);
    assertPoints(user, 0, 0.01, 1, 2, 3);
    assertPoints(user, 1, 3.99, 1, 2, 3);
    assertThat(looseEnds()).containsExactly(0, 0);
  }

  @Test
  void anEndSnapsOntoAnotherCurve() {
    editor.setSnap(Snap.POINTS, true);
    user.click(0.01, 1.5, 3.99, 1.5);
    editor.startCurve();
    user.click(2.5, 3.99, 2.5, 1.53);
    assertPoints(user, 1, 2.5, 3.99, 2.5, 1.5);
    assertThat(user.pointCounts()).containsExactly(2, 2);
  }

  @Test
  void anEndIsMarkedExactlyIfTheCutDoesNotJoinIt() {
    user.click(0.01, 1.5, 3.99, 1.5);
    editor.startCurve();
    user.click(2.5, 3.99, 2.5, 2.5);
    double end = 2.5;
    // A cut joins across 0.113 here. The last end has run past the other curve.
    for (double y : new double[] {1.7, 1.58, 1.42}) {
      editor.setTool(Tool.DRAW);
      user.drag(2.5, end, 2.5, y);
      end = y;
      editor.leave();
      editor.setTool(Tool.REGIONS);
      boolean joined = user.regionAreas().size() == 3;
      assertThat(joined).isEqualTo(y < 1.6);
      assertThat(looseEnds()).containsExactly(0, joined ? 0 : 1);
      assertThat(editor.drawing().markers()).hasSize(joined ? 0 : 1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DRAW", "PART", "FREEHAND", "MEASURE"})
  void aClickThroughAHoleIsRefused(Tool tool) {
    try (Hand other = Hand.on(Figures.holedSnowman())) {
      other.editor().setTool(tool);
      other.click(0, -0.3);
      assertThat(other.notice(Severity.ERROR)).contains("This is a hole");
      assertThat(other.state().isModified()).isFalse();
    }
  }

  @Test
  void aHoleThatCurvesCrossTakesAPoint() {
    try (Hand other = Hand.on(Figures.holedSnowman())) {
      other.editor().cutting().setHoles(Holes.CROSS);
      other.click(0, -0.3);
      assertThat(other.points(0).get(0).getZ()).isCloseTo(1.47, within(0.1));
    }
  }

  private List<Integer> looseEnds() {
    return user.work().curves().stream().map(CurveState::looseEnds).toList();
  }

  private static void assertPoints(Hand hand, int curve, double... xy) {
    assertThat(
            hand.points(curve).stream()
                .flatMapToDouble(point -> DoubleStream.of(point.getX(), point.getY()))
                .toArray())
        .containsExactly(xy, within(1e-9));
  }
}
