package org.geoconic.plugin.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Ray;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.SampleLoader;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.scene.Scene;
import org.geoconic.plugin.scene.Seed;

/**
 * Curve editing and trimming for any window toolkit. Pass it the mouse and the user's commands;
 * when {@link #onChange} fires, paint {@link #drawing} and show {@link #state}.
 *
 * <p>It is safe to call from any thread, and no method but {@link #awaitIdle} waits for a solver.
 * Commands take effect in the order given. One that fails throws nothing and changes nothing: its
 * reason becomes the state's {@linkplain EditorState#notice notice}.
 *
 * <p>For the left button, call {@link #grab} when it goes down. If the mouse then moves, call
 * {@link #drag}, or orbit if nothing was grabbed; if it comes up unmoved, call {@link #click}.
 * Either way, end with {@link #release}.
 */
public final class Editor implements AutoCloseable {
  private final Session session = new Session();
  private final Mouse mouse = new Mouse(session);
  private final Storage storage;

  private Editor(SampleLoader samples) {
    storage = new Storage(session, samples);
  }

  /** Starts with nothing open. The loader makes the surfaces named {@code sample:NAME}. */
  public static Editor create(SampleLoader samples) {
    return new Editor(samples);
  }

  /**
   * Starts on a host's own surface. A scene cannot name it, so it can be exported but not saved.
   */
  public static Editor on(Canvas<?> canvas) {
    var editor =
        new Editor(
            name -> {
              throw new IllegalArgumentException("this editor has no sample '" + name + "'");
            });
    Project project = Project.on(canvas);
    editor.session.command(() -> editor.session.replace(project));
    return editor;
  }

  /**
   * Sets what to call whenever the drawing or the state may have changed. It is called on any
   * thread, and should only ask the toolkit for a repaint.
   */
  public void onChange(Runnable listener) {
    session.publish(() -> session.listener = listener);
  }

  /** Returns what to paint now. Its mesh and colouring stay the same objects until they change. */
  public Drawing drawing() {
    return session.read(
        () -> session.project.map(open -> paint(open.document())).orElse(Drawing.empty()));
  }

  /** Returns what the panels should show now. */
  public EditorState state() {
    return session.read(() -> Snapshot.of(session));
  }

  /** Waits until every command so far has taken effect and the drawing shows its result. */
  public void awaitIdle() throws InterruptedException {
    session.awaitIdle();
  }

  /** Opens a scene file, and the surface that it names, in place of the work. */
  public void openScene(Path file) {
    session.command(() -> storage.openScene(file, Optional.empty()));
  }

  /** Opens a bare surface in place of the work. */
  public void open(SurfaceSource surface) {
    session.command(() -> storage.open(surface, Optional.empty(), Optional.empty()));
  }

  /** Opens a surface whose work belongs in a scene file. If that exists, it is replayed on it. */
  public void open(SurfaceSource surface, Path sceneFile) {
    session.command(() -> storage.open(surface, sceneFile));
  }

  /** Opens a scene that has no file, in place of the work. */
  public void open(Scene scene) {
    session.command(() -> storage.open(scene.source(), Optional.of(scene), Optional.empty()));
  }

  /** Writes the scene, with its cuts and the camera, and makes this its file. */
  public void save(Path sceneFile) {
    session.command(() -> storage.save(sceneFile));
  }

  /** Writes a result. The opened mesh's file and the scene's are never replaced. */
  public void export(Export what, Path file) {
    session.command(() -> storage.export(what, file));
  }

  /**
   * Keeps a copy of unsaved work in a folder from now on, and looks there for work that an earlier
   * editor {@linkplain EditorState#recoverable left behind}.
   */
  public void keepCopiesIn(Path folder) {
    session.command(() -> storage.keepCopiesIn(folder));
  }

  /** Opens the work that was left behind, in place of the present work. */
  public void recover() {
    session.command(storage::recover);
  }

  /** Deletes the work that was left behind. */
  public void discardRecoverable() {
    session.command(storage::discardLeftBehind);
  }

  /** Stops the {@linkplain EditorState#task task}, drops waiting commands and clears the notice. */
  public void cancel() {
    session.publish(
        () -> {
          session.commands.cancel();
          session.endGesture();
          session.notice = Optional.empty();
        });
  }

  /** Shows a notice of the host's own, until the next command. */
  public void tell(Notice notice) {
    session.publish(() -> session.tell(notice));
  }

  /** Returns the camera's pose: the scene's, one that shows the surface, or the last one set. */
  public Optional<Viewpoint> viewpoint() {
    return session.read(() -> session.project.map(open -> open.viewpoint));
  }

  /** Moves the camera, whose pose is saved with the scene. */
  public void setViewpoint(Viewpoint viewpoint) {
    session.publish(() -> session.project.ifPresent(open -> open.viewpoint = viewpoint));
  }

  /** Moves the camera to show the whole surface. */
  public void resetViewpoint() {
    session.publish(
        () -> session.project.ifPresent(open -> open.viewpoint = open.document().board().home()));
  }

  /** Returns where a ray first meets the surface, as a place to zoom toward. */
  public Optional<Vector3D> pick(Ray ray) {
    return session.read(
        () -> session.project.flatMap(open -> pick(open.document().board().canvas, ray)));
  }

