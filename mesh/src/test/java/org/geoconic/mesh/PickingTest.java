package org.geoconic.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class PickingTest {
  @Test
  void snapsToTheClampedPositionOnASheetOfAnySize() {
    var random = new Random(1);
    // From 46 on the tree has branches, and the last size is built on several threads.
    for (int n : new int[] {1, 2, 3, 4, 5, 8, 11, 16, 23, 45, 46, 65, 230}) {
      TriangleMesh mesh = Shapes.renumbered(Shapes.grid(n), n);
      for (int i = 0; i < 100; i++) {
        double x = random.nextDouble(-2, n + 2);
        double y = random.nextDouble(-2, n + 2);
        var expected = Vector3D.of(Math.max(0, Math.min(n, x)), Math.max(0, Math.min(n, y)), 0);
        MeshPoint snapped = mesh.nearest(Vector3D.of(x, y, random.nextGaussian()));
        assertThat(mesh.position(snapped).distance(expected)).isLessThan(1e-7);
      }
    }
  }

  @Test
  void aPointJustInsideAFaceIsNotPulledToItsEdge() {
    TriangleMesh mesh = Shapes.square();
    var position = Vector3D.of(0.5, 1e-11, 0);
    assertThat(mesh.position(mesh.nearest(position)).getY()).isCloseTo(1e-11, within(1e-16));
  }

  @Test
  void noRaySlipsThroughAnEdgeOrVertex() {
    TriangleMesh mesh = Shapes.sphere(6);
    for (int face = 0; face < mesh.faceCount(); face++) {
      for (double t : new double[] {0, 0.3, 0.5}) {
        Vector3D target = mesh.position(new MeshPoint(face, 1 - t, t, 0));
        MeshPoint hit = mesh.pick(new Ray(target.multiply(3), target.negate())).orElseThrow();
        assertThat(mesh.position(hit).distance(target)).isLessThan(1e-12);
      }
    }
  }

  @Test
  void aRayThatPointsAwayMisses() {
    var ray = new Ray(Vector3D.of(0.5, 0.5, 2), Vector3D.Unit.PLUS_Z);
    assertThat(Shapes.cube().pick(ray)).isEmpty();
  }

  @Test
  void pointsOffTheMeshAreRefusedByName() {
    assertThatThrownBy(() -> Shapes.cube().pointAt(8)).hasMessageContaining("v0 to v7");
    assertThatThrownBy(() -> Shapes.cube().pointOn(12, 1, 0, 0)).hasMessageContaining("f0 to f11");
    assertThatThrownBy(() -> new MeshPoint(0, -1, 1, 1)).hasMessageContaining("not negative");
  }
}
