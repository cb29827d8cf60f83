package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geoconic.plugin.editor.Hand.at;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Threads;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.SceneFiles;
import org.geoconic.plugin.scene.Step;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each tool and switch leaves solving to the executor, and can be undone, saved and recovered. */
class EveryEditTest {
  private static final TriangleMesh MESH = mesh();

  @TempDir Path folder;

  @BeforeEach
  void runTasksOnTheSpot() {
    Threads.use(Runnable::run);
  }

  @AfterEach
  void restore() {
    Threads.useDefault();
  }

  static Stream<Named<Consumer<Editor>>> edits() {
    return Stream.of(
        named("part", with(Tool.PART, editor -> editor.click(at(0, 3.5)))),
        named("slice", with(Tool.SLICE, editor -> stroke(editor, -2, 2.2, 2, 2))),
        named(
            "freehand",
            with(
                Tool.FREEHAND,
                editor -> stroke(editor, -0.4, 2, 0, 1.7, 0.4, 2, 0, 2.5, -0.4, 2.02))),
        named(
            "girth",
            with(Tool.MEASURE, editor -> editor.click(at(0.1, 1.36)))
                .andThen(editor -> editor.curves().addGirth())),
        named("drag", editor -> stroke(editor, 0.8, 0.8, 0.7, 0.9)),
        named("corner", editor -> editor.doubleClick(at(0.8, 0.8))),
        named(
            "straight",
            with(Tool.DRAW, editor -> editor.click(at(0.8, 0.8)))
                .andThen(editor -> editor.curves().toggleStraight())),
        named("through points", editor -> editor.curves().setKind(CurveKind.THROUGH_POINTS)),
        named("along features", editor -> editor.curves().setKind(CurveKind.ALONG_FEATURES)),
        named("weight", editor -> editor.curves().setWeight(3)),
        named("name", editor -> editor.curves().rename(0, "\"鼻\"")),
        named("offset", editor -> editor.curves().setOffsets(0, 0.1)),
        named("labels", editor -> editor.curves().fromLabels("half")),
        named("cap", editor -> editor.setCapped(true)),
        named("thicken", editor -> editor.cutting().setThickness(-0.05)),
        named("tidy", editor -> editor.cutting().setTidy(true)),
        named("least area", editor -> editor.cutting().setMinArea(0.001)),
        named("cross", editor -> editor.cutting().setHoles(Holes.CROSS)),
        named("solid", editor -> editor.cutting().makeSolid()));
  }

  @ParameterizedTest
  @MethodSource("edits")
  void holds(Consumer<Editor> edit) throws IOException {
    Path scene = folder.resolve("scene.json");
    Step<MeshPoint> edited;
    double area;
    try (Hand user = opened()) {
      Editor editor = user.editor();
      editor.open(SurfaceSource.parse("sample:snowman"));
      user.rectangle(-0.8, 0.3, 0.8, 0.8);
      editor.setLayer(Layer.CUT_PREVIEW, true);
      Step<MeshPoint> before = user.placed().step();

      List<Runnable> held = new ArrayList<>();
      Threads.use(held::add);
      edit.accept(editor);
      EditorState waiting = editor.state();
      assertThat(waiting.isBusy() || waiting.work().orElseThrow().forecast().isEmpty())
          .as("nothing is solved on the caller's thread")
          .isTrue();
      runTasksOnTheSpot();
      held.forEach(Runnable::run);
      edited = user.placed().step();
      assertThat(edited).as(user.state().notice().toString()).isNotEqualTo(before);
      area = user.forecast().area();
      assertThat(area).as(user.forecast().summary()).isPositive();

      editor.undo();
      assertThat(editor.step().orElseThrow().step()).isEqualTo(before);
      editor.redo();
    }
    try (Hand user = opened()) {
      user.editor().recover();
      assertThat(user.placed().step()).isEqualTo(edited);
      user.editor().applyCut();
      user.editor().save(scene);
      assertThat(user.area()).isEqualTo(area);
      PlacedStep<?> replayed = SceneFiles.read(scene).replay(Canvas.of(MESH), warning -> {});
      assertThat(replayed.step()).isEqualTo(user.placed().step());
      assertThat(Shapes.positions(((MeshCanvas) replayed.canvas()).mesh()))
          .isEqualTo(Shapes.positions(((MeshCanvas) user.placed().canvas()).mesh()));
    }
  }

  private Hand opened() {
    var user = new Hand(Editor.create(name -> MESH));
    user.editor().keepCopiesIn(folder.resolve("copies"));
    return user;
  }

  private static TriangleMesh mesh() {
    TriangleMesh mesh = Figures.holedSnowman();
    int[] halves = new int[mesh.faceCount()];
    Arrays.setAll(halves, face -> mesh.position(new MeshPoint(face, 1, 1, 1)).getY() > 2 ? 5 : 0);
    return mesh.withChannel(LabelChannel.of("half", Channel.Domain.FACE, halves));
  }

  private static Consumer<Editor> with(Tool tool, Consumer<Editor> use) {
    return editor -> {
      editor.setTool(tool);
      use.accept(editor);
    };
  }

  private static void stroke(Editor editor, double... xy) {
    editor.grab(at(xy[0], xy[1]));
    for (int i = 2; i < xy.length; i += 2) {
      editor.drag(at(xy[i], xy[i + 1]));
    }
    editor.release();
  }
}
