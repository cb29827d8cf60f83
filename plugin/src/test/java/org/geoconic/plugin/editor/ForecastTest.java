package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.editor.EditorState.CurveState;
import org.geoconic.plugin.editor.Notice.Severity;
import org.geoconic.plugin.scene.Seed;
import org.geoconic.testing.Measure;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is said of a cut before it is made, and what is left after it. */
class ForecastTest {
  @TempDir Path folder;

  @Test
  void aCappedHatIsASolidOfTheVolumeThatIsExported() throws IOException {
    try (Hand user = Hand.on(Figures.snowman())) {
      user.editor().setTool(Tool.SLICE);
      user.drag(-1, 3.4, 1, 3.4);
      assertThat(user.forecast().summary()).isEqualTo("An open surface, not a solid");
      user.editor().setCapped(true);
      double volume = user.forecast().volume().orElseThrow();
      assertThat(volume).isCloseTo(2 * Math.PI * 0.125 / 3, withinPercentage(4));
      assertThat(user.forecast().isSolid()).isTrue();
      assertThat(user.editor().drawing().mesh().orElseThrow().boundaryLoopCount()).isZero();
      user.editor().export(Export.TRIMMED_MESH, folder.resolve("hat.stl"));
      assertThat(user.notice(Severity.INFO)).contains("a solid of volume 0.2");
      assertThat(Measure.volume(Meshes.read(folder.resolve("hat.stl"))))
          .isCloseTo(volume, within(1e-6));
    }
  }

  @Test
  void aShellIsForeseenAndIsNotThickenedTwice() {
    try (Hand user = Hand.on(Figures.tube())) {
      user.editor().setTool(Tool.SLICE);
      user.drag(-2, 2.5, 2, 2.5);
      user.editor().cutting().setThickness(0.1);
      assertThat(user.forecast().volume().orElseThrow())
          .isCloseTo(2.5 * Math.PI * (1.1 * 1.1 - 1), withinPercentage(2));
      user.editor().applyCut();
      assertThat(user.work().finishing().thickness()).isEmpty();
      user.editor().cutting().setThickness(Double.NaN);
      assertThat(user.notice(Severity.ERROR)).contains("NaN");
    }
  }

  @Test
  void aPieceWithAHoleIsNoSolidUntilThatIsFilled() {
    try (Hand user = Hand.on(Figures.holedSnowman())) {
      user.editor().setTool(Tool.SLICE);
      user.drag(-2, 0.7, 2, 0.7);
      user.click(0.9, -0.3);
      user.editor().setCapped(true);
      assertThat(user.forecast().isSolid()).isFalse();
      assertThat(user.forecast().isOpenAtHoles()).isTrue();
      user.editor().export(Export.TRIMMED_MESH, folder.resolve("body.stl"));
      assertThat(user.notice(Severity.WARNING)).containsOnlyOnce("not a solid");
      user.editor().cutting().makeSolid();
      assertThat(user.forecast().isSolid()).isTrue();
      assertThat(user.work().holeCount()).isEqualTo(1);
    }
  }

  @Test
  void aLoopThatSkirtsAHoleSaysHowToCrossIt() {
    try (Hand user = Hand.on(Shapes.ring())) {
      user.editor().restyle(style -> style.withScheme("polygon"));
      user.rectangle(0.5, 0.5, 2.5, 1.4);
      assertThat(user.notice(Severity.WARNING)).contains("rim of a hole", "Cross");
      user.editor().cutting().setHoles(Holes.CROSS);
      assertThat(user.forecast().area()).isCloseTo(2 * 0.9 - 0.4, within(1e-9));
      assertThat(user.state().notice()).isEmpty();
      user.editor().cutting().setHoles(Holes.FILL);
      assertThat(user.forecast().area()).isCloseTo(2 * 0.9, within(1e-9));
    }
  }

  @Test
  void aLoopAcrossTheFrontOfALimbEnclosesAlmostNothing() {
    try (Hand user = Hand.on(Figures.tube())) {
      user.click(-0.8, 3, -0.3, 2.85, 0.3, 2.9, 0.8, 3, -0.8, 3);
      assertThat(user.notice(Severity.WARNING)).startsWith("Curve 1 encloses almost nothing");
      user.editor().setTool(Tool.REGIONS);
      user.editor().chooseRegion(1, Seed.Choice.KEEP);
      assertThat(user.state().notice()).as("once it is chosen").isEmpty();
    }
  }

