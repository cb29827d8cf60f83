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
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurvePoint;
import org.geoconic.plugin.curve.Curves;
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
 * Kept routes, offsets and fitting on the 12-point loop of {@link DragBenchmark}, through the
 * library and without the editor. Read p0.95.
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
   * Shares of the mesh's diagonal: the radius of a dragged point's circle, and a fit's tolerance.
   */
  private static final double RADIUS = 0.02;

  private static final double TOLERANCE = 0.002;

  @Param({"nefertiti", "spot4"})
  public String mesh;

  /** The offset, as a share of the mesh's diagonal. */
  @Param("0.01")
  public double offset;

  private MeshSurface surface;
  private List<MeshPoint> clicks;
  private List<MeshPoint> stroke;
  private Curve<MeshPoint> curve;
  private int moves;

  /** Draws the loop, and a dense copy of it to fit. */
  @Setup
  public void drawLoop() {
    surface = MeshSurface.of(Workloads.mesh(mesh));
    clicks = IntStream.range(0, POINTS).mapToObj(this::click).toList();
    curve = Curves.on(surface).through(clicks).closed().build();
    stroke = curve.resample(STROKE_POINTS).stream().map(CurvePoint::point).toList();
  }

  /** Moves a point once. Each in turn is taken round a circle and put back. */
  @Benchmark
  public Curve<MeshPoint> drag() {
    int point = moves / MOVES % clicks.size();
    double angle = 2 * Math.PI * (++moves % MOVES) / MOVES;
    double radius = RADIUS * ClickedCurve.diagonal(surface);
    var way = ClickedCurve.polar(radius, angle).subtract(ClickedCurve.polar(radius, 0));
    List<MeshPoint> points = new ArrayList<>(clicks);
    points.set(point, surface.exp(clicks.get(point), way).path().end());
    curve = Curves.on(surface).through(points).closed().continuing(curve).build();
    return curve;
  }

  /** Moves a point once, and finds the offset again. */
  @Benchmark
  public Offsets<MeshPoint> dragWithOffset() {
    return Offsets.of(drag(), offset * ClickedCurve.diagonal(surface));
  }

  /** Fits the dense copy. */
  @Benchmark
  public Fit<MeshPoint> fit() {
    return Fit.closed(surface, stroke, TOLERANCE * ClickedCurve.diagonal(surface));
  }

  /** Looks at the longest axis from one side. An open mesh may have only a point nearby. */
  private MeshPoint click(int point) {
    Bounds3D box = surface.mesh().bounds();
    Vector3D axis =
        Stream.<Vector3D>of(Vector3D.Unit.PLUS_X, Vector3D.Unit.PLUS_Y, Vector3D.Unit.PLUS_Z)
            .max(Comparator.comparingDouble(box.getDiagonal()::dot))
            .orElseThrow();
    Vector3D out =
        QuaternionRotation.fromAxisAngle(axis, 2 * Math.PI * point / POINTS)
            .apply(axis.orthogonal());
    Vector3D eye = box.getCentroid().add(ClickedCurve.diagonal(surface), out);
    return surface
        .mesh()
        .pick(new Ray(eye, out.negate()))
        .orElseGet(() -> surface.mesh().nearest(eye));
  }
}
