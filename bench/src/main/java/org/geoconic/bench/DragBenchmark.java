package org.geoconic.bench;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.curve.EdgeKind;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.EditorState;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Schemes;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time from a mouse move to the editor's new drawing, while a point of a 12-point loop right
 * round the mesh, or across the face of an open scan, is dragged. It covers picking, the background
 * solver and the strokes, but no GL. Read p0.95.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 3)
@Measurement(iterations = 3, time = 3)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls drawLoop.
public class DragBenchmark {
  private static final int POINTS = 12;
  private static final int MOVES = 24;
  private static final double PIXEL_ANGLE = 1e-4;

  /** The mouse's path is a circle with this radius, as a share of the mesh's diagonal. */
  private static final double RADIUS = 0.02;

  /** On an open scan, the radius of the loop and the height of the eye, in the same measure. */
  private static final double RING = 0.22;

  private static final double HEIGHT = 0.03;

  @Param({"nefertiti", "spot4"})
  public String mesh;

  @Param({"conic-spline", "fair"})
  public String scheme;

  /** The kind of every edge: {@code smooth}, or a feature to follow such as {@code valley}. */
  @Param("smooth")
  public String edges;

  private TriangleMesh triangles;
  private Editor editor;
  private Vector3D centre;
  private Vector3D axis;
  private double size;
  private boolean open;
  private int moves;

  /**
   * Prints the median and the 95th percentile for every scheme on a mesh, or for those that follow
   * its name. All share one JVM, so this is much quicker than JMH.
   */
  public static void main(String[] args) throws InterruptedException {
    List<String> schemes =
        args.length > 1
            ? List.of(args).subList(1, args.length)
            : Schemes.all().stream().map(Scheme::name).toList();
    MeshCanvas canvas = Canvas.of(Workloads.mesh(args[0]));
    for (String scheme : schemes) {
      var drag = new DragBenchmark();
      drag.mesh = args[0];
      drag.scheme = scheme;
      drag.edges = "smooth";
      drag.drawLoop(canvas);
      drag.timeEveryPoint(); // Warms up.
      double[] millis = drag.timeEveryPoint();
      drag.checkLoop();
      drag.editor.close();
      System.out.printf(
          Locale.ROOT,
          "%-22s median %5.1f ms, 95th percentile %5.1f ms%n",
          scheme,
          millis[millis.length / 2],
          millis[millis.length * 95 / 100]);
    }
  }

  /** Returns the times of the moves that take each point once round its circle, sorted. */
  private double[] timeEveryPoint() throws InterruptedException {
    double[] millis = new double[POINTS * MOVES];
    for (int i = 0; i < millis.length; i++) {
      long start = System.nanoTime();
      move();
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    return millis;
  }

  /** Clicks a loop round the mesh's longest axis, or the shortest if it is open. */
  @Setup
  public void drawLoop() throws InterruptedException {
    drawLoop(Canvas.of(Workloads.mesh(mesh)));
  }

  private void drawLoop(MeshCanvas canvas) throws InterruptedException {
    triangles = canvas.mesh();
    Vector3D diagonal = triangles.bounds().getDiagonal();
    centre = triangles.bounds().getCentroid();
    size = diagonal.norm();
    List<Vector3D> axes =
        Stream.<Vector3D>of(Vector3D.Unit.PLUS_X, Vector3D.Unit.PLUS_Y, Vector3D.Unit.PLUS_Z)
            .sorted(Comparator.comparingDouble(diagonal::dot))
            .toList();
    open = triangles.boundaryLoopCount() > 0;
    axis = axes.get(open ? 0 : 2);
    editor = Editor.on(canvas);
    editor.restyle(style -> style.withScheme(scheme).withEveryEdge(EdgeKind.named(edges)));
    for (int point = 0; point <= POINTS; point++) {
      editor.click(aim(point % POINTS, 0));
    }
    checkLoop();
  }

  /** Moves the mouse once. Each point in turn is taken once round a circle and put back. */
  @Benchmark
  public Drawing move() throws InterruptedException {
    int point = moves / MOVES % POINTS;
    int step = moves++ % MOVES;
    if (step == 0) {
      editor.release();
      if (!editor.grab(aim(point, 0))) {
        throw new IllegalStateException("point " + point + " is not where it was left");
      }
    }
    editor.drag(aim(point, (step + 1) % MOVES));
    editor.awaitIdle();
    return editor.drawing();
  }

  /** Makes sure that what was timed was the whole loop, and not an error. */
  @TearDown
  public void checkLoop() throws InterruptedException {
    editor.awaitIdle();
    EditorState.Work work = editor.state().work().orElseThrow();
    List<EditorState.CurveState> curves = work.curves();
    if (!work.style().isClosed()
        || curves.get(0).pointCount() != POINTS
        || curves.get(0).length().isEmpty()) {
      throw new IllegalStateException("there is no loop round " + mesh + ": " + editor.state());
    }
  }

  /** Looks at the axis from one of 12 sides, at a step along the mouse's circle. */
  private Aim aim(int point, int step) {
    double around = 2 * Math.PI * point / POINTS;
    double along = 2 * Math.PI * step / MOVES;
    Vector3D first = axis.orthogonal();
    Vector3D out = first.multiply(Math.cos(around)).add(Math.sin(around), axis.cross(first));
    if (open) {
      // Rays from the side could miss, so look straight down on a point near a ring.
      var target = new MeshPoint(triangles.nearest(centre.add(RING * size, out)).face(), 1, 1, 1);
      Vector3D up = triangles.normal(target.face());
      Vector3D x = up.orthogonal();
      Vector3D slide = x.multiply(Math.sin(along)).add(1 - Math.cos(along), up.cross(x));
      Vector3D eye = triangles.position(target).add(HEIGHT * size, up).add(RADIUS * size, slide);
      return new Aim(new Ray(eye, up.negate()), PIXEL_ANGLE);
    }
    Vector3D offset = axis.multiply(Math.sin(along)).add(1 - Math.cos(along), axis.cross(out));
    return new Aim(
        new Ray(centre.add(size, out).add(RADIUS * size, offset), out.negate()), PIXEL_ANGLE);
  }
}
