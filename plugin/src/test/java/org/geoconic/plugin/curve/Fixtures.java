package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.core.Point;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Plane;
import org.geoconic.geodesic.Surface;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Schemes;
import org.geoconic.testing.Shared;

/** Control polygons and comparisons that the curve tests share. */
final class Fixtures {
  /** Uneven and not convex. */
  static final List<Vector2D> HEPTAGON =
      xy(0.3, 0.4, 2.1, 0.1, 3.6, 0.9, 3.3, 2.8, 2.4, 2.3, 1.6, 3.5, 0.2, 2.2);

  static final List<Vector2D> SQUARE = xy(1, 1, 3, 1, 3, 3, 1, 3);
  static final List<Vector2D> CORNER = xy(1, 0, 1, 1, 0, 1);

  private Fixtures() {}

  /** Every built-in scheme, open and closed. */
  static Stream<CurveStyle> styles() {
    return Schemes.all().stream()
        .map(scheme -> CurveStyle.DEFAULT.withScheme(scheme.name()))
        .flatMap(style -> Stream.of(style, style.withClosed(true)));
  }

  /** Drops the last point if the style takes no such count. */
  static <P> List<P> fitted(List<P> points, CurveStyle style) {
    return style.pointCounts().allows(points.size())
        ? points
        : points.subList(0, points.size() - 1);
  }

  static <P> Curve<P> curve(Surface<P> surface, List<P> points, CurveStyle style) {
    return Curves.on(surface).through(fitted(points, style)).style(style).build();
  }

  static Curves<Vector2D> planar(String scheme, List<Vector2D> points) {
    return Curves.on(Plane.XY).through(points).scheme(scheme);
  }

  static List<Vector2D> xy(double... coordinates) {
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(i -> Vector2D.of(coordinates[2 * i], coordinates[2 * i + 1]))
        .toList();
  }

  static List<Vector2D> onCircle(double radius, double... angles) {
    return DoubleStream.of(angles)
        .mapToObj(angle -> Vector2D.of(Math.cos(angle), Math.sin(angle)).multiply(radius))
        .toList();
  }

  static <P> List<Vector3D> positions(Curve<P> curve) {
    return curve.vertices().stream().map(curve.surface()::position).toList();
  }

  static <T> List<T> every(int step, List<T> items) {
    return IntStream.range(0, items.size())
        .filter(i -> i % step == 0)
        .mapToObj(items::get)
        .toList();
  }

  static <T> List<T> reversed(List<T> items) {
    return IntStream.range(0, items.size()).mapToObj(i -> items.get(items.size() - 1 - i)).toList();
  }

  static double area(List<Vector2D> loop) {
    return IntStream.range(0, loop.size())
        .mapToDouble(i -> loop.get(i).signedArea(loop.get((i + 1) % loop.size())) / 2)
        .sum();
  }

  /** The largest distance between corresponding points of two lists of the same size. */
  static <V extends Point<V>> double gap(List<V> actual, List<V> expected) {
    assertThat(actual).hasSameSizeAs(expected).isNotEmpty();
    return IntStream.range(0, actual.size())
        .mapToDouble(i -> actual.get(i).distance(expected.get(i)))
        .max()
        .orElseThrow();
  }

  /** The angle at each vertex of the refined polygon, within the surface. */
  static <P> DoubleStream turns(Curve<P> curve) {
    Polygon<P> polygon = Polygon.of(curve.surface(), curve.sides(), curve.isClosed());
    return IntStream.range(0, polygon.sideCount()).mapToDouble(polygon::turn).map(Math::abs);
  }

  static Stream<JsonNode> reference(String name) {
    try {
      JsonNode root = new ObjectMapper().readTree(Shared.file("reference/" + name).toFile());
      return elements(root);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Stream<JsonNode> elements(JsonNode array) {
    return IntStream.range(0, array.size()).mapToObj(array::get);
  }
}
