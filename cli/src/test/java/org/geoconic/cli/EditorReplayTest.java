package org.geoconic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Ray;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.Export;
import org.geoconic.plugin.editor.Tool;
import org.geoconic.samples.SampleMeshes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the editor exports, the command line gives again from the scene that it saved. */
class EditorReplayTest extends InFolder {
  private final Editor editor = Editor.create(SampleMeshes::named);

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void namedPartsGiveTheSameSolidLabelsAndLegend() throws InterruptedException {
    editor.open(SurfaceSource.of(file("cube.obj")));
    editor.setTool(Tool.PART);
    editor.click(at(0.3, 0.6));
    editor.namePart("lid");
    editor.cutting().setThickness(0.1);
    editor.export(Export.LABELS_WITH_LEGEND, file("editor.txt"));
    assertSameTrim(Export.TRIMMED_MESH);
    run("segment --scene ~/scene.json --labels ~/cli.txt --legend ~/cli.csv").done();
    assertThat(file("cli.txt")).hasSameBinaryContentAs(file("editor.txt"));
    assertThat(file("cli.csv")).hasSameBinaryContentAs(file("editor-legend.csv"));
  }

  @Test
  void strokesOffsetsAndSwitchesGiveTheSamePieceAfterACut() throws InterruptedException {
    editor.open(SurfaceSource.of(file("torus.obj")));
    editor.setTool(Tool.SLICE);
    stroke(0.5, 0.1, 3.5, 0.2);
    stroke(0.1, 0.5, 0.2, 3.5);
    editor.setCapped(true);
    editor.cutting().setTidy(true);
    editor.applyCut();
    assertSameTrim(Export.MESH);
    editor.setTool(Tool.FREEHAND);
    stroke(1.1, 1.4, 1.4, 1.1, 1.7, 1.4, 1.4, 1.7, 1.1, 1.42);
    editor.curves().setOffsets(0.1);
    assertSameTrim(Export.TRIMMED_MESH);
  }

  private void assertSameTrim(Export what) throws InterruptedException {
    editor.export(what, file("editor.off"));
    editor.awaitIdle();
    assertThat(editor.state().notice().orElseThrow().text()).startsWith("Exported");
    editor.save(file("scene.json"));
    editor.awaitIdle();
    run("trim --scene ~/scene.json -o ~/cli.off").done();
    assertThat(file("cli.off")).hasSameBinaryContentAs(file("editor.off"));
  }

  private void stroke(double... xy) throws InterruptedException {
    editor.awaitIdle();
    assertThat(editor.grab(at(xy[0], xy[1]))).isTrue();
    for (int i = 2; i < xy.length; i += 2) {
      editor.drag(at(xy[i], xy[i + 1]));
    }
    editor.release();
  }

  private static Aim at(double x, double y) {
    return new Aim(new Ray(Vector3D.of(x, y, 10), Vector3D.Unit.MINUS_Z), 0.001);
  }
}
