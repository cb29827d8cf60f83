package org.geoconic.plugin.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.Ray;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.SampleLoader;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.Project;
import org.geoconic.plugin.editor.internal.model.RegionPreview;
import org.geoconic.plugin.editor.internal.tools.Target;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Scene;
import org.geoconic.plugin.scene.Seed;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scene.Step;

/**
 * Curve editing and trimming for any window toolkit. Pass it the mouse and the user's commands;
 * when a {@linkplain #addListener listener} is called, paint {@link #drawing} and show {@link
 * #state}. {@link #setCurves} puts work in, and {@link #step()} takes it out.
 *
 * <p>It is safe to call from any thread, and no method but {@link #awaitIdle} waits for a solver.
 * Commands take effect in the order given. One that fails throws nothing and changes nothing: its
 * reason becomes the state's {@linkplain EditorState#notice notice}. Background work runs on {@link
 * org.geoconic.mesh.Threads#executor}.
 *
 * <p>For the left button, call {@link #grab} when it goes down. If the mouse then moves, call
 * {@link #drag}, or orbit if nothing was grabbed; if it comes up unmoved, call {@link #click}.
 * Either way, end with {@link #release}. In place of {@code click}, call {@link #doubleClick} for
 * the second of two clicks, and {@link #extendClick} if Shift is down. {@link Tool#SLICE} takes
 * every drag, so offer a second way to orbit.
 */
public final class Editor implements AutoCloseable {
  private final Session session;
  private final Mouse mouse;
  private final FileCommands files;
  private final HistoryCommands history;
  private final CurveCommands curves;
  private final CutCommands cutting;

  Editor(Session session, SampleLoader samples) {
    this.session = session;
    mouse = new Mouse(session);
    files = new FileCommands(session, samples);
    history = new HistoryCommands(session);
    curves = new CurveCommands(session, mouse);
    cutting = new CutCommands(session);
  }

  /** Starts with nothing open. The loader makes the surfaces named {@code sample:NAME}. */
  public static Editor create(SampleLoader samples) {
    return new Editor(new Session(), samples);
  }

  /**
   * Starts on a host's own surface. A scene cannot name it, so it can be exported but not saved.
   */
  public static Editor on(Canvas<?> canvas) {
    var editor =
        create(
            name -> {
              throw new IllegalArgumentException("this editor has no sample '" + name + "'");
            });
    Project project = Project.on(canvas);
    editor.session.opening(opening -> editor.session.replace(project, opening));
    return editor;
  }

  /**
   * Adds something to call whenever the drawing or the state may have changed. Listeners are called
   * one at a time, on any thread and outside the editor's lock, and changes that come meanwhile are
   * told together. One should be quick, as asking for a repaint is; a command that it gives is a
   * change like any other, so it must not give one every time. What it throws goes to the thread's
   * uncaught exception handler.
   */
  public void addListener(Runnable listener) {
    Objects.requireNonNull(listener, "listener");
    session.publish(() -> session.listeners.add(listener));
  }

  /** Stops calling a listener. A call that another thread has begun may still be running. */
  public void removeListener(Runnable listener) {
    session.listeners.remove(listener);
  }

  /** Adds a {@linkplain #addListener listener} in place of the last one that this method added. */
  public void onChange(Runnable listener) {
    Objects.requireNonNull(listener, "listener");
    session.publish(() -> session.listeners.replace(listener));
  }

  /** Returns the commands that shape, name, hide, offset and import curves. */
  public CurveCommands curves() {
    return curves;
  }

  /** Returns the switches that say how a cut is finished. */
  public CutCommands cutting() {
    return cutting;
  }

  /** Returns what to paint now. Its mesh and colouring stay the same objects until they change. */
  public Drawing drawing() {
    return session.read(
        () ->
            session
                .project
                .map(open -> session.tools.paint().withOrthographic(open.isOrthographic()))
                .orElse(Drawing.empty()));
  }

  /** Returns what the panels should show now. */
  public EditorState state() {
    return session.read(() -> Snapshot.of(session));
  }

  /**
   * Waits until every command so far has taken effect, the drawing shows its result and the
   * listeners have heard of it. Work that the executor leaves waiting is done on this thread.
   */
  public void awaitIdle() throws InterruptedException {
    session.awaitIdle();
  }

  /**
   * Returns the work as an immutable value: the surface as the applied cuts have left it, and the
   * curves and region choices on it. Its methods give the solved curves, the regions and the piece
   * that a cut would keep. Commands that are {@linkplain EditorState#isBusy waiting} are not in it.
   */
  public Optional<PlacedStep<?>> step() {
    return session.read(() -> session.project.map(open -> open.document().placed()));
  }

