package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.editor.EditorState.RegionState;
import org.geoconic.plugin.editor.Notice.Severity;
import org.geoconic.plugin.find.Legends;
import org.geoconic.plugin.trim.RegionLabel;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Curves, labels, legends and channels, in and out. */
class ImportsTest {
  private static final int CELLS = 8;

  @TempDir Path folder;

  /** A sheet whose faces have the label 7 left of x = 3 and 21 right of it, stored as reals. */
  private static TriangleMesh labelled(IntPredicate cells) {
    TriangleMesh sheet = Shapes.grid(CELLS, CELLS, cells);
    return sheet.withChannel(
        RealChannel.of("Label", Channel.Domain.FACE, labels(sheet, 3).asDoubleStream().toArray()));
  }

  private static IntStream labels(TriangleMesh sheet, double border) {
    return IntStream.range(0, sheet.faceCount())
        .map(face -> sheet.position(new MeshPoint(face, 1, 1, 1)).getX() < border ? 7 : 21);
  }

  @Test
  void aBorderIsMovedAndTheLabelsAreSavedWithTheirNumbers() throws IOException {
    TriangleMesh sheet = labelled(cell -> true);
    try (Hand user = Hand.on(sheet)) {
      assertThat(user.work().labelSources()).containsExactly("Label");
      user.editor().curves().fromLabels("Label");
      assertThat(user.pointCounts()).containsExactly(2);
      user.editor().setSnap(Snap.BORDERS, true);
      user.drag(3, 0, 4, 0);
      user.drag(3, CELLS, 4, CELLS);
      assertThat(exported(user)).containsExactly(labels(sheet, 4).toArray());
    }
  }

  @Test
  void aLabelThatADragLosesIsNamed() {
    try (Hand user = Hand.on(labelled(cell -> true))) {
      user.editor().curves().fromLabels("Label");
      user.drag(3, 0, 0.1, 0);
      user.drag(3, CELLS, 0.1, CELLS);
      assertThat(user.notice(Severity.WARNING)).contains("Label 7 is left out");
    }
  }

  @ParameterizedTest
  @EnumSource(Holes.class)
  void labelsComeBackWhateverCurvesDoAtHoles(Holes holes) throws IOException {
    TriangleMesh sheet = labelled(cell -> cell != 26 && cell != 27);
    Path file = folder.resolve("given.txt");
    Files.write(file, labels(sheet, 3).mapToObj(String::valueOf).toList());
    try (Hand user = Hand.on(sheet)) {
      user.editor().cutting().setHoles(holes);
      user.editor().curves().fromLabels(file);
      assertThat(exported(user)).containsExactly(labels(sheet, 3).toArray());
      user.editor().curves().fromLabels("Label");
      assertThat(exported(user)).containsExactly(labels(sheet, 3).toArray());
    }
  }

  @Test
  void labelsOfVerticesComeBackForVerticesEvenAfterACut() throws IOException {
    TriangleMesh sheet = Shapes.grid(CELLS);
    Path file = folder.resolve("vertices.txt");
    List<String> given =
        IntStream.range(0, sheet.vertexCount())
            .mapToObj(vertex -> sheet.vertex(vertex).getX() < 2.5 ? "7" : "21")
            .toList();
    try (Hand user = Hand.on(sheet)) {
      user.editor().curves().fromLabels(Files.write(folder.resolve("given.txt"), given));
      user.editor().export(Export.VERTEX_LABELS, file);
      user.state();
      assertThat(Files.readAllLines(file)).isEqualTo(given);
      user.editor().applyCut();
      user.editor().export(Export.VERTEX_LABELS, file);
      user.state();
      assertThat(Files.readAllLines(file))
          .isEqualTo(given.stream().map(label -> label.replace("21", "-1")).toList());
    }
  }

  @Test
  void namesGoOutInALegendAndComeBackWithTheLabels() {
    Path file = folder.resolve("teeth.txt");
    try (Hand user = Hand.on(labelled(cell -> true));
        Hand next = Hand.on(Shapes.grid(CELLS))) {
      user.editor().curves().fromLabels("Label");
      user.editor().setTool(Tool.REGIONS);
      user.editor().nameRegion(1, "臼齿, upper");
      user.editor().export(Export.LABELS_WITH_LEGEND, file);
      assertThat(user.notice(Severity.INFO)).endsWith("teeth.txt and teeth-legend.csv");
      next.editor().curves().fromLabels(file);
      next.editor().setTool(Tool.REGIONS);
      assertThat(next.region("臼齿, upper").area()).isCloseTo(3 * CELLS, within(1e-6));
      assertThat(next.region("臼齿, upper").color()).isEqualTo(user.region("臼齿, upper").color());
    }
  }

