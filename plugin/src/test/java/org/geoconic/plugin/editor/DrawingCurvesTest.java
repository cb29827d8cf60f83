package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.editor.Hand.at;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Ray;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.editor.Notice.Severity;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Schemes;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class DrawingCurvesTest {
  @AutoClose private final Hand hand = Hand.onGrid();
  private final Editor editor = hand.editor();

  @Test
  void threeClicksAndAWeightDrawAQuarterCircle() {
    editor.restyle(s -> s.withScheme("conic").withParameter("weights", Math.sqrt(0.5)));
    hand.click(2, 1, 2, 2, 1, 2);
    editor.restyle(style -> style.withLevels(10));
    assertThat(hand.length()).isCloseTo(Math.PI / 2, within(1e-5));
  }

  @Test
  void clicksCloseInsertDeleteAndStartCurves() {
    hand.rectangle(1, 1, 3, 3);
    assertThat(hand.length()).isCloseTo(8, within(1e-9));

    hand.click(3, 2);
    hand.drag(3, 2, 4, 2);
    assertThat(hand.length()).isCloseTo(6 + 2 * Math.sqrt(2), within(1e-9));

    editor.secondaryClick(at(3, 3));
    assertThat(hand.length()).isCloseTo(4 + Math.sqrt(2) + Math.sqrt(10), within(1e-9));

    hand.click(0.2, 0.2, 0.8, 0.2);
    editor.startCurve();
    hand.click(0.2, 3.8);
    assertThat(hand.pointCounts()).containsExactly(4, 2, 1);
    editor.leave();
    editor.deletePoint();
    assertThat(hand.pointCounts()).containsExactly(4, 2);
  }

  @Test
  void aLoopLeftWithTwoPointsOpens() {
    hand.click(1, 1, 3, 1, 3, 3, 1, 1);
    editor.hover(at(1, 1));
    editor.deletePoint();
    assertThat(hand.work().style().isClosed()).isFalse();
    assertThat(hand.length()).isCloseTo(2, within(1e-9));
  }

  @Test
  void hoveringSaysWhatAClickWouldDo() {
    assertThat(hand.hintAt(1, 1)).contains("start a curve");
    hand.click(1, 1, 3, 1, 3, 3);
    assertThat(hand.hintAt(1.05, 1)).contains("close the loop");
    assertThat(hand.hintAt(3, 1.05)).contains("Drag to move");
    assertThat(hand.hintAt(2, 1.03)).contains("insert");
    assertThat(hand.hintAt(2, 2)).contains("add a point");
    assertThat(editor.drawing().markers().get(3).position().distance(Vector3D.of(2, 2, 0)))
        .isLessThan(1e-12);
  }

  @Test
  void aPointBehindTheMeshCannotBeGrabbed() {
    try (var cube = new Hand(Editor.on(Canvas.of(Shapes.cube())))) {
      var fromBelow = new Aim(new Ray(Vector3D.of(0.5, 0.4, -9), Vector3D.Unit.PLUS_Z), 0.001);
      cube.click(0.5, 0.4);
      assertThat(cube.editor().grab(fromBelow)).isFalse();
      assertThat(cube.editor().grab(at(0.5, 0.4))).isTrue();
    }
  }

  @Test
  void draggingAShoulderSetsItsWeight() {
    editor.restyle(style -> style.withScheme("conic"));
    hand.click(1, 0, 1, 1, 0, 1);
    hand.drag(0.75, 0.75, 0.6, 0.6, 0.8, 0.8, 0.9, 0.9);
    assertThat(hand.work().style().arguments().number("weights")).isEqualTo(4);
    editor.undo();
    assertThat(hand.work().style().arguments().number("weights")).isEqualTo(1);
  }

  @Test
  void aShoulderCloseToItsCornerCanStillBeGrabbed() {
    editor.restyle(style -> style.withScheme("conic").withParameter("weights", 9));
    hand.click(1, 0, 1, 1, 0, 1);
    hand.drag(0.95, 0.95, 0.75, 0.75);
    assertThat(hand.work().style().arguments().number("weights")).isEqualTo(1);
  }

  @Test
  void aWholeDragOrSlideIsOneStepToUndo() {
    hand.click(1, 1, 3, 1, 3, 3);
    hand.drag(3, 3, 3, 2.5, 3, 2, 9, 9);
    assertThat(hand.length()).as("it stays where it left the mesh").isCloseTo(3, within(1e-9));
    editor.adjust(style -> style.withLevels(1));
    editor.adjust(style -> style.withLevels(2));
    editor.release();
    editor.undo();
    assertThat(hand.work().style().levels()).isEmpty();
    editor.undo();
    assertThat(hand.length()).isCloseTo(4, within(1e-9));
  }

  @Test
  void undoAndRedoPassThroughTheVeryCurvesThatWereDrawn() {
    editor.restyle(style -> style.withScheme("conic-spline"));
    List<List<Vector3D>> lines = new ArrayList<>();
    for (double[] point : new double[][] {{1, 1}, {3, 0.5}, {3.5, 2}, {2, 3.5}, {0.5, 2.5}}) {
      hand.click(point);
      lines.add(hand.line());
    }
    for (int points = 4; points >= 2; points--) {
      editor.undo();
      assertThat(hand.line()).isEqualTo(lines.get(points - 1));
    }
    for (int points = 3; points <= 5; points++) {
      editor.redo();
      assertThat(hand.line()).isEqualTo(lines.get(points - 1));
      assertThat(hand.pointCounts()).containsExactly(points);
    }
    assertThat(hand.state().canRedo()).isFalse();
  }

  @Test
  void everySchemeDrawsALoop() {
    hand.click(1, 1, 2, 0.7, 3, 1, 3, 3, 2, 3.3, 1, 3, 1, 1);
    for (Scheme scheme : Schemes.all()) {
      editor.restyle(style -> style.withScheme(scheme.name()));
      assertThat(hand.length()).as(scheme.name()).isBetween(3.0, 10.0);
    }
  }

  @Test
  void aBadValueIsRefusedAndLosesNothing() {
    editor.restyle(style -> style.withScheme("conic-spline"));
    hand.rectangle(1, 1, 3, 3);
    List<Vector3D> line = hand.line();
    editor.restyle(style -> style.withParameter("weights", "-1"));
    assertThat(hand.notice(Severity.ERROR)).contains("weights", "-1");
    editor.restyle(style -> style.withParameter("weights", "1,2"));
    assertThat(hand.notice(Severity.ERROR)).contains("not 2");
    assertThat(hand.line()).isEqualTo(line);
  }

  @Test
  void aPointOnAnotherPartIsReportedUntilItIsUndone() {
    var apart =
        Shapes.union(
            Shapes.square(), Shapes.moved(Shapes.square(), p -> p.add(Vector3D.of(2, 0, 0))));
    try (var two = new Hand(Editor.on(Canvas.of(apart)))) {
      two.click(0.2, 0.5, 0.8, 0.5, 2.5, 0.5);
      assertThat(two.notice(Severity.ERROR)).startsWith("Curve 1: ");
      assertThat(two.pointCounts()).containsExactly(3);
      two.editor().undo();
      assertThat(two.state().notice()).isEmpty();
    }
  }

  @Test
  void aDragRedrawsOnlyItsOwnCurveAndNotTheMesh() {
    hand.rectangle(0.5, 0.5, 1.5, 1.5);
    hand.rectangle(2, 2, 3, 3);
    Drawing before = editor.drawing();
    hand.drag(3, 3, 3.5, 3.5);
    hand.state();
    Drawing after = editor.drawing();
    assertThat(after.strokes().get(1)).isSameAs(before.strokes().get(1));
    assertThat(after.strokes().get(3)).isNotEqualTo(before.strokes().get(3));
    assertThat(after.coloring()).isSameAs(before.coloring());
  }

  @Test
  void layersComeAndGo() {
    editor.restyle(style -> style.withScheme("conic-spline"));
    hand.rectangle(1, 1, 3, 3);
    editor.setLayer(Layer.CONTROL_POLYGON, false);
    assertThat(editor.drawing().strokes()).hasSize(1);
    editor.setLayer(Layer.CURVATURE_COMB, true);
    editor.setLayer(Layer.ISOLINES, true);
    editor.setLayer(Layer.WIREFRAME, true);
    hand.state();
    Drawing drawing = editor.drawing();
    assertThat(drawing.strokes()).hasSizeGreaterThan(10);
    assertThat(drawing.hasWireframe()).isTrue();
    // The curve touches (2, 1), which is 1 from vertex 2 at (2, 0).
    assertThat(drawing.coloring().field().orElseThrow().value(2)).isCloseTo(1, within(0.02));
  }

  @Test
  void thePlaneGrowsUnderItsPoints() {
    try (var plane = new Hand(Editor.on(Canvas.plane()))) {
      plane.click(0, 0, 30, 40);
      assertThat(plane.editor().drawing().mesh().orElseThrow().bounds().getMax().getY())
          .isGreaterThan(40);
      plane.editor().setTool(Tool.REGIONS);
      assertThat(plane.notice(Severity.ERROR)).contains("only a mesh");
    }
  }
}
