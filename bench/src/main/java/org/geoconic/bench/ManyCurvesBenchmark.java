package org.geoconic.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.trim.Region;
import org.geoconic.plugin.trim.Segmentation;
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
 * Cuts a plate along many curves, each round one region. The plate has 32 triangles for each curve,
 * so ten times the curves should take ten times as long. Drawing the curves is not timed.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3)
@Measurement(iterations = 5)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls prepare.
public class ManyCurvesBenchmark {
  /** The side of the square of the plate that each curve has to itself, in edges. */
  private static final int CELL = 4;

  private static final int CORNERS = 7;
  private static final double RADIUS = 1.3;

  @Param({"100", "1000", "10000"})
  public int count;

  /** An open curve stops just short of its start, and must be joined to it. */
  @Param({"true", "false"})
  public boolean open;

  private final List<Curve<MeshPoint>> curves = new ArrayList<>();
  private final List<MeshPoint> seeds = new ArrayList<>();
  private Segmentation regions;

  @Setup
  public void prepare() {
    int columns = (int) Math.ceil(Math.sqrt(count));
    TriangleMesh plate = plate(CELL * columns);
    MeshSurface surface = MeshSurface.of(plate);
    for (int i = 0; i < count; i++) {
      int row = i / columns;
      Vector3D centre = Vector3D.of(i % columns + 0.52, row + 0.47, 0).multiply(CELL);
      List<MeshPoint> points =
          IntStream.range(0, open ? CORNERS + 1 : CORNERS)
              .mapToDouble(k -> 2 * Math.PI * Math.min(k, CORNERS - 0.2) / CORNERS)
              .mapToObj(a -> centre.add(RADIUS, Vector3D.of(Math.cos(a), Math.sin(a), 0)))
              .map(plate::nearest)
              .toList();
      Curves<MeshPoint> curve = Curves.on(surface).through(points).scheme("polygon");
      curves.add((open ? curve : curve.closed()).build());
      seeds.add(plate.nearest(centre));
    }
    regions = cut().requireSeparation();
  }

  /** Joins the ends, cuts, and finds the regions. */
  @Benchmark
  public Segmentation cut() {
    return Segmentation.along(curves);
  }

  @Benchmark
  public List<Region> nameEachRegion() {
    Segmentation named = regions;
    for (int i = 0; i < count; i++) {
      named = named.named("part " + i, seeds.get(i));
    }
    return named.regions();
  }

  @Benchmark
  public int buildEachRegion() {
    return regions.regions().stream().mapToInt(region -> region.mesh().faceCount()).sum();
  }

  @Benchmark
  public int[] labels() {
    return regions.labels();
  }

  /** Every region but the plate round them is below this share. */
  @Benchmark
  public Segmentation merge() {
    return regions.mergedBelow(1.0 / count);
  }

  @Benchmark
  public List<String> findCrumbs() {
    return regions.warnings();
  }

  @Benchmark
  public Segmentation tidy() {
    return regions.tidied();
  }

  private static TriangleMesh plate(int side) {
    int row = side + 1;
    double[] positions =
        IntStream.range(0, row * row)
            .flatMap(v -> IntStream.of(v % row, v / row, 0))
            .asDoubleStream()
            .toArray();
    int[] corners =
        IntStream.range(0, side * row)
            .filter(v -> v % row < side)
            .flatMap(v -> IntStream.of(v, v + 1, v + row + 1, v, v + row + 1, v + row))
            .toArray();
    return TriangleMesh.of(positions, corners);
  }
}