  /** Shows what a click would do where the mouse is. */
  public void hover(Aim aim) {
    session.publish(() -> session.aim = Optional.of(aim));
  }

  /** Tells that the mouse has left the view. */
  public void leave() {
    session.publish(() -> session.aim = Optional.empty());
  }

  /** Takes hold of a control point or a conic's shoulder, and tells whether one is there. */
  public boolean grab(Aim aim) {
    return mouse.grab(aim);
  }

  /** Moves what was grabbed. Off the surface it stays where it last was. */
  public void drag(Aim aim) {
    mouse.drag(aim);
  }

  /** Ends a drag or a run of {@link #adjust}, which is then one step to undo. */
  public void release() {
    session.publish(() -> session.commands.add(() -> true, session::endGesture));
  }

  /** Adds, inserts or selects a point, closes a loop, or keeps a region, as the hint says. */
  public void click(Aim aim) {
    mouse.click(aim, false);
  }

  /** Deletes the control point, or marks for removal the region, that the mouse is over. */
  public void secondaryClick(Aim aim) {
    mouse.click(aim, true);
  }

  /** Deletes the point under the mouse, else the selected one, else the active curve's last. */
  public void deletePoint() {
    mouse.deletePoint();
  }

  /** Makes the next click start another curve, in the style of the active one. */
  public void startCurve() {
    session.edit(Document::startingCurve);
  }

  /** Makes a curve, counted from 0, the one that commands apply to. */
  public void selectCurve(int curve) {
    session.edit(document -> document.selecting(curve, Document.NONE));
  }

  /** Deletes the active curve. */
  public void deleteCurve() {
    session.edit(Document::deletingCurve);
  }

  /** Closes or opens the active curve; weights stay with their corners. */
  public void setClosed(boolean closed) {
    session.edit(document -> document.closing(closed));
  }

  /** Changes the active curve's scheme, parameters or levels, or those of the next curve. */
  public void restyle(UnaryOperator<CurveStyle> change) {
    session.edit(document -> document.restyling(change));
  }

  /** Restyles as one move of a slider: all moves up to {@link #release} are undone together. */
  public void adjust(UnaryOperator<CurveStyle> change) {
    session.gesture(() -> session.commitInGesture(session.open().document().restyling(change)));
  }

  /** Chooses what a click does. Only a mesh has regions. */
  public void setTool(Tool tool) {
    session.command(
        () -> {
          if (tool == Tool.REGIONS) {
            session.open().document().board().requireMesh();
          }
          session.tool = tool;
        });
  }

  /** Shows or hides a layer. */
  public void setLayer(Layer layer, boolean shown) {
    session.publish(
        () -> {
          session.layers.remove(layer);
          if (shown) {
            session.layers.add(layer);
          }
        });
  }

  /** Keeps or removes one of the state's regions, counted from 0, or takes the choice back. */
  public void chooseRegion(int region, Seed.Choice choice) {
    session.edit(document -> Regions.choosing(document, region, choice));
  }

  /** Names one of the state's regions, counted from 0. An empty name takes its name away. */
  public void nameRegion(int region, String name) {
    session.edit(document -> Regions.naming(document, region, name.strip()));
  }

  /** Makes a cut also open the mesh along curves that separate nothing. */
  public void setSlit(boolean slit) {
    session.edit(document -> document.withStep(step -> step.withSlit(slit)));
  }

  /** Makes a cut close the holes that it leaves. */
  public void setCapped(boolean capped) {
    session.edit(document -> document.withStep(step -> step.withCap(capped)));
  }

  /** Trims the mesh along the curves, and goes on with an empty drawing on what is kept. */
  public void applyCut() {
    session.command(() -> cut(session.open().document()));
  }

  /** Takes back the last edit, which may be a cut. */
  public void undo() {
    session.command(() -> session.project.ifPresent(open -> open.history.undo()));
  }

  /** Makes the last edit that was undone again. */
  public void redo() {
    session.command(() -> session.project.ifPresent(open -> open.history.redo()));
  }

  /** Closes the editor, and deletes its copy of unsaved work. */
  public void discardAndClose() {
    session.publish(() -> session.project.ifPresent(open -> open.markSaved(true)));
    close();
  }

  /** Stops all work. A copy of unsaved work stays behind; later commands do nothing. */
  @Override
  public void close() {
    session.publish(storage::release);
    session.close();
  }

  private <P> Drawing paint(Document<P> document) {
    return new Painter<>(document, session.tool, session.layers, session.hovered(document))
        .drawing();
  }

  private static <P> Optional<Vector3D> pick(Canvas<P> canvas, Ray ray) {
    return canvas.pick(ray).map(canvas.surface()::position);
  }

  private void cut(Document<?> document) {
    document.board().requireMesh();
    session.commands.start(
        "Cutting",
        progress -> {
          List<String> warnings = new ArrayList<>();
          Document<?> rest = document.cut(warnings::add);
          return () -> {
            session.commit(rest);
            session.tool = Tool.DRAW;
            session.tell(Notice.done("Applied the cut", warnings));
          };
        });
  }
}