  /** Returns the {@link #step()} if its points are of this type, such as {@code MeshPoint}. */
  @SuppressWarnings("unchecked") // one surface has one type of point
  public <P> Optional<PlacedStep<P>> step(Class<P> points) {
    return step()
        .filter(placed -> points.isInstance(placed.canvas().nearest(Vector3D.Unit.PLUS_Z)))
        .map(placed -> (PlacedStep<P>) placed);
  }

  /**
   * Replaces the curves and region choices, as one step to undo. It fails unless they are on the
   * surface that the editor shows, which after a cut is the canvas of {@link #step()}.
   */
  public void setStep(PlacedStep<?> work) {
    session.editing(() -> history.replace(work));
  }

  /** Replaces the curves as {@link #setStep} does, with no region chosen or named. */
  public <P> void setCurves(Canvas<P> canvas, List<Sketch<P>> curves) {
    var work = new PlacedStep<>(canvas, Step.<P>empty().withCurves(curves));
    session.edit(
        document ->
            document.replacedBy(
                new PlacedStep<>(canvas, work.step().withHoles(document.step().holes()))));
  }

  /** Opens a scene file, and the surface that it names, in place of the work. */
  public void openScene(Path file) {
    session.opening(opening -> files.openScene(file, Optional.empty(), opening));
  }

  /** Opens a bare surface in place of the work. */
  public void open(SurfaceSource surface) {
    session.opening(opening -> files.open(surface, Optional.empty(), Optional.empty(), opening));
  }

  /** Opens a surface whose work belongs in a scene file. If that exists, it is replayed on it. */
  public void open(SurfaceSource surface, Path sceneFile) {
    session.opening(opening -> files.open(surface, sceneFile, opening));
  }

  /** Opens a scene that has no file, in place of the work. */
  public void open(Scene scene) {
    session.opening(
        opening -> files.open(scene.source(), Optional.of(scene), Optional.empty(), opening));
  }

  /** Writes the scene, with its cuts and the camera, and makes this its file. */
  public void save(Path sceneFile) {
    session.command(() -> files.save(sceneFile));
  }

  /** Writes a result. The opened mesh's file and the scene's are never replaced. */
  public void export(Export what, Path file) {
    session.command(() -> files.export(what, file));
  }

  /**
   * Keeps a copy of unsaved work in a folder from now on, and looks there for work that an earlier
   * editor {@linkplain EditorState#recoverable left behind}.
   */
  public void keepCopiesIn(Path folder) {
    session.command(() -> files.keepCopiesIn(folder));
  }

  /** Opens the work that was left behind, in place of the present work. */
  public void recover() {
    session.opening(files::recover);
  }

  /** Deletes the work that was left behind. */
  public void discardRecoverable() {
    session.command(files::discardLeftBehind);
  }

  /** Stops the {@linkplain EditorState#task task}, drops waiting commands and clears the notice. */
  public void cancel() {
    session.publish(session::cancel);
  }

  /** Shows a notice of the host's own, until the next command. */
  public void tell(Notice notice) {
    session.publish(() -> session.tell(notice));
  }

  /** Returns the camera's pose: the scene's, one that shows the surface, or the last one set. */
  public Optional<Viewpoint> viewpoint() {
    return session.read(() -> session.project.map(Project::viewpoint));
  }

  /**
   * Sets the camera's pose, which is saved with the scene. It takes effect at once, and also holds
   * for a surface that is still being opened.
   */
  public void setViewpoint(Viewpoint viewpoint) {
    session.publish(() -> session.aimCamera(open -> viewpoint));
  }

  /** Sets the camera, as {@link #setViewpoint} does, to show the whole surface. */
  public void resetViewpoint() {
    session.publish(() -> session.aimCamera(open -> open.document().surface().home()));
  }

  /**
   * Moves the camera round the surface that is in view, as the user's orbiting does. A surface that
   * is still being opened keeps its own camera.
   */
  public void moveViewpoint(Viewpoint viewpoint) {
    session.publish(() -> session.project.ifPresent(open -> open.setViewpoint(viewpoint)));
  }

  /**
   * Sets whether the open surface's {@link #drawing} is seen without perspective. Its scene saves
   * that.
   */
  public void setOrthographic(boolean orthographic) {
    session.publish(() -> session.project.ifPresent(open -> open.setOrthographic(orthographic)));
  }

  /** Returns where a ray first meets the surface, as a place to zoom toward. */
  public Optional<Vector3D> pick(Ray ray) {
    return session.read(
        () -> session.project.flatMap(open -> pick(open.document().surface().canvas(), ray)));
  }

