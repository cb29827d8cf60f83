package org.geoconic.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurvePoint;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.curve.EdgeKind;
import org.geoconic.plugin.curve.Fit;
import org.geoconic.plugin.curve.Offsets;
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
import org.openjdk.jmh.annotations.Warmup;

/**
 * One step of a drag with each way of shaping a curve, through the library and without the editor.
 * The loop has 12 points, right round the mesh or across the face of an open scan. Read p0.95.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 3)
@Measurement(iterations = 3, time = 3)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls drawLoop.
public class ShapingBenchmark {
  private static final int POINTS = 12;
  private static final int MOVES = 24;
  private static final int STROKE_POINTS = 500;

  /**
   * Shares of the mesh's diagonal: the radius of a dragged point's circle, and of a scan's loop.
   */
  private static final double RADIUS = 0.02;

  private static final double RING = 0.22;

  /** In the same measure. */
  private static final double OFFSET = 0.01;

  private static final double FIT_TOLERANCE = 0.002;

  /** What is timed. Every one keeps its routes. */
  public enum Feature {
    ROUTES,
    MARKS,
    FAIR,
    FOLLOW,
    OFFSET,
    HOLES,
    /** The loop is what a fit makes of a dense copy of it. */
    FITTED
  }

  @Param({"nefertiti", "spot4"})
  public String mesh;

  @Param public Feature feature;

  private MeshSurface surface;
  private List<MeshPoint> clicks;
  private Curve<MeshPoint> curve;
  private int moves;

  /** Reads the mesh, and draws the loop. */
  @Setup
  public void drawLoop() {
    drawOn(MeshSurface.of(Workloads.mesh(mesh)));
  }

  void drawOn(MeshSurface given) {
    surface = feature == Feature.HOLES ? Canvas.of(given).withHoles(Holes.CROSS).surface() : given;
    clicks = IntStream.range(0, POINTS).mapToObj(i -> click(given.mesh(), i)).toList();
    curve = Curves.on(surface).through(clicks).style(style()).build();
    if (feature == Feature.FITTED) {
      var stroke = curve.resample(STROKE_POINTS).stream().map(CurvePoint::point).toList();
      curve = Fit.closed(surface, stroke, FIT_TOLERANCE * ClickedCurve.diagonal(surface)).curve();
      clicks = curve.controlPoints();
    }
  }

  /** Moves a point once. Each in turn is taken round a circle and put back. */
  @Benchmark
  public Offsets<MeshPoint> drag() {
    int point = moves / MOVES % clicks.size();
    double angle = 2 * Math.PI * (++moves % MOVES) / MOVES;
    double radius = RADIUS * ClickedCurve.diagonal(surface);
    var way = ClickedCurve.polar(radius, angle).subtract(ClickedCurve.polar(radius, 0));
    List<MeshPoint> points = new ArrayList<>(clicks);
    points.set(point, surface.exp(clicks.get(point), way).path().end());
    curve = Curves.on(surface).through(points).style(curve.style()).continuing(curve).build();
    return Offsets.of(curve);
  }

  private CurveStyle style() {
    CurveStyle loop = CurveStyle.DEFAULT.withClosed(true);
    return switch (feature) {
      case ROUTES, HOLES, FITTED -> loop;
      case MARKS -> loop.withCorners(0, 5).withEdges(EdgeKind.STRAIGHT, 8);
      case FAIR -> loop.withScheme("fair");
      case FOLLOW -> loop.withEveryEdge(EdgeKind.VALLEY);
      case OFFSET -> loop.withOffsets(0, OFFSET * ClickedCurve.diagonal(surface));
    };
  }

  /** Looks at the longest axis from one side, or on an open scan takes a point near a ring. */
  private static MeshPoint click(TriangleMesh on, int point) {
    Bounds3D box = on.bounds();
    boolean open = on.boundaryLoopCount() > 0;
    Vector3D axis =
        Stream.<Vector3D>of(Vector3D.Unit.PLUS_X, Vector3D.Unit.PLUS_Y, Vector3D.Unit.PLUS_Z)
            .sorted(Comparator.comparingDouble(box.getDiagonal()::dot))
            .toList()
            .get(open ? 0 : 2);
    Vector3D out =
        QuaternionRotation.fromAxisAngle(axis, 2 * Math.PI * point / POINTS)
            .apply(axis.orthogonal());
    Vector3D eye = box.getCentroid().add((open ? RING : 1) * box.getDiagonal().norm(), out);
    return open
        ? new MeshPoint(on.nearest(eye).face(), 1, 1, 1)
        : on.pick(new Ray(eye, out.negate())).orElseGet(() -> on.nearest(eye));
  }
}
