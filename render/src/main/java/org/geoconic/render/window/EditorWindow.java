package org.geoconic.render.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.geoconic.plugin.canvas.SampleLoader;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.scene.Scene;
import org.geoconic.render.window.internal.Workbench;
import org.geoconic.render.window.internal.actions.Actions;
import org.geoconic.render.window.internal.display.Display;
import org.geoconic.render.window.internal.display.DisplayFailure;
import org.geoconic.render.window.internal.files.StateFolder;
import org.geoconic.render.window.internal.gui.Gui;
import org.jspecify.annotations.Nullable;

/**
 * The editor in a window of its own, as in {@code EditorWindow.builder(loader).surface(s).show()}.
 *
 * <p>The JVM needs {@code -XstartOnFirstThread} on macOS. From Java 24 it warns unless it gets
 * {@code --enable-native-access=ALL-UNNAMED} and {@code --sun-misc-unsafe-memory-access=allow}.
 */
public final class EditorWindow {
  private final SampleLoader loader;
  private List<String> samples = List.of();
  private @Nullable SurfaceSource surface;
  private @Nullable Path sceneFile;
  private @Nullable Scene scene;

  private EditorWindow(SampleLoader loader) {
    this.loader = loader;
  }

  /** Starts describing a window. The loader makes the surfaces named {@code sample:NAME}. */
  public static EditorWindow builder(SampleLoader loader) {
    return new EditorWindow(loader);
  }

  /** Offers these samples, named without {@code sample:}, beside the plane and the sphere. */
  public EditorWindow samples(List<String> names) {
    samples = List.copyOf(names);
    return this;
  }

  /** Opens this surface first. With no surface and no scene, the window asks what to open. */
  public EditorWindow surface(SurfaceSource surface) {
    this.surface = surface;
    return this;
  }

  /**
   * Saves to this scene file, which need not exist yet. If it does, it is opened first: on the
   * {@link #surface} if one is given, or else on its own.
   */
  public EditorWindow scene(Path file) {
    sceneFile = file;
    return this;
  }

  /** Opens a scene that has no file first, in place of any surface or scene file. */
  public EditorWindow scene(Scene scene) {
    this.scene = scene;
    return this;
  }

  /**
   * Shows the window until the user closes it. Call it on the main thread.
   *
   * @throws NoDisplayException if there is no display, or no OpenGL 3.3 on it
   * @throws IOException if what was to be opened first cannot be
   */
  public void show() throws IOException {
    try (Editor editor = Editor.create(loader)) {
      editor.keepCopiesIn(StateFolder.of(System.getenv()).resolve("recovery"));
      boolean opening = openFirst(editor);
      try (Display display = Display.open();
          Gui gui = new Gui(display.viewport().density())) {
        Optional<Path> firstFile = Optional.ofNullable(opening ? null : sceneFile);
        var actions = new Actions(editor, samples, firstFile, display::wake);
        new Workbench(display, gui, actions).run(opening);
      } catch (DisplayFailure e) {
        throw new NoDisplayException(e);
      }
      editor.discardAndClose();
    }
  }

  /** Starts loading, which then overlaps with starting OpenGL. */
  private boolean openFirst(Editor editor) {
    if (scene != null) {
      editor.open(scene);
    } else if (surface != null && sceneFile != null) {
      editor.open(surface, sceneFile);
    } else if (surface != null) {
      editor.open(surface);
    } else if (sceneFile != null && Files.exists(sceneFile)) {
      editor.openScene(sceneFile);
    } else {
      return false;
    }
    return true;
  }
}