  /** Shows what a click would do where the mouse is. */
  public void hover(Aim aim) {
    session.publish(() -> session.tools.point(Optional.of(aim)));
  }

  /** Tells that the mouse has left the view. */
  public void leave() {
    session.publish(() -> session.tools.point(Optional.empty()));
  }

  /**
   * Tells whether the tool takes the drag, to move a point or a conic's shoulder, or as a stroke.
   */
  public boolean grab(Aim aim) {
    return mouse.grab(aim);
  }

  /** Moves what was grabbed. Off the surface it stays where it last was. */
  public void drag(Aim aim) {
    mouse.drag(aim);
  }

  /** Ends a drag, a stroke or a run of {@link #adjust}, which is then one step to undo. */
  public void release() {
    mouse.release();
  }

  /** Adds, inserts or selects a point, closes a loop, or keeps a region, as the hint says. */
  public void click(Aim aim) {
    mouse.click(aim, Target::click);
  }

  /**
   * Takes the second click of a double click, which makes a point sharp or smooth. Anywhere else it
   * is one more {@link #click}.
   */
  public void doubleClick(Aim aim) {
    mouse.click(aim, Target::doubleClick);
  }

  /** Takes a click with Shift, which adds a place to the part that {@link Tool#PART} found. */
  public void extendClick(Aim aim) {
    mouse.click(aim, Target::extendClick);
  }

  /** Shows a later choice for the part that was found, or an earlier one. They come round again. */
  public void stepPart(int steps) {
    session.editing(() -> session.parts().step(steps));
  }

  /** Names the part that was found. An empty name takes its name away. */
  public void namePart(String name) {
    session.editing(() -> session.parts().name(name.strip()));
  }

  /** Deletes a control point, marks a region for removal, or takes a place out of a part. */
  public void secondaryClick(Aim aim) {
    mouse.click(aim, Target::secondaryClick);
  }

  /** Deletes the point under the mouse, else the selected one, else the active curve's last. */
  public void deletePoint() {
    mouse.delete();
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
    mouse.slide(document -> document.restyling(change));
  }

  /** Chooses what the mouse does. A tool that {@linkplain Tool#needsMesh needs a mesh} may fail. */
  public void setTool(Tool tool) {
    session.command(() -> session.tools.choose(tool));
  }

  /** Shows or hides a layer. */
  public void setLayer(Layer layer, boolean shown) {
    session.publish(() -> switchIn(session.layers, layer, shown));
  }

  /** Turns one kind of snapping on or off. */
  public void setSnap(Snap snap, boolean on) {
    session.publish(() -> switchIn(session.snaps, snap, on));
  }

  /** Colours the mesh by one of its {@linkplain EditorState.Work#channels channels}, or by none. */
  public void colorBy(Optional<Channel> channel) {
    session.command(() -> session.colorBy(channel));
  }

  /** Keeps or removes one of the state's regions, counted from 0, or takes the choice back. */
  public void chooseRegion(int region, Seed.Choice choice) {
    session.edit(document -> RegionPreview.choosing(document, region, choice));
  }

  /** Names one of the state's regions, counted from 0. An empty name takes its name away. */
  public void nameRegion(int region, String name) {
    session.edit(document -> RegionPreview.naming(document, region, name.strip()));
  }

  /** Makes a cut also open the mesh along curves that separate nothing. */
  public void setSlit(boolean slit) {
    session.edit(document -> document.withStep(step -> step.withSlit(slit)));
  }

  /** Makes a cut close the holes that it leaves. */
  public void setCapped(boolean capped) {
    session.edit(document -> document.withStep(step -> step.withCap(capped)));
  }

  /**
   * Trims the mesh, and goes on with what is kept and the curves, names and switches that survive.
   */
  public void applyCut() {
    session.command(history::cut);
  }

  /** Takes back the last edit. If that is a cut, the mesh before it may have to be made again. */
  public void undo() {
    session.command(history::undo);
  }

  /** Makes the last edit that was undone again. */
  public void redo() {
    session.command(history::redo);
  }

  /** Closes the editor, and deletes its copy of unsaved work. */
  public void discardAndClose() {
    session.publish(() -> session.project.ifPresent(open -> open.markSaved(true)));
    close();
  }

  /** Stops all work. A copy of unsaved work stays behind; later commands do nothing. */
  @Override
  public void close() {
    session.publish(files::release);
    session.close();
  }

  private static <P> Optional<Vector3D> pick(Canvas<P> canvas, Ray ray) {
    return canvas.pick(ray).map(canvas.surface()::position);
  }

  private static <T> void switchIn(Set<T> set, T member, boolean on) {
    if (on) {
      set.add(member);
    } else {
      set.remove(member);
    }
  }
}
