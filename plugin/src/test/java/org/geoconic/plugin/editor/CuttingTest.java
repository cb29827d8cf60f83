package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.editor.Hand.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.editor.EditorState.RegionState;
import org.geoconic.plugin.editor.Notice.Severity;
import org.geoconic.plugin.scene.Seed.Choice;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two squares that overlap on the grid, making regions of area 9, 3, 3 and 1. */
@Timeout(120)
class CuttingTest {
  @AutoClose private final Hand hand = Hand.onGrid();
  private final Editor editor = hand.editor();

  @BeforeEach
  void drawSquares() {
    hand.rectangle(0.5, 0.5, 2.5, 2.5);
    hand.rectangle(1.5, 1.5, 3.5, 3.5);
    editor.setTool(Tool.REGIONS);
  }

  @ParameterizedTest
  @CsvSource({
    "NONE, NONE, 7",
    "KEEP, NONE, 1",
    "REMOVE, NONE, 15",
    "KEEP, KEEP, 10",
    "KEEP, REMOVE, 1",
    "REMOVE, REMOVE, 6"
  })
  void theCutKeepsWhatWasForeseen(Choice middle, Choice outside, double area) {
    editor.chooseRegion(3, middle);
    editor.chooseRegion(0, outside);
    assertThat(keptArea()).isCloseTo(area, within(1e-9));
    editor.applyCut();
    assertThat(hand.area()).isCloseTo(area, within(1e-9));
  }

  @Test
  void clicksKeepRemoveAndTakeBack() {
    editor.click(at(2, 2));
    assertThat(keptArea()).isCloseTo(1, within(1e-9));
    assertThat(greyArea(editor.drawing())).isCloseTo(15, within(1e-9));
    editor.secondaryClick(at(2.2, 1.8));
    assertThat(keptArea()).isCloseTo(15, within(1e-9));
    editor.secondaryClick(at(2, 2));
    assertThat(hand.work().regions()).allMatch(region -> region.choice() == Choice.NONE);
    assertThat(greyArea(editor.drawing())).isZero();
  }

  @Test
  void undoingACutPutsTheCurvesBackOnTheirOwnMesh() {
    editor.setTool(Tool.DRAW);
    List<Vector3D> line = hand.line();
    TriangleMesh whole = editor.drawing().mesh().orElseThrow();
    // Nothing here waits: the clicks are for the cut's result.
    editor.applyCut();
    editor.click(at(0.7, 0.7));
    editor.click(at(1.2, 0.7));
    assertThat(hand.pointCounts()).containsExactly(2);
    assertThat(hand.work().cutCount()).isEqualTo(1);

    for (int step = 0; step < 3; step++) {
      editor.undo();
    }
    assertThat(hand.line()).isEqualTo(line);
    assertThat(editor.drawing().mesh()).containsSame(whole);
    hand.drag(0.5, 0.5, 0.5, 1);
    assertThat(hand.length()).isCloseTo(5.5 + Math.hypot(2, 0.5), within(1e-9));
  }

  @Test
  void aCurveThatSeparatesNothingIsRefusedUnlessItSlits() {
    editor.setTool(Tool.DRAW);
    editor.deleteCurve();
    editor.selectCurve(0);
    editor.setClosed(false);
    editor.setTool(Tool.REGIONS);
    assertThat(hand.state().hint()).contains("separates nothing");
    editor.applyCut();
    assertThat(hand.notice(Severity.ERROR)).contains("separates nothing");
    assertThat(hand.pointCounts()).containsExactly(4);
    editor.setSlit(true);
    editor.applyCut();
    assertThat(hand.area()).isCloseTo(16, within(1e-9));
    assertThat(editor.drawing().mesh().orElseThrow().boundaryLoopCount()).isEqualTo(2);
  }

  @Test
  void exportsHoldWhatIsShown(@TempDir Path folder) throws IOException {
    editor.nameRegion(3, "middle");
    editor.nameRegion(0, "middle");
    assertThat(hand.notice(Severity.ERROR)).contains("already named");
    editor.chooseRegion(3, Choice.KEEP);
    for (Export what : Export.values()) {
      editor.export(what, folder.resolve(what + "." + what.extensions().get(0)));
      assertThat(hand.notice(Severity.INFO)).startsWith("Exported");
    }
    assertThat(Meshes.read(folder.resolve("MESH.obj")).faceCount()).isEqualTo(32);
    assertThat(Meshes.read(folder.resolve("TRIMMED_MESH.obj")).area()).isCloseTo(1, within(1e-9));
    assertThat(Meshes.read(folder.resolve("REGIONS.obj")).attributes().groups())
        .hasSize(4)
        .contains("middle");
    assertThat(Files.readAllLines(folder.resolve("LABELS.txt"))).hasSize(32).startsWith("0");
    assertThat(Files.readAllLines(folder.resolve("CURVES.obj")))
        .filteredOn(l -> l.startsWith("l "))
        .hasSize(2);

    editor.export(Export.MESH, folder.resolve("mesh.doc"));
    assertThat(hand.notice(Severity.ERROR)).contains("mesh.doc");
    assertThat(folder.resolve("mesh.doc")).doesNotExist();
  }

  private double keptArea() {
    return hand.work().regions().stream()
        .filter(RegionState::isKept)
        .mapToDouble(RegionState::area)
        .sum();
  }

  private static double greyArea(Drawing drawing) {
    TriangleMesh mesh = drawing.mesh().orElseThrow();
    double area = 0;
    for (int face = 0; face < mesh.faceCount(); face++) {
      area += drawing.coloring().color(mesh, face, 0) == Palette.REMOVED ? mesh.area(face) : 0;
    }
    return area;
  }
}
