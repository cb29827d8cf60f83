package org.geoconic.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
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

/** Tidies a cut along one clicked loop. Each step of subdivision doubles the band. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3)
@Measurement(iterations = 7)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls prepare.
public class TidyBenchmark {
  @Param({"spot2", "spot3", "spot4"})
  public String mesh;

  private Segmentation regions;

  @Setup
  public void prepare() {
    MeshSurface coarse = MeshSurface.of(Workloads.mesh("spot"));
    TriangleMesh fine = Workloads.mesh(mesh);
    List<MeshPoint> points =
        TidyTally.clicks(new ClickedLoops(coarse), 0).stream()
            .map(point -> fine.nearest(coarse.mesh().position(point)))
            .toList();
    regions = Segmentation.along(Curves.on(MeshSurface.of(fine)).through(points).closed().build());
  }

  @Benchmark
  public Segmentation tidy() {
    return regions.tidied();
  }
}
