package org.geoconic.samples.programs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Drawings;
import org.geoconic.plugin.drawing.Figure;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Schemes;
import org.geoconic.render.picture.Pictures;
import org.geoconic.samples.SampleMeshes;

/** Makes the pictures of the manual's page on schemes. */
public final class Gallery {
  private static final CurveStyle CLOSED = CurveStyle.DEFAULT.withClosed(true);
  private static final String OUTLINE = "0,0.5 2.8,-0.3 5.6,0.5 5.1,3.4 2.9,2.3 0.7,3.3";

  private Gallery() {}

  /** Takes the folder to write them in. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    writeEveryScheme(folder);
    write(
        weights(
            Canvas.sphere(), "-0.2,-0.4,0.9 0.45,0.8,0.5 0.95,-0.35,0.2", "0.75", "1", "2", "5"),
        folder.resolve("sphere-weights.png"));
    write(
        weights(
            Canvas.of(SampleMeshes.named("mask")), "-0.5,0.4,0 0,0.9,0 0.5,0.4,0", "0.5", "1", "4"),
        folder.resolve("mesh-weights.png"));
    var kettlebell = Canvas.of(SampleMeshes.named("kettlebell"));
    String star = "-0.1,-0.6,0.6 0.55,-0.6,0.3 0.6,0,0.1 0.35,-0.2,0.5 0,0.1,0.5";
    write(
        schemes(kettlebell, star, "conic-spline", "cubic-bspline", "six-point")
            .over(Drawings.of(kettlebell)),
        folder.resolve("on-mesh.png"));
    var compared = schemes(Canvas.plane(), OUTLINE, "conic-spline", "cubic-bspline", "six-point");
    Pictures.of(compared.curvaturePlot()).write(folder.resolve("curvature.svg"));
  }

  /** All are seen from one viewpoint, so that they can be compared. */
  private static void writeEveryScheme(Path folder) throws IOException {
    var view =
        new Viewpoint(Vector3D.of(2.8, 1.8, 11.5), Vector3D.of(2.8, 1.8, 0), Vector3D.of(0, 1, 0));
    for (Scheme scheme : Schemes.all()) {
      Drawing drawing =
          figure(Canvas.plane(), OUTLINE, List.of(CLOSED.withScheme(scheme.name())))
              .withCombs(true)
              .over(Drawing.empty());
      Pictures.of(drawing, view).withSize(400, 300).write(folder.resolve(scheme.name() + ".png"));
    }
  }

  private static <P> Drawing weights(Canvas<P> canvas, String points, String... weights) {
    CurveStyle conic = CurveStyle.DEFAULT.withScheme("conic");
    return figure(
            canvas, points, Stream.of(weights).map(w -> conic.withParameter("weights", w)).toList())
        .withLabels(Stream.of(weights).map(w -> "weight " + w).toList())
        .over(Drawings.of(canvas));
  }

  private static <P> Figure<P> schemes(Canvas<P> canvas, String points, String... names) {
    return figure(canvas, points, Stream.of(names).map(CLOSED::withScheme).toList())
        .withLabels(List.of(names));
  }

  private static <P> Figure<P> figure(Canvas<P> canvas, String words, List<CurveStyle> styles) {
    List<P> points = Stream.of(words.split(" ", -1)).map(canvas::parse).toList();
    return Figure.of(
        styles.stream()
            .map(style -> Curves.on(canvas.surface()).through(points).style(style).build())
            .toList());
  }

  private static void write(Drawing drawing, Path file) throws IOException {
    Pictures.of(drawing).withSize(800, 600).write(file);
  }
}
