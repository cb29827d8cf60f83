package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.editor.internal.shape.Lines;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.testing.Shapes;

/** A user who looks down on z = 0, where a pixel is 0.01 wide, and waits for each result. */
record Hand(Editor editor) implements AutoCloseable {
  /** On the 4 x 4 grid, drawing straight sides. */
  static Hand onGrid() {
    var hand = new Hand(Editor.on(Canvas.of(Shapes.grid(4))));
    hand.editor.restyle(style -> style.withScheme("polygon"));
    return hand;
  }

  /** On a mesh, with the cut previewed as the window does. */
  static Hand on(TriangleMesh mesh) {
    var hand = new Hand(Editor.on(Canvas.of(mesh)));
    hand.editor.setLayer(Layer.CUT_PREVIEW, true);
    return hand;
  }

  static Aim at(double x, double y) {
    return new Aim(new Ray(Vector3D.of(x, y, 10), Vector3D.Unit.MINUS_Z), 0.001);
  }

  void click(double... xy) {
    for (int i = 0; i < xy.length; i += 2) {
      editor.click(at(xy[i], xy[i + 1]));
      state();
    }
  }

  /** Draws a loop with these opposite corners. */
  void rectangle(double left, double bottom, double right, double top) {
    click(left, bottom, right, bottom, right, top, left, top, left, bottom);
  }

  /** Grabs at the first place, and moves through the others without waiting. */
  void drag(double... xy) {
    state();
    assertThat(editor.grab(at(xy[0], xy[1]))).as("a handle is there").isTrue();
    for (int i = 2; i < xy.length; i += 2) {
      editor.drag(at(xy[i], xy[i + 1]));
    }
    editor.release();
  }

  EditorState state() {
    try {
      editor.awaitIdle();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
    return editor.state();
  }

  EditorState.Work work() {
    return state().work().orElseThrow();
  }

  String hintAt(double x, double y) {
    editor.hover(at(x, y));
    return state().hint();
  }

  String notice(Notice.Severity severity) {
    Notice notice = state().notice().orElseThrow();
    assertThat(notice.severity()).as(notice.text()).isEqualTo(severity);
    return notice.text();
  }

  List<Integer> pointCounts() {
    return work().curves().stream().map(EditorState.CurveState::pointCount).toList();
  }

  List<Double> regionAreas() {
    return work().regions().stream().map(EditorState.RegionState::area).toList();
  }

  EditorState.RegionState region(String name) {
    return work().regions().stream().filter(row -> row.name().equals(name)).findAny().orElseThrow();
  }

  EditorState.Forecast forecast() {
    return work().forecast().orElseThrow();
  }

  PlacedStep<MeshPoint> placed() {
    state();
    return editor.step(MeshPoint.class).orElseThrow();
  }

  /** Returns where a curve's control points are. */
  List<Vector3D> points(int curve) {
    PlacedStep<MeshPoint> work = placed();
    return Lines.of(work.canvas().surface(), work.step().curves().get(curve).points());
  }

  double length() {
    return work().curves().get(0).length().orElseThrow();
  }

  /** Returns the first curve as it is drawn. */
  List<Vector3D> line() {
    state();
    return editor.drawing().strokes().stream()
        .filter(stroke -> stroke.color() == Palette.curve(0))
        .map(Stroke::points)
        .findFirst()
        .orElse(List.of());
  }

  double area() {
    state();
    return editor.drawing().mesh().orElseThrow().area();
  }

  @Override
  public void close() {
    editor.close();
  }
}
