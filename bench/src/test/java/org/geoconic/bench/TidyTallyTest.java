package org.geoconic.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.trim.Segmentation;
import org.geoconic.testing.Shapes;
import org.geoconic.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The first seeds of {@link TidyTally}'s long run. */
class TidyTallyTest {
  @Test
  void madeMeshes() {
    check(Shapes.sphere(10), 2);
    check(Shapes.torus(32, 16), 1);
  }

  @ParameterizedTest
  @CsvSource({"spot.obj, 1", "residual-limb.stl, 1"})
  void realMeshes(String name, int cuts) throws IOException {
    check(Meshes.read(Shared.file("meshes/" + name)), cuts);
  }

  private static void check(TriangleMesh mesh, int cuts) {
    MeshSurface surface = MeshSurface.of(mesh);
    var loops = new ClickedLoops(surface);
    for (int seed = 0; seed < cuts; seed++) {
      TidyAudit.Outcome outcome =
          TidyAudit.of(mesh, Segmentation.along(TidyTally.clicked(surface, loops, seed)));
      assertThat(outcome.faults()).as("seed %s", seed).isEmpty();
      assertThat(outcome.before().percent()).isGreaterThan(5);
      assertThat(outcome.after().percent()).isLessThan(2);
      assertThat(outcome.border()).isLessThan(1.0 / 20);
      assertThat(outcome.area()).isLessThan(0.01);
    }
  }
}
