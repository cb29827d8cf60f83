package org.geoconic.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.solid.Solidity;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.trim.Segmentation;
import org.geoconic.plugin.trim.Trim;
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

/** Cuts along a smooth loop round the middle of a mesh. Drawing the loop is not timed. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3)
@Measurement(iterations = 7)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls prepare.
public class CutBenchmark {
  private static final int POINTS = 12;

  @Param({"spot", "nefertiti", "spot4"})
  public String mesh;

  private TriangleMesh source;
  private Curve<MeshPoint> loop;

  @Setup
  public void prepare() {
    TriangleMesh triangles = Workloads.mesh(mesh);
    source = triangles;
    Bounds3D box = triangles.bounds();
    List<MeshPoint> belt =
        IntStream.range(0, POINTS)
            .mapToDouble(i -> 2 * Math.PI * i / POINTS)
            .mapToObj(angle -> Vector3D.of(Math.cos(angle), Math.sin(angle), 0))
            .map(way -> box.getCentroid().add(box.getDiagonal().getX() / 2, way))
            .map(triangles::nearest)
            .toList();
    loop = Curves.on(MeshSurface.of(triangles)).through(belt).closed().build();
  }

  /** The cut itself: the curve put in as edges, and the regions found and measured. */
  @Benchmark
  public Segmentation cut() {
    return Segmentation.along(loop);
  }

  /** The cut, and the smaller side built as a mesh. */
  @Benchmark
  public TriangleMesh trim() {
    return Trim.along(loop).smallerSide();
  }

  @Benchmark
  public TriangleMesh trimAndCap() {
    return Trim.along(loop).cap().smallerSide();
  }

  /** The capped trim, and the test of the whole piece for a solid. */
  @Benchmark
  public List<String> trimCapAndCheck() {
    return Trim.along(loop).cap().piece(List.of(), List.of()).warnings();
  }

  /** The same once the source has been tested, which the first warm-up does. */
  @Benchmark
  public List<String> trimCapAndCheckNewFaces() {
    Solidity.of(source);
    return trimCapAndCheck();
  }
}
