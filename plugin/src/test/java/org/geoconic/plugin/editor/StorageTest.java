package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.editor.Hand.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.TJunctions;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.editor.Notice.Severity;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Scene;
import org.geoconic.plugin.scene.SceneFiles;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class StorageTest {
  @TempDir Path folder;
  private final List<Hand> hands = new ArrayList<>();
  private Path mesh;
  private Path scene;
  private Path copies;

  @BeforeEach
  void writeMesh() throws IOException {
    mesh = folder.resolve("grid.obj");
    scene = folder.resolve("scene.json");
    copies = folder.resolve("copies");
    Meshes.write(Shapes.grid(4), mesh);
  }

  @AfterEach
  void closeEditors() {
    hands.forEach(Hand::close);
  }

  private Hand start() {
    var hand = new Hand(Editor.create(name -> Shapes.grid(4)));
    hands.add(hand);
    hand.editor().keepCopiesIn(copies);
    return hand;
  }

  private Hand drawLoop() {
    Hand hand = start();
    hand.editor().open(SurfaceSource.of(mesh), scene);
    hand.rectangle(0.5, 0.5, 3.5, 3.5);
    return hand;
  }

  @Test
  void whatStandsAfterADragIsWhatTheSceneReplays() throws IOException {
    Meshes.write(Shapes.sphere(12), mesh);
    Hand hand = start();
    hand.editor().open(SurfaceSource.of(mesh));
    hand.rectangle(-0.5, -0.5, 0.5, 0.5);
    hand.editor().grab(at(0.5, 0.5));
    for (int move = 0; move < 300; move++) {
      hand.editor().drag(at(0.5 + 0.001 * move, 0.5 - 0.002 * move));
    }
    hand.editor().save(scene);
    List<Vector3D> drawn = hand.line();
    PlacedStep<?> replayed =
        SceneFiles.read(scene).replay(Canvas.of(Meshes.read(mesh)), warning -> {});
    assertThat(drawn).isEqualTo(firstCurve(replayed));
  }

  private static <P> List<Vector3D> firstCurve(PlacedStep<P> stage) {
    return stage.curves(warning -> {}).get(0).polyline().stream()
        .map(stage.canvas().surface()::position)
        .toList();
  }

  @Test
  void aSceneReopensAfterACutWithItsCamera() {
    Hand hand = drawLoop();
    var camera = new Viewpoint(Vector3D.of(1, 2, 9), Vector3D.of(2, 2, 0), Vector3D.Unit.PLUS_Y);
    hand.editor().applyCut();
    hand.rectangle(1.5, 1.5, 2.5, 2.5);
    hand.click(2, 1);
    hand.editor().setViewpoint(camera);
    hand.editor().save(scene);
    assertThat(hand.state().isModified()).isFalse();

    Hand again = start();
    again.editor().openScene(scene);
    // Each corner of the square of side 3 loses a third of a triangle with legs of 1.5.
    assertThat(again.area()).isEqualTo(hand.area()).isCloseTo(7.5, within(0.01));
    assertThat(again.line()).isEqualTo(hand.line());
    assertThat(again.pointCounts()).containsExactly(4, 1);
    assertThat(again.editor().viewpoint()).contains(camera);
    assertThat(again.state().notice()).isEmpty();
  }

  @Test
  void workIsModifiedExactlyWhileItDiffersFromTheFile() {
    Hand hand = drawLoop();
    hand.editor().save(scene);
    hand.click(3.5, 0.5);
    assertThat(hand.state().isModified()).as("selecting").isFalse();
    hand.editor().undo();
    assertThat(hand.state().isModified()).isTrue();
    hand.editor().redo();
    assertThat(hand.state().isModified()).isFalse();
  }

  @Test
  void aChangedMeshIsSnappedToWithAWarning() throws IOException {
    Hand hand = drawLoop();
    hand.editor().save(scene);
    double length = hand.length();
    Meshes.write(Shapes.renumbered(Shapes.grid(5), 1), mesh);
    hand.editor().openScene(scene);
    assertThat(hand.notice(Severity.WARNING)).contains("has changed");
    assertThat(hand.length()).isCloseTo(length, within(1e-9));
  }

  @Test
  void failuresLoseNothing() throws IOException {
    Hand hand = drawLoop();
    String original = Files.readString(mesh);
    hand.editor().open(SurfaceSource.of(folder.resolve("missing.obj")));
    assertThat(hand.notice(Severity.ERROR)).contains("missing.obj");
    hand.editor().openScene(mesh);
    assertThat(hand.notice(Severity.ERROR)).contains("grid.obj");
    hand.editor().save(folder.resolve("nowhere/scene.json"));
    assertThat(hand.notice(Severity.ERROR)).contains("nowhere");
    hand.editor().save(mesh);
    assertThat(hand.notice(Severity.ERROR)).contains("another name");
    hand.editor().export(Export.TRIMMED_MESH, folder.resolve("./grid.obj"));
    assertThat(hand.notice(Severity.ERROR)).contains("another name");

    assertThat(mesh).hasContent(original);
    assertThat(hand.pointCounts()).containsExactly(4);
    assertThat(hand.state().isModified()).isTrue();
    assertThat(hand.state().sceneFile()).contains(scene);
  }

  @Test
  void aSceneOnAMeshWithOpenTJunctionsStaysOnItWhenSavedAgain() {
    TriangleMesh unjoined =
        TriangleMesh.of(
            new double[] {0, 0, 0, 2, 0, 0, 1, 1, 0, 1, 0, 0, 1, -1, 0},
            new int[] {0, 1, 2, 0, 4, 3, 3, 4, 1});
    SurfaceSource source = SurfaceSource.parse("sample:joined");
    try (var hand = new Hand(Editor.create(name -> TJunctions.join(unjoined, Repair.STANDARD)))) {
      hand.editor().open(source);
      assertThat(hand.work().faceCount()).isEqualTo(4);
      hand.editor().open(Scene.on(source, Canvas.of(unjoined)));
      hand.editor().save(scene);
      hand.editor().openScene(scene);
      assertThat(hand.work().faceCount()).isEqualTo(3);
    }
  }

  @Test
  void aSlowOpenBlocksNobodyAndCanBeCancelled() {
    var gate = new Semaphore(0);
    var hand =
        new Hand(
            Editor.create(
                name -> {
                  gate.acquireUninterruptibly();
                  return Shapes.cube();
                }));
    hands.add(hand);
    hand.editor().open(SurfaceSource.parse("sample:slow"));
    hand.editor().click(at(0.5, 0.5));
    assertThat(hand.editor().state().task().orElseThrow().title()).isEqualTo("Opening sample:slow");
    hand.editor().cancel();
    hand.editor().open(SurfaceSource.of(mesh));
    gate.release();
    assertThat(hand.work().name()).isEqualTo("grid.obj");
    assertThat(hand.pointCounts()).isEmpty();
  }

  @Test
  void unsavedWorkIsOfferedOnceItsEditorHasGone() {
    Hand first = drawLoop();
    first.editor().applyCut();
    first.rectangle(1.5, 1.5, 2.5, 2.5);
    List<Vector3D> line = first.line();
    assertThat(start().state().recoverable()).isEmpty();
    first.close();

    Hand declining = start();
    assertThat(declining.state().recoverable().orElseThrow()).startsWith("grid.obj");
    declining.editor().discardAndClose();

    Hand second = start();
    second.editor().recover();
    assertThat(second.line()).isEqualTo(line);
    assertThat(second.state().isModified()).isTrue();
    assertThat(second.state().sceneFile()).contains(scene);
    second.editor().save(scene);
    second.state();
    assertThat(copies).isEmptyDirectory();
  }

  @Test
  void discardedWorkIsNotOffered() {
    drawLoop().editor().discardAndClose();
    assertThat(copies).isEmptyDirectory();
    drawLoop().close();
    start().editor().discardRecoverable();
    assertThat(copies).isEmptyDirectory();
  }

  @Test
  void aFolderThatCannotHoldCopiesIsOnlyAWarning() throws IOException {
    Files.writeString(copies, "a file in the way");
    Hand hand = start();
    hand.editor().open(SurfaceSource.of(mesh));
    hand.click(1, 1);
    assertThat(hand.notice(Severity.WARNING)).contains("crash", "copies");
    assertThat(hand.pointCounts()).containsExactly(1);
  }
}