  @Test
  void aLegendNamesLabelsAndNumbersNamedRegions() throws IOException {
    Path legend = folder.resolve("legend.csv");
    Legends.write(
        List.of(RegionLabel.of(21).withName("gum"), RegionLabel.of(36).withName("molar")), legend);
    TriangleMesh sheet = labelled(cell -> true);
    try (Hand user = Hand.on(sheet)) {
      user.editor().curves().readLegend(legend);
      assertThat(user.notice(Severity.ERROR)).contains("legend.csv has neither");
      user.editor().curves().fromLabels("Label");
      user.editor().setTool(Tool.REGIONS);
      user.editor().nameRegion(1, "molar");
      user.editor().curves().readLegend(legend);
      assertThat(exported(user))
          .containsExactly(labels(sheet, 3).map(old -> old == 7 ? 36 : old).toArray());
      user.editor().setTool(Tool.REGIONS);
      assertThat(user.work().regions())
          .extracting(RegionState::name)
          .containsExactly("gum", "molar");
    }
  }

  @Test
  void regionsThatWereExportedAsAMeshCanBeTracedAgain() {
    Path file = folder.resolve("regions.obj");
    try (Hand user = Hand.onGrid();
        var next = new Hand(Editor.create(name -> Shapes.cube()))) {
      user.rectangle(1, 1, 3, 2);
      user.editor().setTool(Tool.REGIONS);
      user.editor().nameRegion(1, "door");
      user.editor().export(Export.REGIONS, file);
      user.state();
      next.editor().open(SurfaceSource.of(file));
      next.editor().curves().fromLabels(next.work().labelSources().get(0));
      next.editor().setTool(Tool.REGIONS);
      assertThat(next.region("door").area()).isCloseTo(2, withinPercentage(10));
    }
  }

  @Test
  void aFileThatDoesNotFitChangesNothing() throws IOException {
    try (Hand user = Hand.onGrid()) {
      user.editor().curves().fromLabels(Files.writeString(folder.resolve("few.txt"), "1\n2\n"));
      assertThat(user.notice(Severity.ERROR)).contains("few.txt", "2 labels", "32 faces");
      user.editor().curves().importFrom(folder.resolve("absent.obj"));
      assertThat(user.notice(Severity.ERROR)).contains("absent.obj");
      assertThat(user.state().canUndo()).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"obj", "vtk", "dxf", "csv", "json"})
  void curvesThatWereExportedComeBackAsEditableOnes(String extension) {
    Path file = folder.resolve("curves." + extension);
    try (Hand user = Hand.on(Shapes.grid(4));
        Hand next = Hand.on(Shapes.grid(4))) {
      user.rectangle(1, 1, 3, 3);
      user.editor().restyle(style -> style.withLevels(5));
      user.click(0.2, 0.2, 3.2, 0.2);
      user.editor().restyle(style -> style.withScheme("polygon"));
      user.editor().export(Export.CURVES, file);
      user.state();
      next.editor().curves().importFrom(file);
      assertThat(next.pointCounts()).hasSize(2).allMatch(count -> count <= 12);
      assertThat(next.work().curves())
          .extracting(curve -> curve.style().isClosed())
          .containsExactly(true, false);
      assertThat(next.length()).isCloseTo(user.length(), withinPercentage(0.5));
    }
  }

  @Test
  void theMeshIsColouredByAChannelBeforeAndAfterACut() {
    TriangleMesh sheet = labelled(cell -> true);
    try (Hand user = Hand.on(sheet)) {
      user.editor().colorBy(Optional.of(sheet.channels().get(0)));
      user.rectangle(1, 1, 5, 5);
      assertThat(user.editor().drawing().coloring().title()).isEqualTo("Label");
      user.editor().applyCut();
      assertThat(user.work().coloredBy().map(Channel::name)).contains("Label");
      assertThat(user.editor().drawing().coloring().title()).isEqualTo("Label");
      user.editor().colorBy(Optional.empty());
      user.state();
      assertThat(user.editor().drawing().coloring()).isEqualTo(Coloring.OWN);
    }
  }

  private int[] exported(Hand user) throws IOException {

    Path file = folder.resolve("labels.txt");
    user.editor().export(Export.LABELS, file);
    assertThat(user.state().notice().orElseThrow().text()).startsWith("Exported");
    return Files.readAllLines(file).stream().mapToInt(Integer::parseInt).toArray();
  }
}
