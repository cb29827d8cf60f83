package org.geoconic.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.samples.SampleMeshes;

/** The meshes and points that measurements run on. */
final class Workloads {
  private static final Pattern SUBDIVIDED = Pattern.compile("(.+)([1-9])");

  private Workloads() {}

  /**
   * Returns a mesh file, {@code sample:NAME}, or an OBJ of the folder that the system property
   * {@code geoconic.meshes} names. A digit after the name, as in {@code spot4}, asks for that many
   * steps of Loop subdivision.
   */
  static TriangleMesh mesh(String name) {
    Path folder = folder();
    for (Path file : List.of(Path.of(name), folder.resolve(name + ".obj"))) {
      if (Files.isRegularFile(file)) {
        return read(file);
      }
    }
    Matcher subdivided = SUBDIVIDED.matcher(name);
    if (subdivided.matches()) {
      TriangleMesh mesh = mesh(subdivided.group(1));
      for (int step = Integer.parseInt(subdivided.group(2)); step > 0; step--) {
        mesh = LoopSubdivision.refine(mesh);
      }
      return mesh;
    }
    if (name.startsWith("sample:")) {
      return SampleMeshes.named(name.substring("sample:".length()));
    }
    throw new IllegalArgumentException("there is no mesh " + name + " in " + folder);
  }

  static Path folder() {
    return Path.of(System.getProperty("geoconic.meshes", "../shared/meshes"));
  }

  /** Returns the centres of random faces, the same on every run. */
  static List<MeshPoint> faceCentres(TriangleMesh mesh, int count) {
    var random = new Random(1);
    return Stream.generate(() -> mesh.pointOn(random.nextInt(mesh.faceCount()), 1, 1, 1))
        .limit(count)
        .toList();
  }

  private static TriangleMesh read(Path file) {
    try {
      return Meshes.read(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
