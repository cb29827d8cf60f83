package org.geoconic.samples.javafx;

import java.io.IOException;
import java.nio.file.Path;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.samples.SampleMeshes;

/**
 * Draws on a mesh in JavaFX. Click to add points, drag them, and click the first to close the loop;
 * X cuts, Z undoes, and a drag anywhere else turns the mesh. The title says what to do next.
 */
public final class DrawOnMesh {
  private final Editor editor;
  private final Stage stage;
  private final DrawingView view = new DrawingView();
  private boolean holding;
  private double lastX;

  DrawOnMesh(Editor editor, Stage stage) {
    this.editor = editor;
    this.stage = stage;
  }

  /** Takes a mesh file, or nothing for the rabbit. */
  public static void main(String[] args) throws IOException {
    TriangleMesh mesh =
        args.length > 0 ? Meshes.read(Path.of(args[0])) : SampleMeshes.named(SampleMeshes.DEMO);
    Platform.startup(() -> new DrawOnMesh(Editor.on(Canvas.of(mesh)), new Stage()).show());
  }

  void show() {
    Scene scene = view.scene();
    editor.onChange(() -> Platform.runLater(this::repaint));
    scene.setOnMouseMoved(event -> editor.hover(view.aim(event)));
    scene.setOnMousePressed(this::press);
    scene.setOnMouseDragged(this::drag);
    scene.setOnMouseReleased(this::release);
    scene.setOnKeyPressed(this::type);
    stage.setOnHidden(event -> editor.close());
    stage.setScene(scene);
    stage.show();
    repaint();
  }

  private void repaint() {
    editor.viewpoint().ifPresent(viewpoint -> view.show(editor.drawing(), viewpoint));
    stage.setTitle(editor.state().hint());
  }

  private void press(MouseEvent event) {
    holding = editor.grab(view.aim(event));
    lastX = event.getX();
  }

  private void drag(MouseEvent event) {
    if (holding) {
      editor.drag(view.aim(event));
    } else {
      editor.moveViewpoint(view.turned((lastX - event.getX()) / 100));
    }
    lastX = event.getX();
  }

  private void release(MouseEvent event) {
    if (event.isStillSincePress()) {
      editor.click(view.aim(event));
    }
    editor.release();
  }

  private void type(KeyEvent event) {
    switch (event.getCode()) {
      case X -> editor.applyCut();
      case Z -> editor.undo();
      case ENTER -> editor.startCurve();
      case DELETE, BACK_SPACE -> editor.deletePoint();
      default -> {}
    }
  }
}
