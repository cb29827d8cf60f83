package org.geoconic.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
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
 * From a file in the page cache to a repaired mesh. To see that time and memory are linear, run
 * with {@code -p mesh=spot4,spot5 -prof gc}: the second has four times the triangles.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx4g")
@Warmup(iterations = 3)
@Measurement(iterations = 5)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls prepare.
public class LoadBenchmark {
  @Param({"nefertiti", "spot4"})
  public String mesh;

  @Param({"obj", "off", "stl", "ply", "glb", "vtk", "vtp", "3mf", "zip"})
  public String format;

  private Path folder;
  private Path file;

  @Setup
  public void prepare() throws IOException {
    folder = Files.createTempDirectory("geoconic-bench");
    file = folder.resolve("mesh." + format);
    Meshes.write(Workloads.mesh(mesh), file);
  }

  @Benchmark
  public TriangleMesh load() throws IOException {
    return Meshes.read(file);
  }

  @TearDown
  public void deleteFiles() throws IOException {
    List<Path> written;
    try (Stream<Path> files = Files.list(folder)) {
      written = files.toList();
    }
    for (Path path : written) {
      Files.delete(path);
    }
    Files.delete(folder);
  }
}
