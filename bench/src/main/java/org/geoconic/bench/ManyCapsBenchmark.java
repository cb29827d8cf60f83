package org.geoconic.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;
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

/** Cuts small loops out of spot2, none touching another, and caps and tests every part. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 3)
public class ManyCapsBenchmark {
  private static final int CORNERS = 7;
  private static final double RADIUS = 0.02;

  @Param({"100", "1000"})
  public int count;

  private final List<Curve<MeshPoint>> loops = new ArrayList<>();

  @Setup
  public void prepare() {
    MeshSurface surface = MeshSurface.of(Workloads.mesh("spot2"));
    var centres = new ArrayList<Vector3D>();
    for (MeshPoint centre : Workloads.faceCentres(surface.mesh(), 20 * count)) {
      Vector3D at = surface.mesh().position(centre);
      if (loops.size() < count && centres.stream().allMatch(c -> c.distance(at) > 2.2 * RADIUS)) {
        centres.add(at);
        List<MeshPoint> corners =
            IntStream.range(0, CORNERS)
                .mapToDouble(i -> 2 * Math.PI * i / CORNERS)
                .mapToObj(angle -> Vector2D.of(Math.cos(angle), Math.sin(angle)).multiply(RADIUS))
                .map(way -> surface.exp(centre, way).path().end())
                .toList();
        loops.add(Curves.on(surface).through(corners).scheme("polygon").closed().build());
      }
    }
    if (loops.size() < count) {
      throw new IllegalArgumentException("there is room for only " + loops.size() + " loops");
    }
  }

  /** Returns the number of warnings. */
  @Benchmark
  public int capEachPart() {
    return Segmentation.along(loops).parts(Finishing.NONE.withCap(true)).stream()
        .mapToInt(part -> part.piece().warnings().size())
        .sum();
  }
}
