package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.geoconic.plugin.curve.Fixtures.curve;
import static org.geoconic.plugin.curve.Fixtures.xy;
import static org.geoconic.plugin.curve.MeshFixtures.flat;
import static org.geoconic.plugin.curve.MeshFixtures.snapped;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Point 2 is dragged up past a hole, so that the shortest way from point 1 changes sides. */
class KeptRoutesTest {
  /** The square from 0 to 9, with a hole from 4 to 5. */
  private static final MeshSurface HOLED = MeshSurface.of(Shapes.grid(9, 9, cell -> cell != 40));

  private static final CurveStyle PATH = CurveStyle.DEFAULT.withScheme("polygon");

  @ParameterizedTest
  @ValueSource(strings = {"polygon", "conic-spline", "six-point", "fair"})
  void aRouteIsKeptAndItsStyleGivesTheSameCurve(String scheme) {
    CurveStyle style = CurveStyle.DEFAULT.withScheme(scheme);
    Curve<MeshPoint> dragged = dragged(style, 4.9);
    assertThat(passesBelow(dragged)).isTrue();
    assertThat(dragged.style().routes()).containsOnlyKeys(1);
    assertThat(curve(HOLED, points(4.9), dragged.style()).polyline()).isEqualTo(dragged.polyline());

    Curve<MeshPoint> fresh = curve(HOLED, points(4.9), style);
    assertThat(passesBelow(fresh)).isFalse();
    assertThat(
            Curves.on(HOLED).through(points(4.9)).style(style).reusing(dragged).build().polyline())
        .isEqualTo(fresh.polyline());
    assertThat(dragged.style().withoutRoutes()).isEqualTo(style);
  }

  @ParameterizedTest
  @ValueSource(strings = {"polygon", "conic-spline"})
  void aClearlyLongerRouteIsGivenUpAtOnce(String scheme) {
    CurveStyle style = CurveStyle.DEFAULT.withScheme(scheme);
    Curve<MeshPoint> dragged = dragged(style, 6);
    assertThat(dragged.style().routes()).containsOnlyKeys(1);
    List<MeshPoint> points = new ArrayList<>(points(6));
    for (double x = 5.75; x > 4; x -= 0.25) {
      points.set(2, HOLED.mesh().nearest(Vector3D.of(x, 6, 0)));
      dragged = Curves.on(HOLED).through(points).style(dragged.style()).continuing(dragged).build();
      assertThat(dragged.style().lags()).isEmpty();
    }
    assertThat(dragged.style().routes()).isEmpty();
    assertThat(dragged.polyline()).isEqualTo(curve(HOLED, points, style).polyline());
  }

  @Test
  void anExactCurveKeepsNoRoute() {
    assertThat(passesBelow(dragged(PATH.withExact(true), 4.9))).isFalse();
  }

  @Test
  void aRouteStaysWithItsEdge() {
    Curve<MeshPoint> dragged = dragged(PATH, 4.9);
    CurveStyle kept = dragged.style();
    assertThat(kept.withPointInserted(1, 4).routes()).containsOnlyKeys(2);
    assertThat(kept.withPointInserted(3, 4).routes()).containsOnlyKeys(1);
    assertThat(kept.withPointRemoved(0, 4).routes()).containsOnlyKeys(0);
    assertThat(kept.withPointRemoved(2, 4).routes()).isEmpty();
    assertThat(kept.withScheme("fair").withClosed(true, 4).routes()).isEqualTo(kept.routes());

    List<MeshPoint> fewer = points(4.9).subList(1, 4);
    assertThat(passesBelow(curve(HOLED, fewer, kept.withPointRemoved(0, 4)))).isTrue();
    assertThat(passesBelow(Curves.on(HOLED).through(fewer).style(PATH).continuing(dragged).build()))
        .isTrue();
  }

  @Test
  void bothHalvesOfASplitEdgeKeepItsRoute() {
    Curve<MeshPoint> dragged = dragged(PATH, 4.9);
    List<MeshPoint> more = new ArrayList<>(points(4.9));
    more.add(2, dragged.sides().get(1).at(0.01));
    Curve<MeshPoint> split =
        Curves.on(HOLED)
            .through(more)
            .style(dragged.style().withPointInserted(2, 4))
            .continuing(dragged)
            .build();
    assertThat(passesBelow(split)).isTrue();
  }

  @Test
  void refusesBadRoutes() {
    List<Vector3D> way = List.of(Vector3D.ZERO);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PATH.withRoute(-1, way))
        .withMessageContaining("no edge -1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PATH.withRoute(0, List.of(Vector3D.NaN)))
        .withMessageContaining("finite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> curve(HOLED, points(4), PATH.withRoute(3, way)))
        .withMessageContaining("edges 0 to 2");
  }

  private static Curve<MeshPoint> dragged(CurveStyle style, double to) {
    Curve<MeshPoint> curve = null;
    for (int step = 20; step >= 0; step--) {
      curve =
          Curves.on(HOLED)
              .through(points(to - (to - 4) * step / 20))
              .style(style)
              .continuing(curve)
              .build();
    }
    return curve;
  }

  private static List<MeshPoint> points(double y) {
    return snapped(HOLED, flat(xy(1, 4.5, 3, 4.5, 6, y, 8, 4.5)));
  }

  private static boolean passesBelow(Curve<MeshPoint> curve) {
    return curve.polyline().stream()
        .map(HOLED::position)
        .filter(p -> p.getX() > 3.99 && p.getX() < 5.01)
        .allMatch(p -> p.getY() < 4.5);
  }
}
