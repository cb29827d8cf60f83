package org.geoconic.samples.programs;

import java.io.IOException;
import java.nio.file.Path;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.trim.Trim;
import org.geoconic.render.picture.Pictures;
import org.geoconic.samples.SampleMeshes;

/** Trims the rabbit down to a bust that can be printed. */
public final class TrimHead {
  private TrimHead() {}

  /** Takes the folder to write {@code head.stl} and {@code head.png} in. */
  public static void main(String[] args) throws IOException {
    var canvas = Canvas.of(SampleMeshes.named("rabbit"));
    var clicks = SampleMeshes.demoLoop().stream().map(canvas::parse).toList();
    var neck = Curves.on(canvas.surface()).through(clicks).scheme("six-point").closed().build();
    var head = Trim.along(neck).cap().keep(canvas.parse("0,0.2,0.8"));
    Meshes.write(head, Path.of(args[0], "head.stl"));
    Pictures.of(Drawing.of(head)).withSize(800, 600).write(Path.of(args[0], "head.png"));
  }
}
