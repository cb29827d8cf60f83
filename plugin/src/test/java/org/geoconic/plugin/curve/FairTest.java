package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.curve.Fixtures.HEPTAGON;
import static org.geoconic.plugin.curve.Fixtures.SQUARE;
import static org.geoconic.plugin.curve.Fixtures.planar;
import static org.geoconic.plugin.curve.Fixtures.xy;
import static org.geoconic.plugin.curve.MeshFixtures.assertLiesOnTheMesh;
import static org.geoconic.plugin.curve.MeshFixtures.flat;
import static org.geoconic.plugin.curve.MeshFixtures.onFlat;
import static org.geoconic.plugin.curve.MeshFixtures.snapped;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.geometry.spherical.twod.Point2S;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Sphere;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

/**
 * What the fair scheme promises beyond the other schemes; its planar test vectors are with theirs.
 */
class FairTest {
  @Test
  void aSquareGivesThePeriodicCubicSpline() {
    // By symmetry the speed at a corner is 3/4 of the diagonal, so an edge bulges by 3/16 of
    // itself.
    List<Vector2D> vertices = planar("fair", SQUARE).closed().levels(7).build().vertices();
    for (int i = 0; i <= 128; i++) {
      double t = i / 128.0;
      var expected = Vector2D.of(1 + 1.5 * t + 1.5 * t * t - t * t * t, 1 - 1.5 * t * (1 - t));
      assertThat(vertices.get(i).distance(expected)).isLessThan(1e-12);
    }
  }

  @Test
  void onTheSphereItAcceleratesLessThanTheMasksDo() {
    var points = HEPTAGON.stream().map(p -> Point2S.of(p.getX() / 2, 0.8 + p.getY() / 2)).toList();
    var curves = Curves.on(Sphere.UNIT).through(points).parameter("knots", "chordal").levels(5);
    for (Curves<Point2S> each : List.of(curves, curves.closed())) {
      for (String rival : List.of("four-point", "six-point", "ten-point")) {
        assertThat(energy(each.scheme("fair").build()))
            .isLessThan(energy(each.scheme(rival).build()));
      }
    }
  }

  @Test
  void onRoughGroundItKeepsItsPointsAndReuseChangesNothing() {
    var random = new Random(1);
    TriangleMesh rough =
        Shapes.moved(
            Shapes.grid(60),
            p -> p.multiply(0.1).add(Vector3D.of(-1, -1, random.nextDouble() / 8)));
    var surface = MeshSurface.of(rough);
    List<MeshPoint> points = snapped(surface, flat(HEPTAGON));
    Curves<MeshPoint> loop = Curves.on(surface).through(points).closed();
    Curve<MeshPoint> fair = loop.scheme("fair").build();
    assertThat(fair.vertices()).containsSubsequence(points);
    assertLiesOnTheMesh(fair, rough);

    List<MeshPoint> moved = new ArrayList<>(points);
    moved.set(2, rough.nearest(Vector3D.of(3.5, 1, 0)));
    Curves<MeshPoint> dragged = loop.scheme("fair").through(moved);
    assertThat(dragged.reusing(fair).build().polyline()).isEqualTo(dragged.build().polyline());
  }

  @Test
  void itSwingsRoundTheCornersOfAHoleWhereAMaskKinks() {
    TriangleMesh holed = Shapes.grid(20, 20, cell -> cell != 10 * 20 + 10);
    Curves<MeshPoint> line = onFlat(holed, "fair", xy(1, 10.3, 8, 10.3, 13, 10.4, 19, 10.3));
    assertThat(kink(line.scheme("six-point").build())).isGreaterThan(Math.toRadians(10));
    assertThat(kink(line.build())).isLessThan(Math.toRadians(5));
  }

  @Test
  void aDeepSaddleDoesNotKinkIt() {
    // A fan of triangles that go up and down in turn, and so have far more than a full turn.
    int spokes = 6;
    double[] positions = new double[3 * (spokes + 1)];
    int[] corners = new int[3 * spokes];
    for (int i = 0; i < spokes; i++) {
      positions[3 * i + 3] = 10 * Math.cos(2 * Math.PI * i / spokes);
      positions[3 * i + 4] = 10 * Math.sin(2 * Math.PI * i / spokes);
      positions[3 * i + 5] = i % 2 == 0 ? 4 : -4;
      corners[3 * i + 1] = 1 + i;
      corners[3 * i + 2] = 1 + (i + 1) % spokes;
    }
    var saddle = MeshSurface.of(TriangleMesh.of(positions, corners));
    for (double aside : new double[] {-1, -0.4, 0.3, 0.9}) {
      var points = snapped(saddle, flat(xy(-6, 0, -2, aside, 3, aside, 6, 0)));
      assertThat(kink(Curves.on(saddle).through(points).scheme("fair").build()))
          .as("%s aside", aside)
          .isLessThan(Math.toRadians(10));
    }
  }

  @Test
  void aBorderBendsItWithoutAKinkAndIsReported() {
    Curve<MeshPoint> loop =
        onFlat(Shapes.grid(4), "fair", xy(1, 0.2, 3, 0.2, 3, 2.2, 1, 2.2)).closed().build();
    assertThat(loop.warnings()).singleElement().asString().contains("border");
    assertThat(Fixtures.turns(loop).max().orElseThrow()).isLessThan(Math.toRadians(5));
    assertThat(Fixtures.turns(loop).sum()).isCloseTo(2 * Math.PI, within(1.5));
  }

  /** Returns the sharpest turn of the polyline, which may lie inside a side. */
  private static double kink(Curve<MeshPoint> curve) {
    var segments = Curves.on(curve.surface()).through(curve.polyline());
    return Fixtures.turns(segments.scheme("polygon").build()).max().orElseThrow();
  }

  /** Sums the squared second differences in time, which each control edge shares out evenly. */
  private static double energy(Curve<Point2S> curve) {
    List<Point2S> control = curve.controlPoints();
    List<Point2S> v = curve.vertices();
    int n = v.size();
    double sum = 0;
    for (int i = curve.isClosed() ? 0 : 1; i < (curve.isClosed() ? n : n - 1); i++) {
      int back = (i + n - 1) % n;
      double before = control.get(back / 32).distance(control.get((back / 32 + 1) % 7)) / 32;
      double after = control.get(i / 32).distance(control.get((i / 32 + 1) % 7)) / 32;
      Vector2D change =
          Sphere.UNIT
              .log(v.get(i), v.get((i + 1) % n))
              .multiply(1 / after)
              .add(1 / before, Sphere.UNIT.log(v.get(i), v.get(back)));
      sum += 2 * change.normSq() / (before + after);
    }
    return sum;
  }
}
