package org.geoconic.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.PolarCoordinates;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.geometry.spherical.twod.Point2S;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TangentsTest {
  /**
   * Corners, saddles, creases, holes, border vertices with more than a turn round them, and a face
   * without area on a crease.
   */
  static List<TriangleMesh> meshes() {
    var random = new Random(1);
    return List.of(
        Shapes.renumbered(Shapes.cube(), 1),
        Shapes.torus(5, 4),
        Shapes.renumbered(Shapes.moved(Shapes.ring(), Shapes::fold), 2),
        Shapes.moved(
            Shapes.grid(4, 4, cell -> cell != 5),
            p -> Vector3D.of(p.getX(), p.getY(), 3 * random.nextDouble())),
        TriangleMesh.of(
            new double[] {0, 0, 0, 2, 0, 0, 0.9, 0, 0, 1, 1, 0, 1, 0, 1},
            new int[] {0, 2, 3, 2, 1, 3, 0, 1, 2, 1, 0, 4}));
  }

  @ParameterizedTest
  @MethodSource("meshes")
  void aVectorWithinAFaceWalksToItsTip(TriangleMesh mesh) {
    MeshSurface surface = MeshSurface.of(mesh);
    for (int face = 0; face < mesh.faceCount(); face++) {
      if (mesh.area(face) < 1e-6) {
        continue;
      }
      for (MeshPoint base : places(mesh, face)) {
        for (MeshPoint tip : places(mesh, face)) {
          Vector3D vector = mesh.position(base).vectorTo(mesh.position(tip));
          Vector2D tangent = surface.tangentToFrame(base, vector);
          assertNear(
              mesh.position(surface.exp(base, tangent).path().end()), mesh.position(tip), 1e-7);
          assertNear(surface.tangentToSpace(base, tangent), vector, 1e-7);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("meshes")
  void everyTangentIsTheWayThatItsWalkSetsOut(TriangleMesh mesh) {
    MeshSurface surface = MeshSurface.of(mesh);
    for (int face = 0; face < mesh.faceCount(); face++) {
      for (MeshPoint base : places(mesh, face)) {
        for (double angle = 0.1; angle < 2 * Math.PI; angle += 0.7) {
          Vector2D tangent = PolarCoordinates.toCartesian(1e-5, angle);
          Vector3D vector = surface.tangentToSpace(base, tangent);
          assertThat(surface.tangentToFrame(base, vector).distance(tangent)).isLessThan(1e-13);
          Trace<MeshPoint> walk = surface.exp(base, tangent);
          if (!walk.stoppedAtBorder()) {
            assertNear(mesh.position(walk.path().end()), mesh.position(base).add(vector), 1e-11);
          }
        }
      }
    }
  }

  @Test
  void aFlatMeshDropsTheNormalPartEvenPastItsBorders() {
    TriangleMesh ring = Shapes.renumbered(Shapes.ring(), 3);
    MeshSurface surface = MeshSurface.of(ring);
    for (int face = 0; face < ring.faceCount(); face++) {
      for (MeshPoint base : places(ring, face)) {
        for (double angle = 0; angle < 2 * Math.PI; angle += Math.PI / 4) {
          Vector3D flat = Vector3D.of(Math.cos(angle), Math.sin(angle), 0);
          Vector2D tangent = surface.tangentToFrame(base, flat.add(Vector3D.of(0, 0, 2)));
          assertNear(surface.tangentToSpace(base, tangent), flat, 1e-11);
        }
      }
    }
  }

  @Test
  void theSphereHasEastAndNorth() {
    Point2S onX = Point2S.PLUS_I;
    assertThat(Sphere.UNIT.tangentToFrame(onX, Vector3D.of(7, 2, 3)).distance(Vector2D.of(2, 3)))
        .isLessThan(1e-14);
    assertNear(Sphere.UNIT.tangentToSpace(onX, Vector2D.of(2, 3)), Vector3D.of(0, 2, 3), 1e-14);
    assertThat(Plane.XY.tangentToFrame(Vector2D.ZERO, Vector3D.of(1, 2, 3)))
        .isEqualTo(Vector2D.of(1, 2));
  }

  @Test
  void theDefaultsAgreeWithThePlaneAndTheSphere() {
    for (double x : new double[] {0, 1e-17, 0.3, 1e6}) {
      assertDefaultsAgree(Plane.XY, Vector2D.of(x, -x), Vector3D.of(0.3, -2, 1));
      assertDefaultsAgree(Sphere.UNIT, Point2S.of(x, x), Vector3D.of(0.3, -2, 1));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e6})
  void theDefaultsAgreeWithAMeshOfAnySize(double size) {
    for (TriangleMesh shape : List.of(Shapes.cube(), Shapes.square())) {
      TriangleMesh mesh = Shapes.moved(shape, p -> p.multiply(size));
      for (MeshPoint base : places(mesh, 0)) {
        assertDefaultsAgree(MeshSurface.of(mesh), base, Vector3D.of(0.8, -0.5, 0.3));
      }
    }
  }

  @Test
  void zeroStaysZeroAndNaNIsRefused() {
    MeshSurface cube = MeshSurface.of(Shapes.cube());
    MeshPoint base = cube.mesh().pointAt(0);
    for (Surface<MeshPoint> surface : List.of(cube, new ThirdPartySurface<>(cube))) {
      assertThat(surface.tangentToFrame(base, Vector3D.ZERO).norm()).isZero();
      assertThat(surface.tangentToSpace(base, Vector2D.ZERO).norm()).isZero();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> surface.tangentToFrame(base, Vector3D.NaN));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> surface.tangentToSpace(base, Vector2D.NaN));
    }
  }

  private static <P> void assertDefaultsAgree(Surface<P> surface, P base, Vector3D vector) {
    var other = new ThirdPartySurface<>(surface);
    Vector2D tangent = surface.tangentToFrame(base, vector);
    assertThat(other.tangentToFrame(base, vector).distance(tangent))
        .as("%s", base)
        .isLessThan(1e-6);
    assertNear(other.tangentToSpace(base, tangent), surface.tangentToSpace(base, tangent), 1e-6);
  }

  private static List<MeshPoint> places(TriangleMesh mesh, int face) {
    var places = new ArrayList<MeshPoint>();
    double[][] weights = {
      {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0.3, 0.7, 0}, {0, 0.3, 0.7}, {0.7, 0, 0.3}, {0.2, 0.3, 0.5}
    };
    for (double[] w : weights) {
      places.add(mesh.pointOn(face, w[0], w[1], w[2]));
    }
    return places;
  }

  private static void assertNear(Vector3D actual, Vector3D expected, double tolerance) {
    assertThat(actual.distance(expected)).as("%s for %s", actual, expected).isLessThan(tolerance);
  }
}
