package org.geoconic.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.testing.Shapes;
import org.geoconic.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The first seeds of {@link CutTally}'s long run, on meshes that are small, open or unsound. */
class RandomCutsTest {
  @TempDir private Path scratch;

  @Test
  void madeMeshes() throws IOException {
    check(Shapes.cube(), 6);
    check(Shapes.ring(), 6);
    check(Shapes.torus(12, 8), 6);
  }

  @ParameterizedTest
  @CsvSource({"spot, 4", "woody, 4", "beetle, 3", "cow, 2", "teapot, 2", "suzanne, 4"})
  void realMeshes(String name, int cuts) throws IOException {
    check(Meshes.read(Shared.file("meshes/" + name + ".obj")), cuts);
  }

  private void check(TriangleMesh mesh, int cuts) throws IOException {
    var surface = MeshSurface.of(mesh);
    var audit = new CutAudit(mesh, scratch);
    int mostRegions = 0;
    for (int seed = 0; seed < cuts; seed++) {
      CutAudit.Verdict verdict = audit.check(RandomLoops.on(surface, seed));
      assertThat(verdict.faults()).as("seed %s", seed).isEmpty();
      mostRegions = Math.max(mostRegions, verdict.regions());
    }
    assertThat(mostRegions).isGreaterThan(mesh.componentCount());
  }
}
