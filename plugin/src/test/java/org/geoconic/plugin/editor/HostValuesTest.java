package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.editor.Notice.Severity;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Seed.Choice;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.trim.Segmentation;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A host puts curves in and takes the work out. */
@Timeout(60)
class HostValuesTest {
  private static final CurveStyle LOOP = CurveStyle.DEFAULT.withScheme("polygon").withClosed(true);

  private final MeshCanvas grid = Canvas.of(Shapes.grid(4));
  @AutoClose private final Hand hand = new Hand(Editor.on(grid));
  private final Editor editor = hand.editor();
  private final List<String> warnings = new ArrayList<>();

  @Test
  void givenCurvesCanBeEditedAndComeBackAsValues() {
    editor.setCurves(grid, List.of(square(grid, 0.5, 2.5)));
    hand.drag(2.5, 2.5, 2.5, 3.5);
    editor.setTool(Tool.REGIONS);
    editor.nameRegion(1, "patch");
    editor.chooseRegion(1, Choice.REMOVE);

    PlacedStep<MeshPoint> work = work();
    assertThat(work.curves(warnings::add).get(0).length())
        .isCloseTo(2 + 3 + Math.sqrt(5) + 2, within(1e-9));
    Segmentation regions = work.segment(warnings::add);
    assertThat(regions.regions().get(1).name()).isEqualTo("patch");
    assertThat(regions.regions().get(1).area()).isCloseTo(5, within(1e-9));
    assertThat(work.piece(regions).mesh().area()).isCloseTo(11, within(1e-9));
    assertThat(warnings).isEmpty();
  }

  @Test
  void givingCurvesIsOneStepAndAValueOutlivesEdits() {
    editor.setCurves(grid, List.of(square(grid, 0.5, 1.5), square(grid, 2.5, 3.5)));
    editor.setCapped(true);
    PlacedStep<MeshPoint> kept = work();
    editor.undo();
    editor.undo();
    assertThat(hand.pointCounts()).isEmpty();
    assertThat(hand.state().canUndo()).isFalse();
    editor.setStep(kept);
    assertThat(hand.pointCounts()).containsExactly(4, 4);
    assertThat(work()).isEqualTo(kept);
  }

  @Test
  void afterACutCurvesBelongOnWhatIsLeft() {
    editor.setCurves(grid, List.of(square(grid, 0.5, 3)));
    editor.applyCut();
    editor.setCurves(grid, List.of(square(grid, 1, 2)));
    assertThat(hand.notice(Severity.ERROR)).contains("another surface");
    assertThat(hand.pointCounts()).isEmpty();

    Canvas<MeshPoint> rest = work().canvas();
    editor.setCurves(rest, List.of(square(rest, 1, 2)));
    assertThat(hand.length()).isCloseTo(4, within(1e-9));
  }

  @Test
  void aPointOfNoFaceIsRefused() {
    editor.setCurves(grid, List.of(new Sketch<>(List.of(new MeshPoint(999, 1, 1, 1)), LOOP)));
    assertThat(hand.notice(Severity.ERROR)).contains("999");
    assertThat(hand.state().canUndo()).isFalse();
  }

  @Test
  void thePlaneTakesCurvesFarFromItsFirstSquare() {
    try (var flat = new Hand(Editor.on(Canvas.plane()))) {
      flat.editor().setCurves(Canvas.plane(), List.of(square(Canvas.plane(), 50, 60)));
      assertThat(flat.length()).isCloseTo(40, within(1e-9));
      assertThat(flat.editor().step(Vector2D.class)).isPresent();
      assertThat(flat.editor().step(MeshPoint.class)).isEmpty();

      flat.editor().setCurves(Canvas.plane(), List.of(new Sketch<>(List.of(Vector2D.NaN), LOOP)));
      assertThat(flat.notice(Severity.ERROR)).contains("finite");
    }
  }

  private PlacedStep<MeshPoint> work() {
    hand.state();
    return editor.step(MeshPoint.class).orElseThrow();
  }

  private static <P> Sketch<P> square(Canvas<P> canvas, double low, double high) {
    return new Sketch<>(
        Stream.of(low + "," + low, high + "," + low, high + "," + high, low + "," + high)
            .map(canvas::parse)
            .toList(),
        LOOP);
  }
}
