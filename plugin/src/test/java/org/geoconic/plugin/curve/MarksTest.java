package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.curve.Fixtures.HEPTAGON;
import static org.geoconic.plugin.curve.Fixtures.SQUARE;
import static org.geoconic.plugin.curve.Fixtures.curve;
import static org.geoconic.plugin.curve.Fixtures.fitted;
import static org.geoconic.plugin.curve.Fixtures.planar;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Plane;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.PointCounts;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sharp points and straight edges. */
class MarksTest {
  private static final String STYLES = "org.geoconic.plugin.curve.Fixtures#styles";

  /** Needs five points, and its open curve reaches neither end. */
  private static final class Midpoints extends Scheme {
    Midpoints() {
      super("test-midpoints", Family.COMPARISON, "C0", "Joins the middles of the edges");
    }

    @Override
    public PointCounts pointCounts(Arguments arguments, boolean closed) {
      return PointCounts.atLeast(5);
    }

    @Override
    public <P> List<Stage<P>> start(Polygon<P> p, Arguments arguments) {
      arguments.check(p.vertexCount(), p.isClosed());
      var middles = IntStream.range(0, p.sideCount()).mapToObj(i -> p.along(i, 0.5)).toList();
      return List.of(Stage.finished(p.through(middles)));
    }
  }

  static List<CurveStyle> unusualStyles() {
    CurveStyle foreign = CurveStyle.DEFAULT.withArguments(Arguments.of(new Midpoints()));
    CurveStyle free = CurveStyle.DEFAULT.withScheme("chaikin").withParameter("ends", "free");
    CurveStyle pairs =
        CurveStyle.DEFAULT.withScheme("quartic").withParameter("layout", "alternating");
    return List.of(foreign, foreign.withClosed(true), free, pairs, pairs.withClosed(true));
  }

  @ParameterizedTest
  @MethodSource({STYLES, "unusualStyles"})
  void anyPointCanBeSharpAndAnyEdgeStraight(CurveStyle plain) {
    CurveStyle style = plain.withLevels(2);
    List<Vector2D> points = fitted(HEPTAGON, style);
    int n = points.size();
    for (int i = 0; i < n; i++) {
      Curve<Vector2D> sharp = curve(Plane.XY, points, style.withCorners(i, (i + 2) % n));
      assertUnbroken(sharp);
      assertThat(sharp.vertices()).contains(points.get(i), points.get((i + 2) % n));
      if (style.isClosed() || i < n - 1) {
        Vector2D from = points.get(i);
        Vector2D to = points.get((i + 1) % n);
        Curve<Vector2D> straight = curve(Plane.XY, points, style.withEdges(EdgeKind.STRAIGHT, i));
        assertUnbroken(straight);
        assertThat(straight.sides()).contains(Plane.XY.geodesic(from, to));
        assertThat(straight.controlEdgeNear(from.lerp(to, 0.5))).isEqualTo(i);
      }
    }
  }

  @Test
  void theRestOfAConicSplineKeepsItsShape() {
    Curves<Vector2D> spline =
        planar("conic-spline", HEPTAGON)
            .closed()
            .weight(1, 2, 3, 4, 0.5, 0.7, 2)
            .parameter("joins", 0.3, 0.4, 0.5, 0.6, 0.7, 0.2, 0.8)
            .levels(3);
    List<Vector2D> smooth = spline.build().vertices();
    Curve<Vector2D> marked = spline.corners(1).straight(4).build();
    for (int arc : new int[] {0, 2, 3, 6}) {
      assertThat(marked.vertices()).containsSequence(smooth.subList(16 * arc, 16 * arc + 16));
    }
    assertThat(marked.vertices()).hasSize(4 * 16 + 5);
    assertThat(marked.shoulders().get(1)).isEqualTo(HEPTAGON.get(1));
  }

  @Test
  void betweenCornersLiesTheOpenCurveOfThosePointsAndTheirValues() {
    Curve<Vector2D> loop =
        planar("cubic-bspline", HEPTAGON)
            .closed()
            .parameter("intervals", 1, 2, 3, 4, 5, 6, 7)
            .corners(2, 5)
            .levels(3)
            .build();
    var across = IntStream.of(5, 6, 0, 1, 2).mapToObj(HEPTAGON::get).toList();
    Curve<Vector2D> part =
        planar("cubic-bspline", across).parameter("intervals", 6, 7, 1, 2).levels(3).build();
    assertThat(loop.polyline()).containsSequence(part.polyline());
  }

  @Test
  void cornersHaveNoCurvature() {
    Curve<Vector2D> square = planar("six-point", SQUARE).closed().corners(0, 1, 2, 3).build();
    assertThat(square.length()).isCloseTo(8, within(1e-14));
    assertThat(square.curvature()).isEmpty();
  }

  @Test
  void marksStayWithTheirPoints() {
    CurveStyle style =
        CurveStyle.DEFAULT
            .withClosed(true)
            .withCorners(1, 3)
            .withEdges(EdgeKind.STRAIGHT, 1)
            .withEdges(EdgeKind.RIDGE, 3);
    var sketch = new Sketch<>(SQUARE, style);

    Sketch<Vector2D> split = sketch.withPointInserted(2, Vector2D.of(3, 2));
    assertThat(split.style().corners()).containsExactly(1, 4);
    assertThat(split.style().markedEdges())
        .isEqualTo(Map.of(1, EdgeKind.STRAIGHT, 2, EdgeKind.STRAIGHT, 4, EdgeKind.RIDGE));
    assertThat(split.withPointRemoved(2)).isEqualTo(sketch);
    assertThat(sketch.withPointInserted(0, Vector2D.ZERO).style().markedEdges())
        .isEqualTo(Map.of(0, EdgeKind.RIDGE, 2, EdgeKind.STRAIGHT, 4, EdgeKind.RIDGE));

    CurveStyle fewer = sketch.withPointRemoved(1).style();
    assertThat(fewer.corners()).containsExactly(2);
    assertThat(fewer.markedEdges()).isEqualTo(Map.of(2, EdgeKind.RIDGE));
    assertThat(sketch.withClosed(false).style().markedEdges()).containsOnlyKeys(1);
    assertThat(style.withScheme("bezier").withScheme("conic-spline")).isEqualTo(style);
    assertThat(sketch.withPointMoved(1, Vector2D.ZERO).style()).isEqualTo(style);
  }

  @Test
  void aMarkThatIsNotOnTheCurveIsRefused() {
    Curves<Vector2D> open = planar("chaikin", SQUARE);
    assertThatThrownBy(open.corners(4)::build)
        .hasMessage("point 4 cannot be a corner: an open curve of 4 points has points 0 to 3");
    assertThatThrownBy(open.straight(3)::build)
        .hasMessage(
            "edge 3 cannot be marked 'straight': an open curve of 4 points has edges 0 to 2");
    assertThatThrownBy(() -> open.corners(-1)).hasMessageContaining("no corner -1");
    assertThatThrownBy(() -> EdgeKind.named("gully")).hasMessageContaining("valley, ridge");
  }

  private static void assertUnbroken(Curve<Vector2D> curve) {
    int n = curve.sides().size();
    for (int i = curve.isClosed() ? 0 : 1; i < n; i++) {
      assertThat(curve.sides().get(i).start()).isEqualTo(curve.sides().get((i + n - 1) % n).end());
    }
  }
}
