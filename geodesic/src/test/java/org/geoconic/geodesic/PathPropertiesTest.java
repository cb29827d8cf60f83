package org.geoconic.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.testing.Shapes;

@PropertyDefaults(tries = 80, shrinking = ShrinkingMode.OFF)
class PathPropertiesTest {
  private static final int QUERIES = 6;

  @Property(seed = "1")
  void pathsAreSymmetricOnTheSurfaceAndNeverBeatTheExactOne(@ForAll long seed) {
    var random = new Random(seed);
    TriangleMesh mesh = RoughMeshes.any(random);
    MeshSurface surface = MeshSurface.of(mesh);
    for (int i = 0; i < QUERIES; i++) {
      MeshPoint a = RoughMeshes.point(mesh, random);
      MeshPoint b = pointJoinedTo(a, mesh, random);
      Geodesic<MeshPoint> fast = surface.geodesic(a, b);
      Geodesic<MeshPoint> exact = surface.exact().geodesic(a, b);
      PathChecks.assertOnSurface(mesh, fast);
      PathChecks.assertOnSurface(mesh, exact);
      assertThat(surface.geodesic(b, a).length()).isCloseTo(fast.length(), within(slack(mesh)));
      assertThat(exact.length()).isLessThanOrEqualTo(fast.length() + slack(mesh));
      assertThat(exact.length() + slack(mesh))
          .isGreaterThanOrEqualTo(mesh.position(a).distance(mesh.position(b)));
    }
  }

  @Property(seed = "2")
  void exactPathsObeyTheTriangleInequalityAndMatchTheExactField(@ForAll long seed) {
    var random = new Random(seed);
    TriangleMesh mesh = RoughMeshes.any(random);
    MeshSurface exact = MeshSurface.of(mesh).exact();
    MeshPoint a = RoughMeshes.point(mesh, random);
    DistanceField field = exact.distances(List.of(a));
    for (int i = 0; i < QUERIES; i++) {
      MeshPoint b = mesh.pointOn(pointJoinedTo(a, mesh, random).face(), 1, 0, 0);
      MeshPoint c = pointJoinedTo(a, mesh, random);
      double direct = exact.geodesic(a, b).length();
      assertThat(field.at(b)).isCloseTo(direct, within(slack(mesh)));
      assertThat(exact.geodesic(a, c).length() + exact.geodesic(c, b).length() + slack(mesh))
          .isGreaterThanOrEqualTo(direct);
    }
  }

  @Property(seed = "3")
  void exactLengthsSurviveRotationScalingRenumberingAndSplitting(@ForAll long seed) {
    var random = new Random(seed);
    TriangleMesh mesh = RoughMeshes.any(random);
    double scale = Math.pow(10, random.nextInt(-9, 10));
    var turn = QuaternionRotation.fromAxisAngle(Vector3D.of(1, 2, 3), random.nextDouble(6));
    UnaryOperator<Vector3D> move = p -> turn.apply(p).multiply(scale);
    TriangleMesh other =
        Shapes.renumbered(RoughMeshes.splintered(Shapes.moved(mesh, move), random), seed);
    MeshSurface first = MeshSurface.of(mesh).exact();
    MeshSurface second = MeshSurface.of(other).exact();
    for (int i = 0; i < QUERIES; i++) {
      // Inside a face with area, a position names one point even where the surface touches itself.
      MeshPoint a = mesh.pointOn(random.nextInt(mesh.faceCount()), 1, 2, 4);
      MeshPoint b = mesh.pointOn(pointJoinedTo(a, mesh, random).face(), 1, 2, 4);
      if (Math.min(mesh.area(a.face()), mesh.area(b.face())) > 1e-4) {
        MeshPoint from = other.nearest(move.apply(mesh.position(a)));
        MeshPoint to = other.nearest(move.apply(mesh.position(b)));
        assertThat(second.geodesic(from, to).length() / scale)
            .isCloseTo(first.geodesic(a, b).length(), within(slack(mesh)));
      }
    }
  }

  @Property(seed = "4")
  void aSplinteredFoldedSheetActsAsThePlane(@ForAll long seed) {
    var random = new Random(seed);
    TriangleMesh sheet = random.nextBoolean() ? Shapes.irregularSheet(seed) : Shapes.grid(6);
    TriangleMesh flat = RoughMeshes.splintered(sheet, random);
    TriangleMesh folded = Shapes.moved(flat, Shapes::fold);
    MeshSurface surface = MeshSurface.of(folded);
    for (int i = 0; i < QUERIES; i++) {
      MeshPoint a = RoughMeshes.point(flat, random);
      MeshPoint b = RoughMeshes.point(flat, random);
      MeshPoint c = RoughMeshes.point(flat, random);
      Vector3D from = flat.position(a);
      Vector3D to = flat.position(b);
      var detour = List.of(surface.geodesic(a, c), surface.geodesic(c, b));
      for (var path : List.of(surface.geodesic(a, b), surface.straighten(detour))) {
        assertThat(path.length()).isCloseTo(from.distance(to), within(1e-9));
        double t = random.nextDouble(-0.5, 1.5);
        Vector3D expected = from.lerp(to, t);
        if (flat.bounds().contains(expected)) {
          assertThat(path.reaches(t)).isTrue();
          assertThat(flat.position(path.at(t)).distance(expected)).isLessThan(1e-8);
        }
        MeshPoint walked = surface.exp(a, path.velocity()).path().end();
        assertThat(flat.position(walked).distance(to)).isLessThan(1e-8);
      }
    }
  }

  @Property(seed = "5")
  void walksSlicesAndStraightenedRoutesStayOnTheSurface(@ForAll long seed) {
    var random = new Random(seed);
    TriangleMesh mesh = RoughMeshes.any(random);
    MeshSurface surface = MeshSurface.of(mesh);
    for (int i = 0; i < QUERIES; i++) {
      MeshPoint a = RoughMeshes.point(mesh, random);
      var tangent = Vector2D.of(random.nextGaussian(), random.nextGaussian());
      Trace<MeshPoint> walk = surface.exp(a, tangent);
      PathChecks.assertOnSurface(mesh, walk.path());
      assertThat(walk.stoppedAtBorder())
          .isEqualTo(walk.path().length() < 0.999999 * tangent.norm());

      Geodesic<MeshPoint> path = surface.geodesic(a, pointJoinedTo(a, mesh, random));
      double from = random.nextInt(-4, 9) / 4.0;
      double to = random.nextInt(-4, 9) / 4.0;
      Geodesic<MeshPoint> slice = path.slice(from, to);
      PathChecks.assertOnSurface(mesh, slice);
      if (path.reaches(from) && path.reaches(to)) {
        assertThat(slice.length())
            .isCloseTo(Math.abs(to - from) * path.length(), within(slack(mesh)));
      }
      assertThat(slice.velocity().norm()).isCloseTo(slice.length(), within(slack(mesh)));

      Geodesic<MeshPoint> tight = surface.straighten(List.of(walk.path().reversed(), path));
      PathChecks.assertOnSurface(mesh, tight);
      assertThat(tight.length()).isLessThan(walk.path().length() + path.length() + slack(mesh));
    }
  }

  static MeshPoint pointJoinedTo(MeshPoint point, TriangleMesh mesh, Random random) {
    Topology topology = Topology.of(mesh);
    MeshPoint other = RoughMeshes.point(mesh, random);
    return topology.component(other.face()) == topology.component(point.face()) ? other : point;
  }

  private static double slack(TriangleMesh mesh) {
    return 1e-9 * mesh.bounds().getDiagonal().norm();
  }
}
