package org.geoconic.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.geoconic.geodesic.DistanceField;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.curve.Curves;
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

/** Paths, fields and curves between random points. Read the median, p0.50. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 2, time = 2)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls prepare.
public class GeodesicBenchmark {
  private static final int POINTS = 400;
  private static final int SHORT_PATH_FACES = 100;

  @Param({"spot", "stanford-bunny", "nefertiti", "spot4"})
  public String mesh;

  private MeshSurface surface;
  private List<MeshPoint> points;
  private List<List<MeshPoint>> shortPairs;
  private int turn;

  @Setup
  public void prepare() {
    surface = MeshSurface.of(Workloads.mesh(mesh));
    points = Workloads.faceCentres(surface.mesh(), POINTS);
    shortPairs =
        points.stream()
            .map(from -> surface.geodesic(from, nextPoint()).polyline())
            .filter(line -> line.size() > SHORT_PATH_FACES * 0.8)
            .map(
                line -> List.of(line.get(0), line.get(Math.min(SHORT_PATH_FACES, line.size() - 1))))
            .toList();
  }

  @Benchmark
  public Geodesic<MeshPoint> path() {
    return surface.geodesic(nextPoint(), nextPoint());
  }

  /** A path of about 100 triangles, whose cost should not depend on the size of the mesh. */
  @Benchmark
  public Geodesic<MeshPoint> shortPath() {
    List<MeshPoint> pair = shortPairs.get(nextTurn() % shortPairs.size());
    return surface.geodesic(pair.get(0), pair.get(1));
  }

  @Benchmark
  public Geodesic<MeshPoint> exactPath() {
    return surface.exact().geodesic(nextPoint(), nextPoint());
  }

  @Benchmark
  public DistanceField field() {
    return surface.distances(List.of(nextPoint()));
  }

  @Benchmark
  public DistanceField exactField() {
    return surface.exact().distances(List.of(nextPoint()));
  }

  /** A field that stops at a twentieth of the diagonal. */
  @Benchmark
  public DistanceField disc() {
    double radius = surface.mesh().bounds().getDiagonal().norm() / 20;
    return surface.distances(List.of(nextPoint()), radius);
  }

  @Benchmark
  public List<MeshPoint> curve() {
    return Curves.on(surface).through(nextPoints(4)).levels(4).build().polyline();
  }

  /** Ten points, refined until smooth. */
  @Benchmark
  public List<MeshPoint> longCurve() {
    return Curves.on(surface).through(nextPoints(10)).build().polyline();
  }

  private List<MeshPoint> nextPoints(int count) {
    return Stream.generate(this::nextPoint).limit(count).toList();
  }

  private MeshPoint nextPoint() {
    return points.get(nextTurn());
  }

  private int nextTurn() {
    turn = (turn + 7) % POINTS;
    return turn;
  }
}
