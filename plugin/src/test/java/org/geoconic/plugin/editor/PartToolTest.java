package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.geoconic.plugin.editor.Hand.at;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.editor.Notice.Severity;
import org.geoconic.plugin.scene.Step;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PartToolTest {
  private static final double TOP = Figures.HEAD_AREA + Figures.HAT_AREA;

  private final Hand user = Hand.on(Figures.snowman());
  private final Editor editor = user.editor();

  @BeforeEach
  void takeTool() {
    editor.setTool(Tool.PART);
  }

  @AfterEach
  void close() {
    user.close();
  }

  @Test
  void aClickKeepsThePartAndMoreClicksStepThroughTheChoices() {
    user.click(0, 3.5);
    int count = user.work().part().orElseThrow().choiceCount();
    List<Double> areas = new ArrayList<>();
    for (int choice = 0; choice < count; choice++) {
      assertThat(user.hintAt(0, 3.5)).startsWith("Choice " + (choice + 1) + " of " + count);
      areas.add(user.forecast().area());
      user.click(0, 3.5);
    }
    assertThat(areas)
        .anySatisfy(area -> assertThat(area).isCloseTo(Figures.HAT_AREA, withinPercentage(4)))
        .anySatisfy(area -> assertThat(area).isCloseTo(TOP, withinPercentage(4)));
    assertThat(user.forecast().area()).as("the first again").isEqualTo(areas.get(0));
  }

  @Test
  void placesAreAddedAndTakenOutAndTheNameStays() {
    editor.extendClick(at(0, 3.5));
    editor.namePart("top");
    editor.extendClick(at(0, 2));
    assertThat(user.region("top").area()).isCloseTo(TOP, withinPercentage(4));
    editor.undo();
    editor.secondaryClick(at(0, 2.4));
    assertThat(user.region("top").area()).isCloseTo(Figures.HAT_AREA, withinPercentage(4));
    assertThat(user.pointCounts()).hasSize(1);
  }

  @Test
  void aPartTakenOutOfANamedOneLeavesItTheName() {
    editor.click(at(0, 2));
    editor.extendClick(at(0, 3.5));
    editor.namePart("head");
    user.state();
    editor.cancel();
    editor.click(at(0, 3.5));
    editor.namePart("hat");
    assertThat(user.region("hat").area()).isCloseTo(Figures.HAT_AREA, withinPercentage(4));
    assertThat(user.region("head").area()).isCloseTo(Figures.HEAD_AREA, withinPercentage(4));
    assertThat(user.region("head").isKept()).isTrue();
  }

  @Test
  void deleteTakesTheLastPartAway() {
    user.click(0, 3.5);
    editor.deletePoint();
    assertThat(user.placed().step()).isEqualTo(Step.empty());
    editor.stepPart(1);
    assertThat(user.notice(Severity.ERROR)).contains("click a part");
  }

  @Test
  void aFaceOfABoxIsExactAndTheNextCurveIsStillAConic() {
    try (Hand other = Hand.on(Shapes.cube())) {
      other.editor().setTool(Tool.PART);
      other.click(0.3, 0.6);
      assertThat(other.forecast().area()).isCloseTo(1, within(1e-12));
      other.editor().setTool(Tool.DRAW);
      other.click(0.4, 0.5);
      assertThat(other.work().style()).isEqualTo(CurveStyle.DEFAULT);
    }
  }

  @Test
  void aSheetHasNoPart() {
    try (Hand other = Hand.on(Shapes.grid(4))) {
      other.editor().setTool(Tool.PART);
      other.click(1.3, 1.6);
      assertThat(other.notice(Severity.ERROR)).contains("no part here");
      assertThat(other.state().canUndo()).isFalse();
    }
  }
}
