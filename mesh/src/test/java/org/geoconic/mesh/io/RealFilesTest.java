package org.geoconic.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** We read what other programs write, and another program reads what we write. */
class RealFilesTest extends FileTestBase {
  @Test
  void exportedFilesHaveTheirAreaUnderAnyName() throws IOException {
    List<String> rows = Files.readAllLines(Shared.file("formats/expected.tsv"));
    assertThat(rows).hasSizeGreaterThan(30);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      Path original = Shared.file("formats/" + cells[0]);
      if (cells[1].equals("refuse")) {
        assertRefused(original, "no triangles");
        continue;
      }
      byte[] bytes = Files.readAllBytes(original);
      for (Path file :
          List.of(
              original,
              file("bare", bytes),
              file("packed", gzip(bytes)),
              file("a.OBJ", bytes),
              file("a.stl", bytes),
              file("a.Ply", bytes),
              file("a.off", bytes),
              file("a.glb", bytes))) {
        assertThat(Meshes.read(file).area())
            .as("%s as %s", cells[0], file)
            .isCloseTo(Double.parseDouble(cells[1]), withinPercentage(0.01));
      }
    }
  }

  @Test
  void theDuckIsOneTexturedSolid() throws IOException {
    TriangleMesh duck = read(Shared.file("formats/Duck.glb"));
    assertThat(duck.repairs()).isEmpty();
    assertThat(duck.vertexCount()).isEqualTo(2399);
    assertThat(duck.boundaryLoopCount()).isZero();
    assertThat(duck.attributes().material(0).orElseThrow().texture().orElseThrow().name())
        .endsWith(".png");
  }

  @ParameterizedTest
  @MethodSource("everyForm")
  void assimpReadsOurMeshes(String name) throws Exception {
    TriangleMesh mesh = dressedCube();
    TriangleMesh back = Meshes.read(assimp(written(mesh, name)));
    assertThat(back.faceCount()).isEqualTo(12);
    assertThat(back.boundaryLoopCount()).isZero();
    assertThat(back.area()).isCloseTo(mesh.area(), withinPercentage(1e-3));
    assertThat(back.bounds().getMin().distance(mesh.bounds().getMin())).isLessThan(1e-5);
    for (int i = 0; i < 36 && name.matches(".*(obj|gltf|glb|ply)"); i++) {
      assertThat(back.attributes().uv(i / 3, i % 3).distance(mesh.attributes().uv(i / 3, i % 3)))
          .isLessThan(1e-5);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"obj", "dxf"})
  void assimpReadsOurCurves(String extension) throws Exception {
    Path file = folder.resolve("curve." + extension);
    var points = List.of(Vector3D.of(0, 0, 0), Vector3D.of(1, 0, 0), Vector3D.of(1, 2, 3));
    Polylines.write(List.of(new Polyline("loop", points, true)), file);
    // Assimp turns DXF from z up to y up.
    String last = extension.equals("dxf") ? "v 1 3 -2" : "v 1 2 3";
    assertThat(assimp(file)).content().contains("v 0 0 0", "v 1 0 0", last, "\nl ");
  }

  @Test
  void assimpReadsOurFields() throws Exception {
    Path file = folder.resolve("field.ply");
    Fields.write(dressedCube(), "distance", new double[] {0, 1, 2, 3, 4, 5, 6, Double.NaN}, file);
    assertThat(Meshes.read(assimp(file)).area())
        .isCloseTo(dressedCube().area(), withinPercentage(1e-3));
  }

  /** Has Assimp convert a file to OBJ. */
  private Path assimp(Path file) throws Exception {
    Path converted = folder.resolve("converted.obj");
    Path log = folder.resolve("assimp.log");
    Process process;
    try {
      process =
          new ProcessBuilder("assimp", "export", file.toString(), converted.toString())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException missing) {
      if ("true".equals(System.getenv("CI"))) {
        throw missing;
      }
      return abort("assimp is not installed (Debian: assimp-utils)");
    }
    try {
      assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
      assertThat(process.exitValue()).as(Files.readString(log)).isZero();
    } finally {
      process.destroyForcibly();
    }
    return converted;
  }
}
