package org.geoconic.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.geoconic.cli.option.SurfaceOptions;
import org.geoconic.cli.output.Terminal;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.scene.SceneFiles;
import org.geoconic.render.window.EditorWindow;
import org.geoconic.render.window.NoDisplayException;
import org.geoconic.samples.SampleMeshes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Opens the editor. */
@Command(
    name = "view",
    description = "Open the editor, to draw curves and trim with the mouse.",
    footer = "  geoconic view sample:rabbit --scene rabbit.json")
public final class ViewCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "SURFACE", description = SurfaceOptions.SURFACE)
  @Nullable String name;

  @Option(
      names = "--scene",
      paramLabel = "FILE",
      description = "Open this scene if it exists. Ctrl+S saves to it.")
  @Nullable Path sceneFile;

  @Mixin SurfaceOptions surface = new SurfaceOptions();

  /** Returns a window that offers the samples. */
  static EditorWindow window() {
    return EditorWindow.builder(SampleMeshes::named).samples(SampleMeshes.names());
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    EditorWindow window = window();
    if (name != null && sceneFile == null && name.endsWith(".json")) {
      sceneFile = Path.of(name);
      name = null;
    }
    if (name != null) {
      SurfaceSource source = surface.source(name);
      if (source.file().filter(Files::notExists).isPresent()) {
        throw new NoSuchFileException(name);
      }
      window = window.surface(source);
    } else if (surface.choosesRepair()) {
      throw new IllegalArgumentException("name the mesh that --weld or --no-repair is for");
    }
    if (sceneFile != null && Files.exists(sceneFile)) {
      SceneFiles.read(sceneFile); // a bad one is refused before any window opens
    }
    try {
      (sceneFile == null ? window : window.scene(sceneFile)).show();
    } catch (NoDisplayException e) {
      throw new IOException(
          e.getMessage() + "; 'geoconic render' makes a picture without a window", e);
    }
  }
}
