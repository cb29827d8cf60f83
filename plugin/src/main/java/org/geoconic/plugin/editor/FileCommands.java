package org.geoconic.plugin.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.geoconic.plugin.canvas.SampleLoader;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.editor.internal.jobs.Command;
import org.geoconic.plugin.editor.internal.jobs.Notices;
import org.geoconic.plugin.editor.internal.model.Project;
import org.geoconic.plugin.editor.internal.storage.Autosave;
import org.geoconic.plugin.editor.internal.storage.Exporter;
import org.geoconic.plugin.editor.internal.storage.RecoveryCopy;
import org.geoconic.plugin.scene.Scene;
import org.geoconic.plugin.scene.SceneFiles;
import org.jspecify.annotations.Nullable;

/** The commands that open, save and recover work. Each runs under the editor's lock. */
final class FileCommands {
  private final Session session;
  private final SampleLoader samples;
  private @Nullable RecoveryCopy leftBehind;

  FileCommands(Session session, SampleLoader samples) {
    this.session = session;
    this.samples = samples;
  }

  /** Opens a surface, with the scene in a file if that exists. */
  void open(SurfaceSource source, Path sceneFile, Session.Opening opening) {
    if (Files.exists(sceneFile)) {
      openScene(sceneFile, Optional.of(source), opening);
    } else {
      open(source, Optional.empty(), Optional.of(sceneFile), opening);
    }
  }

  void open(
      SurfaceSource source, Optional<Scene> scene, Optional<Path> file, Session.Opening opening) {
    session.commands.start(
        "Opening " + Project.nameOf(source),
        progress -> replacing(Project.open(source, scene, samples, progress), file, opening));
  }

  void openScene(Path file, Optional<SurfaceSource> instead, Session.Opening opening) {
    session.commands.start(
        "Opening " + Project.nameOf(file),
        progress -> {
          Scene scene = SceneFiles.read(file);
          SurfaceSource source = instead.orElse(scene.source());
          Project project = Project.open(source, Optional.of(scene), samples, progress);
          return replacing(project, Optional.of(file), opening);
        });
  }

  private Command replacing(Project project, Optional<Path> file, Session.Opening opening) {
    project.setFile(file);
    return () -> session.replace(project, opening);
  }

  void save(Path file) throws IOException {
    Project project = session.open();
    Scene scene =
        project
            .scene()
            .orElseThrow(
                () -> new IllegalStateException("a scene needs a surface from a file or a sample"));
    refuseMeshFile(project.meshFile(), file);
    SceneFiles.write(scene, file);
    project.setFile(Optional.of(file));
    project.markSaved(true);
    session.tell(Notices.done("Saved " + Project.nameOf(file), List.of()));
  }

  void export(Export what, Path file) throws IOException {
    Project project = session.open();
    Optional<Path> meshFile = project.meshFile();
    Optional<Path> sceneFile = project.file();
    Exporter.Guard guard =
        target -> {
          refuseMeshFile(meshFile, target);
          if (sceneFile.isPresent() && isSame(sceneFile.get(), target)) {
            throw new IOException(target + " is the scene's file: choose another name");
          }
        };
    guard.check(file);
    var exporter = new Exporter<>(project.document().placed(), project.original(), guard);
    session.commands.start(
        "Exporting " + Project.nameOf(file),
        progress -> {
          Notice done = exporter.write(what, file);
          return () -> session.tell(done);
        });
  }

  /** Reopening the scene and recovering it both start from the mesh's file. */
  private static void refuseMeshFile(Optional<Path> meshFile, Path file) throws IOException {
    if (meshFile.isPresent() && isSame(meshFile.get(), file)) {
      throw new IOException(file + " is the mesh that the scene is drawn on: choose another name");
    }
  }

  private static boolean isSame(Path a, Path b) throws IOException {
    return Files.exists(a) && Files.exists(b) && Files.isSameFile(a, b);
  }

  void keepCopiesIn(Path folder) throws IOException {
    if (session.autosave.isPresent()) {
      throw new IllegalStateException("the editor already keeps copies of its work");
    }
    session.autosave = Optional.of(new Autosave(folder, session.lock, this::warn));
    leftBehind = RecoveryCopy.leftBehindIn(folder).orElse(null);
    session.recoverable =
        leftBehind == null ? Optional.empty() : Optional.of(leftBehind.describe());
  }

  private void warn(String text) {
    session.tell(new Notice(Notice.Severity.WARNING, text));
  }

  void recover(Session.Opening opening) throws IOException {
    RecoveryCopy found = found();
    Optional<Path> home = found.home();
    session.commands.start(
        "Recovering unsaved work",
        progress -> {
          Scene scene = SceneFiles.read(found.copy());
          Project project = Project.open(scene.source(), Optional.of(scene), samples, progress);
          project.setFile(home);
          project.markSaved(false);
          return () -> {
            session.autosave.orElseThrow().adopt(found);
            forget();
            session.replace(project, opening);
          };
        });
  }

  void discardLeftBehind() throws IOException {
    RecoveryCopy found = found();
    forget();
    found.discard();
  }

  /** Leaves work that was neither recovered nor discarded to a later editor. */
  void release() {
    try {
      if (leftBehind != null) {
        leftBehind.close();
      }
    } catch (IOException e) {
      // The lock then ends with the process.
    }
    forget();
  }

  private RecoveryCopy found() {
    if (leftBehind == null) {
      throw new IllegalStateException("there is no unsaved work to recover");
    }
    return leftBehind;
  }

  private void forget() {
    leftBehind = null;
    session.recoverable = Optional.empty();
  }
}
