package org.geoconic.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.geometry.spherical.twod.Point2S;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class RoutesTest {
  private static final TriangleMesh GRID = Shapes.grid(4);

  @Test
  void everySurfaceRefusesLegsThatDoNotMeet() {
    assertRefused(Plane.XY, Vector2D.ZERO, Vector2D.of(1, 0), Vector2D.of(1, 1e-4));
    assertRefused(Sphere.UNIT, Point2S.PLUS_K, Point2S.of(1, 1), Point2S.of(1, 1.0001));
    assertRefused(MeshSurface.of(GRID), at(3, 3), at(0.7, 0.2), at(0.7, 0.2001));
    assertRefused(MeshSurface.of(GRID), at(3, 3), at(0.7, 0.2), at(2, 1));
  }

  @Test
  void twoNamesForOnePlaceMeet() {
    MeshSurface surface = MeshSurface.of(GRID);
    assertMeet(surface, at(3, 2), GRID.pointOn(0, 0.3, 0, 0.7), GRID.pointOn(1, 0.3, 0.7, 0));
    assertMeet(surface, at(3, 2), GRID.pointOn(0, 0, 0, 1), GRID.pointOn(10, 1, 0, 0));
    assertMeet(surface, at(0, 0), GRID.pointOn(0, 1, 0, 0), GRID.pointOn(1, 1, 0, 0));
    assertMeet(Sphere.UNIT, Point2S.PLUS_I, Point2S.of(0, Math.PI), Point2S.of(2, Math.PI));
  }

  @Test
  void facesThatOnlyTouchInSpaceDoNotMeet() {
    // Cells 1 and 3 share one corner, and are joined the long way round the hole.
    TriangleMesh pinched = Shapes.grid(3, 3, cell -> cell != 0 && cell != 4);
    MeshSurface surface = MeshSurface.of(pinched);
    MeshPoint end = pinched.pointOn(1, 0, 0, 1);
    MeshPoint start = pinched.pointOn(4, 0, 1, 0);
    assertThat(pinched.position(end)).isEqualTo(pinched.position(start));
    MeshPoint far = pinched.pointAt(15);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                surface.straighten(
                    List.of(surface.geodesic(far, end), surface.geodesic(start, far))));
  }

  @Test
  void aSliceRunsBetweenThePointsAtItsEnds() {
    Geodesic<MeshPoint> path = MeshSurface.of(GRID).geodesic(at(1.2, 1.5), at(2.1, 1.9));
    double[] fractions = {-9, -0.7, -0.2, 0, 0.4, 1, 1.3, 1.9, 9};
    for (double from : fractions) {
      for (double to : fractions) {
        Geodesic<MeshPoint> slice = path.slice(from, to);
        assertThat(slice.start()).isEqualTo(path.at(from));
        assertThat(slice.end()).isEqualTo(path.at(to));
        assertThat(slice.length())
            .isCloseTo(
                GRID.position(slice.start()).distance(GRID.position(slice.end())), within(1e-12));
      }
    }
  }

  private static <P> List<Surface<P>> views(Surface<P> surface) {
    return List.of(surface, surface.exact(), new ThirdPartySurface<>(surface));
  }

  private static <P> void assertRefused(Surface<P> surface, P far, P end, P start) {
    for (Surface<P> view : views(surface)) {
      var route = List.of(view.geodesic(far, end), view.geodesic(start, far));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> view.straighten(route))
          .withMessageContainingAll("do not meet", "leg 0", "leg 1");
      assertThatIllegalArgumentException().isThrownBy(() -> view.straighten(List.of()));
    }
  }

  private static <P> void assertMeet(Surface<P> surface, P far, P end, P start) {
    assertThat(end).isNotEqualTo(start);
    for (Surface<P> view : views(surface)) {
      var route = List.of(view.geodesic(far, end), view.geodesic(start, far));
      assertThat(view.straighten(route).length()).isCloseTo(0, within(1e-12));
    }
  }

  private static MeshPoint at(double x, double y) {
    return GRID.nearest(Vector3D.of(x, y, 0));
  }
}
