package org.geoconic.plugin.editor.internal.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.SampleLoader;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Scene;
import org.geoconic.plugin.scene.ScenePoint;
import org.geoconic.plugin.scene.Step;
import org.jspecify.annotations.Nullable;

/** One opened surface, with the edits made on it and the file that they are saved in. */
public final class Project {
  private final Canvas<?> original;
  private final History history;
  private final List<String> warnings;
  private Viewpoint viewpoint;
  private boolean orthographic;
  private Optional<Path> file = Optional.empty();

  /** The surface with its fingerprint; a host's own surface has neither name nor file. */
  private final Optional<Scene> blank;

  private @Nullable Document<?> saved;

  private Project(
      Optional<Scene> blank, Canvas<?> original, Document<?> first, List<String> warnings) {
    this.original = original;
    this.blank = blank;
    this.history = new History(first);
    this.warnings = List.copyOf(warnings);
    this.viewpoint = first.surface().home();
    this.saved = first;
  }

  public static <P> Project on(Canvas<P> canvas) {
    return new Project(Optional.empty(), canvas, document(empty(canvas), List.of()), List.of());
  }

  /** Opens a surface and replays a scene on it, which takes long on a large mesh. */
  public static Project open(
      SurfaceSource source, Optional<Scene> scene, SampleLoader samples, DoubleConsumer progress)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    // Reading is most of the wait, but not all: the bar must not stand full for the rest.
    Canvas<?> read = source.open(samples, done -> progress.accept(0.8 * done), warnings::add);
    Canvas<?> canvas = scene.isPresent() ? scene.get().asSaved(read) : read;
    Scene blank = Scene.on(source, canvas);
    Scene shown = scene.orElse(blank);
    PlacedStep<?> placed = scene.isPresent() ? shown.replay(canvas, warnings::add) : empty(canvas);
    var project = new Project(Optional.of(blank), canvas, document(placed, shown.cuts()), warnings);
    project.viewpoint = shown.camera().orElseGet(() -> facingPoints(project.document()));
    project.orthographic = shown.isOrthographic();
    return project;
  }

  private static <P> PlacedStep<P> empty(Canvas<P> canvas) {
    return new PlacedStep<>(canvas, Step.empty());
  }

  private static <P> Document<P> document(PlacedStep<P> placed, List<Step<ScenePoint>> cuts) {
    var surface = WorkSurface.of(placed, cuts);
    return Document.of(surface, placed.step(), CurveStyle.DEFAULT);
  }

  private static <P> Viewpoint facingPoints(Document<P> document) {
    if (document.curves().isEmpty()) {
      return document.surface().home();
    }
    var painter = new DocumentPainter<>(document, Shown.BARE);
    return WorkSurface.facing(painter.surface().plusMarkers(painter.controlPoints()));
  }

  public static String nameOf(SurfaceSource source) {
    return source.file().map(Project::nameOf).orElse(source.toString());
  }

  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName() == null ? file : file.getFileName());
  }

  public String name() {
    return blank.map(scene -> nameOf(scene.source())).orElse("surface");
  }

  public Optional<Path> meshFile() {
    return blank.flatMap(scene -> scene.source().file());
  }

  /** Returns the surface before any cut. */
  public Canvas<?> original() {
    return original;
  }

  public History history() {
    return history;
  }

  /** Returns what the user should know about how it opened. */
  public List<String> warnings() {
    return warnings;
  }

  public Viewpoint viewpoint() {
    return viewpoint;
  }

  public void setViewpoint(Viewpoint viewpoint) {
    this.viewpoint = viewpoint;
  }

  public boolean isOrthographic() {
    return orthographic;
  }

  public void setOrthographic(boolean orthographic) {
    this.orthographic = orthographic;
  }

  /** Returns the scene file that the work belongs in. */
  public Optional<Path> file() {
    return file;
  }

  public void setFile(Optional<Path> file) {
    this.file = file;
  }

  public Document<?> document() {
    return history.present();
  }

  public boolean isModified() {
    return saved == null || !saved.hasContentOf(document());
  }

  public void markSaved(boolean isSaved) {
    saved = isSaved ? document() : null;
  }

  /** Returns the scene to save, unless the surface is a host's own. */
  public Optional<Scene> scene() {
    return blank.map(
        scene ->
            scene
                .withCuts(document().surface().cuts())
                .withCurrent(document().placed().saved())
                .withCamera(viewpoint)
                .withOrthographic(orthographic));
  }
}
