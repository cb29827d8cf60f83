package org.geoconic.render.window.internal.camera;

import java.util.function.UnaryOperator;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.StandardView;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.render.internal.BoundingBall;
import org.geoconic.render.window.internal.gl.Turntable;
import org.geoconic.render.window.internal.gl.ViewArea;

/** The camera's commands. Those that would tilt the plane do nothing there. */
public record Views(Editor editor) {
  /** Shows everything from the same direction: on the plane, the curves if there are any. */
  public void fit() {
    move(this::fitted);
  }

  /** Goes back to the view that a surface opens with, but keeps the up axis. */
  public void home() {
    boolean zUp = isZUp();

    editor.resetViewpoint();
    if (zUp != isZUp()) {
      turnOtherAxisUp();
    }
    if (isOrthographic()) {
      fit();
    }
  }

  public void show(StandardView side) {
    turn(pose -> fitted(pose.from(side)));
  }

  public void toggleOrthographic() {
    if (canTurn()) {
      editor.setOrthographic(!isOrthographic());
    }
  }

  public void turnOtherAxisUp() {
    turn(pose -> Turntable.withOtherAxisUp(pose, BoundingBall.of(editor.drawing())));
  }

  public boolean isOrthographic() {
    return editor.drawing().isOrthographic();
  }

  public boolean isZUp() {
    return editor.viewpoint().filter(Turntable::isZUp).isPresent();
  }

  public boolean canTurn() {
    return !editor.drawing().hasGrid();
  }

  private Viewpoint fitted(Viewpoint pose) {
    Drawing drawing = editor.drawing();
    if (!drawing.hasGrid()) {
      return pose.fitting(drawing, ViewArea.ASPECT);
    }
    Drawing curves = Drawing.empty().plusStrokes(drawing.strokes());
    return Turntable.levelled(pose)
        .fitting(drawing.strokes().isEmpty() ? drawing : curves, ViewArea.ASPECT);
  }

  private void turn(UnaryOperator<Viewpoint> change) {
    if (canTurn()) {
      move(change);
    }
  }

  private void move(UnaryOperator<Viewpoint> change) {
    editor.viewpoint().map(change).ifPresent(editor::moveViewpoint);
  }
}
