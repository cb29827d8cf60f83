package org.geoconic.samples.programs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.geoconic.mesh.io.AtomicFiles;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.find.LabelBorders;
import org.geoconic.plugin.find.Labelling;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Scene;
import org.geoconic.plugin.scene.SceneFiles;
import org.geoconic.plugin.scene.Step;

/**
 * Turns the labels of many meshes into scenes that a person can correct in the editor, and the
 * scenes back into labels. Run it again after any correction: it never replaces a scene.
 */
public final class CorrectLabels {
  private CorrectLabels() {}

  /** Takes mesh files, each with a {@code MESH.labels.txt} beside it. */
  public static void main(String[] args) throws IOException {
    for (String file : args) {
      Consumer<String> warnings = warning -> System.err.println(file + ": " + warning);
      MeshCanvas canvas = Canvas.of(Meshes.read(Path.of(file)));
      Path sceneFile = Path.of(file + ".scene.json");
      if (!Files.exists(sceneFile)) {
        var given = Labelling.read(canvas.mesh(), Path.of(file + ".labels.txt"));
        var borders = LabelBorders.of(canvas.surface(), given);
        borders.warnings().forEach(warnings);
        var work = new PlacedStep<>(canvas, borders.addedTo(Step.empty()));
        var scene = Scene.on(SurfaceSource.of(Path.of(file)), canvas).withCurrent(work.saved());
        SceneFiles.write(scene, sceneFile);
      }
      int[] labels = SceneFiles.read(sceneFile).replay(canvas, warnings).segment(warnings).labels();
      AtomicFiles.writeString(Path.of(file + ".corrected.txt"), LabelText.of(labels));
    }
  }
}
