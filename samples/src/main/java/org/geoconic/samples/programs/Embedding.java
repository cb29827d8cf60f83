package org.geoconic.samples.programs;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Threads;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.host.MeshArrays;
import org.geoconic.plugin.host.arrays.ArrayHost;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.trim.Segmentation;
import org.geoconic.plugin.trim.Trim;

/** What a host toolkit does: it hands over its mesh and its picks, and gets geometry back. */
public final class Embedding {
  private Embedding() {}

  /** Cuts a disc out of a square whose two triangles share no vertex, as at a texture seam. */
  public static void main(String[] args) {
    float[] positions = {0, 0, 0, 4, 0, 0, 4, 4, 0, 0, 0, 0, 4, 4, 0, 0, 4, 0};
    int[] triangles = {0, 1, 2, 3, 4, 5};
    float[] temperatures = {10, 10, 10, 30, 30, 30};

    var host = ArrayHost.of(positions, triangles);
    double[] down = {0, 0, -1};
    var clicks =
        List.of(
            host.pick(new double[] {1, 1, 9}, down).orElseThrow(), // a ray
            host.pointOn(0, new double[] {3, 1, 0}), // the host's own pick
            host.nearest(new double[] {3, 3, 0}),
            host.nearest(new double[] {1, 3, 0}));
    var loop = Curves.on(host.surface()).through(clicks).closed().weight(Math.sqrt(0.5)).build();
    MeshArrays tube = host.tube(loop, 0.02);
    var disc = host.piece(Trim.along(loop).smallerSide());
    float[] carried = disc.numbering().carry(temperatures);

    Arrays.sort(carried);
    System.out.println("The tube has " + tube.vertexCount() + " vertices.");
    System.out.println("The disc is from " + carried[0] + " to " + carried[carried.length - 1]);

    edit(Canvas.of(host.surface()), clicks);
  }

  /** Lets the user edit a loop, on the host's own thread pool, and takes the result. */
  private static void edit(MeshCanvas canvas, List<MeshPoint> points) {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    Threads.use(pool);
    try (Editor editor = Editor.on(canvas)) {
      var outline = new Sketch<>(points, CurveStyle.DEFAULT.withClosed(true));
      editor.setCurves(canvas, List.of(outline));
      editor.restyle(style -> style.withScheme("polygon")); // here the user would edit
      editor.awaitIdle();

      PlacedStep<MeshPoint> work = editor.step(MeshPoint.class).orElseThrow();
      List<Curve<MeshPoint>> curves = work.curves(System.err::println);
      Segmentation regions = work.segment(curves, System.err::println);
      Piece piece = work.piece(regions);

      System.out.println("The edited loop is " + (float) curves.get(0).length() + " long.");
      System.out.println("Its piece has an area of " + (float) piece.mesh().area());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      Threads.useDefault();
      pool.shutdown();
    }
  }
}
