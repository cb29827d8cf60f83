package org.geoconic.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealMeshTest {
  private record Reference(MeshPoint from, MeshPoint to, double length) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "woody",
        "alligator",
        "spot",
        "fandisk",
        "rocker-arm",
        "stanford-bunny",
        "nefertiti"
      })
  void pathsMatchTheReferenceLengths(String name) throws IOException {
    TriangleMesh mesh = read(name);
    MeshSurface surface = MeshSurface.of(mesh);
    var excess = new DoubleSummaryStatistics();
    // Exact paths on the large scans are slow, so only the long tally takes them all.
    int stride = mesh.faceCount() < 50_000 || System.getProperty("geoconic.pairs") != null ? 1 : 20;
    for (Reference reference : references(name, mesh)) {
      Geodesic<MeshPoint> path = surface.geodesic(reference.from(), reference.to());
      PathChecks.assertOnSurface(mesh, path);
      excess.accept(path.length() / reference.length() - 1);
      if (excess.getCount() % stride == 0) {
        assertThat(surface.exact().geodesic(reference.from(), reference.to()).length())
            .isCloseTo(reference.length(), within(1e-12 * reference.length()));
      }
    }
    assertThat(excess.getCount()).isEqualTo(200);
    assertThat(excess.getMin()).isGreaterThan(-1e-12);
    assertThat(excess.getAverage()).isLessThan(0.0002);
    assertThat(excess.getMax()).isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"alligator", "spot", "rocker-arm", "stanford-bunny", "nefertiti"})
  void theExactFieldMatchesTheReferencesAndTheFastOneIsNearIt(String name) throws IOException {
    TriangleMesh mesh = read(name);
    MeshSurface surface = MeshSurface.of(mesh);
    List<Reference> references = references(name, mesh);
    List<MeshPoint> source = List.of(references.get(0).from());
    DistanceField exact = surface.exact().distances(source);
    assertThat(references.stream().filter(reference -> source.contains(reference.from())))
        .hasSizeGreaterThan(2)
        .allSatisfy(r -> assertThat(exact.at(r.to()) / r.length()).isCloseTo(1, within(1e-11)));

    DistanceField fast = surface.distances(source);
    var error = new DoubleSummaryStatistics();
    for (int v = 0; v < mesh.vertexCount(); v++) {
      if (exact.atVertex(v) > 0 && Double.isFinite(exact.atVertex(v))) {
        error.accept(Math.abs(fast.atVertex(v) / exact.atVertex(v) - 1));
      }
    }
    assertThat(error.getCount()).isEqualTo(Topology.of(mesh).nodeCount() - 1);
    assertThat(error.getAverage()).isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"beetle", "beetle-alt", "cow", "teapot", "suzanne", "ogre"})
  void pathsOnADirtyMeshLieOnItOrDoNotExist(String name) throws IOException {
    TriangleMesh mesh = read(name);
    Topology topology = Topology.of(mesh);
    MeshSurface surface = MeshSurface.of(mesh);
    var random = new Random(6);
    for (int i = 0; i < 150; i++) {
      MeshPoint from = RoughMeshes.point(mesh, random);
      MeshPoint to = RoughMeshes.point(mesh, random);
      if (topology.component(from.face()) == topology.component(to.face())) {
        PathChecks.assertOnSurface(mesh, surface.geodesic(from, to));
      } else {
        assertThatThrownBy(() -> surface.geodesic(from, to)).isInstanceOf(NoAnswerException.class);
      }
    }
  }

  @Test
  void longThinCadTrianglesStillGiveTheShortestRoute() throws IOException {
    TriangleMesh mesh = Meshes.read(Shared.file("formats/featuretype.STL"));
    MeshSurface surface = MeshSurface.of(mesh);
    var random = new Random(7);
    for (int i = 0; i < 200; i++) {
      MeshPoint from = RoughMeshes.point(mesh, random);
      MeshPoint to = RoughMeshes.point(mesh, random);
      assertThat(surface.geodesic(from, to).length())
          .isLessThanOrEqualTo(1.01 * surface.exact().geodesic(from, to).length());
    }
  }

  @Test
  void spotAsStlHasTheSameLengthsToFloatPrecision(@TempDir Path folder) throws IOException {
    TriangleMesh mesh = read("spot");
    Meshes.write(mesh, folder.resolve("spot.stl"));
    TriangleMesh soup = Meshes.read(folder.resolve("spot.stl"));
    MeshSurface original = MeshSurface.of(mesh);
    MeshSurface surface = MeshSurface.of(soup);
    for (Reference reference : references("spot", mesh)) {
      MeshPoint from = soup.nearest(mesh.position(reference.from()));
      MeshPoint to = soup.nearest(mesh.position(reference.to()));
      assertThat(surface.exact().geodesic(from, to).length())
          .isCloseTo(reference.length(), within(1e-6));
      assertThat(surface.geodesic(from, to).length())
          .isCloseTo(original.geodesic(reference.from(), reference.to()).length(), within(1e-6));
    }
  }

  private static TriangleMesh read(String name) throws IOException {
    return Meshes.read(Shared.file("meshes/" + name + ".obj"));
  }

  private static List<Reference> references(String name, TriangleMesh mesh) throws IOException {
    return Files.readAllLines(Shared.file("reference/" + name + ".paths.tsv")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\t", -1))
        .map(
            row ->
                new Reference(point(mesh, row[0]), point(mesh, row[1]), Double.parseDouble(row[2])))
        .toList();
  }

  private static MeshPoint point(TriangleMesh mesh, String word) {
    return word.startsWith("v")
        ? mesh.pointAt(Integer.parseInt(word.substring(1)))
        : mesh.nearest(
            Vector3D.of(Arrays.stream(word.split(",")).mapToDouble(Double::parseDouble).toArray()));
  }
}
