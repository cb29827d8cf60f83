package org.geoconic.samples.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.EditorState;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.gl.Turntable;
import org.geoconic.render.window.internal.gui.Box;
import org.geoconic.render.window.internal.gui.Brush;

/**
 * Someone at a {@link Desk}, who finds controls by their labels and can click only what is in
 * sight. A click, a drag, a key or a typed name counts as one action.
 */
final class User {
  private static final int STROKE_STEPS = 40;

  private final Desk desk;
  private int actions;

  /** Sits down at an editor that was started on a sample or a file. */
  User(Desk desk, String surface) throws Exception {
    this.desk = desk;
    desk.restart(SurfaceSource.parse(surface));
  }

  int actions() {
    return actions;
  }

  Editor editor() {
    return desk.editor();
  }

  EditorState.Work work() {
    return editor().state().work().orElseThrow();
  }

  PlacedStep<MeshPoint> step() {
    return editor().step(MeshPoint.class).orElseThrow();
  }

  TriangleMesh mesh() {
    return ((MeshCanvas) step().canvas()).mesh();
  }

  void press(String label) throws Exception {
    click(control(label));
  }

  void click(Vector3D place) throws Exception {
    click(sight(place));
  }

  void click(Input.Move at) throws Exception {
    act(to(at) + "mousedown 1 mouseup 1");
  }

  void drawLoop(List<Vector3D> points) throws Exception {
    for (Vector3D point : points) {
      click(point);
    }
    click(points.get(0));
  }

  void doubleClick(Vector3D place) throws Exception {
    act(to(sight(place)) + "mousedown 1 mouseup 1 mousedown 1 mouseup 1");
  }

  /** Clicks and types at once, before the editor can have answered the click. */
  void clickAndType(Vector3D place, String name) throws Exception {
    actions += 2;
    desk.send(to(sight(place)) + "mousedown 1 mouseup 1", name, "Return");
  }

  void drag(Input.Move from, Input.Move to) throws Exception {
    var middle = new Input.Move((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
    act(to(from) + "mousedown 1" + to(middle) + to(to) + "mouseup 1");
  }

  /** Draws round a place in one stroke, with a radius in the mesh's unit. */
  void circle(Vector3D centre, double radius) throws Exception {
    Input.Move middle = sight(centre);
    Vector3D place = mesh().position(mesh().nearest(centre));
    Vector3D across = ray(middle.x(), middle.y()).direction().orthogonal();
    double points = project(place.add(radius, across)).distance(middle);
    var stroke = new StringBuilder();
    for (int i = 0; i <= STROKE_STEPS; i++) {
      double angle = 2 * Math.PI * i / STROKE_STEPS;
      stroke.append(
          desk.to(middle.x() + points * Math.cos(angle), middle.y() + points * Math.sin(angle)));
      stroke.append(i == 0 ? "mousedown 1" : "");
    }
    act(stroke + "mouseup 1");
  }

  /** Clicks the field that follows a label, and enters a text. */
  void fill(String label, String text) throws Exception {
    pressAfter(label, 1);
    enter(text);
  }

  /** Clicks the text that comes so many after a label. */
  void pressAfter(String label, int count) throws Exception {
    assertThat(desk.texts()).contains(label);
    click(middle(desk.labels().get(desk.texts().lastIndexOf(label) + count)));
  }

  /** Turns the wheel, downward if the steps are positive. */
  void scroll(Input.Move at, int steps) throws Exception {
    act(to(at) + "click --delay 0 --repeat " + Math.abs(steps) + (steps > 0 ? " 5" : " 4"));
  }

  /** Lists the control points in sight, from the one that faces the eye most squarely. */
  List<Vector3D> handlesInSight() {
    Vector3D eye = editor().viewpoint().orElseThrow().eye();
    return step().step().curves().stream()
        .flatMap(curve -> curve.points().stream())
        .sorted(
            Comparator.comparingDouble(
                point ->
                    -Math.abs(
                        mesh().normal(point.face()).dot(eye.directionTo(mesh().position(point))))))
        .map(mesh()::position)
        .filter(this::sees)
        .toList();
  }

  void key(String key) throws Exception {
    act("key --delay 0 " + key);
  }

  /** Types a name and Enter. */
  void enter(String name) throws Exception {
    type(name, "Return");
  }

  void type(String name, String ending) throws Exception {
    actions++;
    desk.send("", name, ending);
  }

  void hover(Input.Move at) throws Exception {
    desk.send(to(at));
  }

  private void act(String commands) throws Exception {
    actions++;
    desk.send(commands);
  }

  private String to(Input.Move at) {
    return desk.to(at.x(), at.y());
  }

  /** Returns the middle of the topmost text that reads so. */
  Input.Move control(String label) {
    assertThat(desk.texts()).contains(label);
    return middle(desk.labels().get(desk.texts().lastIndexOf(label)));
  }

  private static Input.Move middle(Brush.Label label) {
    Box box = label.box();
    return new Input.Move(box.x() + box.width() / 2, box.y() + box.height() / 2);
  }

  /** Returns where the surface shows the place nearest to this one, which must not be hidden. */
  Input.Move sight(Vector3D near) {
    Vector3D place = mesh().position(mesh().nearest(near));
    assertThat(sees(place)).as("%s is in sight", place).isTrue();
    return project(place);
  }

  boolean sees(Vector3D place) {
    Input.Move at = project(place);
    double size = mesh().bounds().getDiagonal().norm();
    return editor()
        .pick(ray(at.x(), at.y()))
        .filter(hit -> hit.distance(place) < 1e-3 * size)
        .isPresent();
  }

  /** Inverts the camera's rays, which meet the plane through a place as an affine grid. */
  Input.Move project(Vector3D place) {
    double x = desk.viewport().width() / 2;
    double y = desk.viewport().height() / 2;
    Vector3D forward =
        editor().viewpoint().map(pose -> pose.eye().directionTo(pose.target())).orElseThrow();
    Vector3D middle = meet(ray(x, y), place, forward);
    Vector3D right = middle.vectorTo(meet(ray(x + 1, y), place, forward));
    Vector3D down = middle.vectorTo(meet(ray(x, y + 1), place, forward));
    Vector3D offset = middle.vectorTo(place);
    return new Input.Move(
        x + offset.dot(right) / right.normSq(), y + offset.dot(down) / down.normSq());
  }

  private static Vector3D meet(Ray ray, Vector3D place, Vector3D normal) {
    double along = ray.origin().vectorTo(place).dot(normal) / ray.direction().dot(normal);
    return ray.origin().add(along, ray.direction());
  }

  Ray ray(double x, double y) {
    var camera =
        Turntable.of(editor().drawing(), editor().viewpoint().orElseThrow(), desk.viewport());
    return camera.aim(x, y).ray();
  }
}
