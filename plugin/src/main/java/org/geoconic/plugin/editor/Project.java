package org.geoconic.plugin.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.SampleLoader;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Scene;
import org.geoconic.plugin.scene.ScenePoint;
import org.geoconic.plugin.scene.Step;
import org.jspecify.annotations.Nullable;

/** One opened surface, with the edits made on it and the file that they are saved in. */
final class Project {
  final History<Document<?>> history;
  final List<String> warnings;
  Viewpoint viewpoint;
  Optional<Path> file = Optional.empty();

  /** The surface with its fingerprint; a host's own surface has neither name nor file. */
  private final Optional<Scene> blank;

  private @Nullable Document<?> saved;

  private Project(Optional<Scene> blank, Document<?> first, List<String> warnings) {
    this.blank = blank;
    this.history = new History<>(first);
    this.warnings = List.copyOf(warnings);
    this.viewpoint = first.board().home();
    this.saved = first;
  }

  static <P> Project on(Canvas<P> canvas) {
    return new Project(
        Optional.empty(), document(new PlacedStep<>(canvas, Step.empty()), List.of()), List.of());
  }

  /** Opens a surface and replays a scene on it, which takes long on a large mesh. */
  static Project open(
      SurfaceSource source, Optional<Scene> scene, SampleLoader samples, DoubleConsumer progress)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    // Reading is most of the wait, but not all: the bar must not stand full for the rest.
    Canvas<?> canvas = source.open(samples, done -> progress.accept(0.8 * done), warnings::add);
    Scene blank = Scene.on(source, canvas);
    Scene shown = scene.orElse(blank);
    PlacedStep<?> stage = scene.isPresent() ? shown.replay(canvas, warnings::add) : empty(canvas);
    var project = new Project(Optional.of(blank), document(stage, shown.cuts()), warnings);
    project.viewpoint = shown.camera().orElseGet(() -> facingPoints(project.document()));
    return project;
  }

  private static <P> PlacedStep<P> empty(Canvas<P> canvas) {
    return new PlacedStep<>(canvas, Step.empty());
  }

  private static <P> Document<P> document(PlacedStep<P> stage, List<Step<ScenePoint>> cuts) {
    var board = new Board<>(stage.canvas(), cuts, Board.pointsOf(stage.step()));
    return Document.of(board, stage.step(), CurveStyle.DEFAULT);
  }

  private static <P> Viewpoint facingPoints(Document<P> document) {
    if (document.curves().isEmpty()) {
      return document.board().home();
    }
    Drawing points = new Painter<>(document, Tool.DRAW, Set.of(), Optional.empty()).drawing();
    return Board.facing(points);
  }

  static String nameOf(SurfaceSource source) {
    return source.file().map(Project::nameOf).orElse(source.toString());
  }

  static String nameOf(Path file) {
    return String.valueOf(file.getFileName() == null ? file : file.getFileName());
  }

  String name() {
    return blank.map(scene -> nameOf(scene.source())).orElse("surface");
  }

  Optional<Path> meshFile() {
    return blank.flatMap(scene -> scene.source().file());
  }

  Document<?> document() {
    return history.present();
  }

  boolean isModified() {
    return saved == null || !saved.hasContentOf(document());
  }

  void markSaved(boolean isSaved) {
    saved = isSaved ? document() : null;
  }

  /** Returns the scene to save, unless the surface is a host's own. */
  Optional<Scene> scene() {
    return blank.map(
        scene ->
            scene
                .withCuts(document().board().cuts)
                .withCurrent(document().stage().saved())
                .withCamera(viewpoint));
  }
}