  @Test
  void aCutThatWouldFailSaysWhy() {
    try (Hand user = Hand.on(Shapes.grid(4))) {
      user.click(1, 1);
      assertThat(user.forecast().summary()).isEqualTo("No cut: there is no curve to cut along");
      user.click(2, 1, 3, 2);
      assertThat(user.forecast().summary()).startsWith("No cut: curve 1 separates nothing");
      assertThat(user.forecast().faceCount()).isZero();
    }
  }

  @Test
  void aSmallRoundLoopAndANarrowBandAreNoCauseForDoubt() {
    try (Hand user = Hand.on(Figures.tube())) {
      user.rectangle(-0.2, 1, 0.2, 1.4);
      user.editor().setTool(Tool.SLICE);
      user.drag(-2, 3.3, 2, 3.3);
      user.drag(-2, 3.35, 2, 3.35);
      assertThat(user.regionAreas()).hasSize(4);
      assertThat(user.state().notice()).isEmpty();
    }
  }

  @Test
  void aCutKeepsTheCurvesNamesAndSwitchesThatSurviveIt() {
    try (Hand user = Hand.onGrid()) {
      Editor editor = user.editor();
      user.rectangle(0.5, 0.5, 3.5, 3.5);
      user.rectangle(1, 1, 2, 2);
      editor.curves().rename(1, "window");
      editor.setTool(Tool.REGIONS);
      user.click(3, 3, 1.5, 1.4);
      editor.nameRegion(2, "pane");
      editor.cutting().setTidy(true);
      editor.applyCut();
      editor.setTool(Tool.REGIONS);
      assertThat(user.work().curves()).extracting(CurveState::name).containsExactly("window");
      assertThat(user.region("pane").area()).isCloseTo(1, within(1e-9));
      assertThat(user.area()).isCloseTo(9, within(1e-9));
      assertThat(user.work().isTidy()).isTrue();
    }
  }

  @Test
  void theStretchOfACurveThatPartsTwoNamesSurvives() {
    try (Hand user = Hand.onGrid()) {
      Editor editor = user.editor();
      user.rectangle(0.5, 0.5, 3.5, 3.5);
      user.click(0.01, 1.5, 3.99, 1.5);
      editor.setTool(Tool.REGIONS);
      user.click(2, 1, 2, 3);
      editor.nameRegion(0, "upper");
      editor.applyCut();
      editor.setTool(Tool.REGIONS);
      assertThat(user.regionAreas()).hasSize(2);
      assertThat(user.region("upper").area()).isCloseTo(6, within(1e-3));
    }
  }

  @Test
  void namesFromTheListStayWithTheirRegionsWhenTheBorderMoves() {
    try (Hand user = Hand.on(Shapes.grid(16))) {
      user.editor().restyle(style -> style.withScheme("polygon"));
      user.rectangle(2, 2, 12, 12);
      user.editor().setTool(Tool.REGIONS);
      user.editor().nameRegion(1, "inside");
      user.editor().setTool(Tool.DRAW);
      user.drag(12, 12, 9.5, 9.5);
      user.drag(2, 2, 4.5, 4.5);
      user.editor().setTool(Tool.REGIONS);
      assertThat(user.region("inside").area()).isCloseTo(50, within(1e-9));
    }
  }

  @Test
  void eachPartGoesToAFileOfItsName() throws IOException {
    try (Hand user = Hand.on(Figures.snowman())) {
      user.editor().setTool(Tool.SLICE);
      user.drag(-2, 2.1, 2, 2.1);
      user.editor().nameRegion(0, "a/b");
      user.editor().nameRegion(1, "A b");
      user.editor().setCapped(true);
      user.editor().export(Export.PARTS, folder.resolve("man.stl"));
      assertThat(user.notice(Severity.INFO)).isEqualTo("Exported 2 parts (2 solids) to man-*.stl");
      double sum = 0;
      for (String name : List.of("man-a_b.stl", "man-A_b-2.stl")) {
        sum += Measure.volume(Meshes.read(folder.resolve(name)));
      }
      assertThat(sum).isCloseTo(Measure.volume(Figures.snowman()), withinPercentage(0.01));
    }
  }
}
