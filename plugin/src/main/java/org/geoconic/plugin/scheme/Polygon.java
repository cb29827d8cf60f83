package org.geoconic.plugin.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.Surface;
import org.geoconic.geodesic.Trace;
import org.geoconic.mesh.internal.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * A chain of geodesics, and the constructions that make the next one from it. Immutable.
 *
 * <p>Side i runs from vertex i to vertex i + 1. On a closed polygon the numbers count on past
 * either end, and they say which way round is meant: vertex -1 is one side before vertex 0, while
 * vertex n - 1 is at the same place but all the way round.
 *
 * @param <P> a point on the surface
 */
public final class Polygon<P> {
  private static final double ROUNDING = 1e-12;

  private final Surface<P> surface;
  private final List<Geodesic<P>> sides;
  private final boolean closed;
  private final double[] origins;
  private final boolean metBorder;
  private volatile double @Nullable [] turns;

  private Polygon(
      Surface<P> surface,
      List<Geodesic<P>> sides,
      boolean closed,
      double[] origins,
      boolean metBorder) {
    if (sides.isEmpty()) {
      throw new IllegalArgumentException("a polygon needs at least one side");
    }
    this.surface = surface;
    this.sides = List.copyOf(sides);
    this.closed = closed;
    this.origins = origins;
    this.metBorder = metBorder;
  }

  /** Returns a control polygon from one or more sides, each starting where the one before ends. */
  public static <P> Polygon<P> of(Surface<P> surface, List<Geodesic<P>> sides, boolean closed) {
    double[] origins = IntStream.rangeClosed(0, sides.size()).asDoubleStream().toArray();
    return new Polygon<>(surface, sides, closed, origins, false);
  }

  /** Returns the surface that the sides belong to. */
  public Surface<P> surface() {
    return surface;
  }

  /** Tells whether the last side returns to vertex 0. */
  public boolean isClosed() {
    return closed;
  }

  /** Returns the sides in order. */
  public List<Geodesic<P>> sides() {
    return sides;
  }

  /** Returns the number of sides. */
  public int sideCount() {
    return sides.size();
  }

  /** Returns the number of vertices; a closed polygon counts its first one once. */
  public int vertexCount() {
    return closed ? sides.size() : sides.size() + 1;
  }

  /** Tells whether there is a side i; on a closed polygon there always is. */
  public boolean hasSide(int i) {
    return closed || (i >= 0 && i < sides.size());
  }

  /** Returns side i. */
  public Geodesic<P> side(int i) {
    return sides.get(closed && (i < 0 || i >= sides.size()) ? Math.floorMod(i, sides.size()) : i);
  }

  /** Returns the sum of the sides' lengths. */
  public double length() {
    return sides.stream().mapToDouble(Geodesic::length).sum();
  }

  /**
   * Tells whether a border stopped the construction of this polygon, or of one that it came from.
   */
  public boolean metBorder() {
    return metBorder;
  }

  /** Returns where on the control polygon vertex i stems from: 2.5 is the middle of edge 2. */
  public double origin(int i) {
    int n = sides.size();
    return closed && (i < 0 || i >= n)
        ? origins[Math.floorMod(i, n)] + Math.floorDiv(i, n) * (origins[n] - origins[0])
        : origins[i];
  }

  /**
   * Returns this polygon with other {@linkplain #origin origins}.
   *
   * @param origins one for the start of each side, and one for the end of the last
   */
  public Polygon<P> withOrigins(double... origins) {
    if (origins.length != sides.size() + 1) {
      throw new IllegalArgumentException(
          "%s sides need %s origins, not %s"
              .formatted(sides.size(), sides.size() + 1, origins.length));
    }
    return new Polygon<>(surface, sides, closed, origins.clone(), metBorder);
  }

  /** Returns vertex i. */
  public Spot<P> vertex(int i) {
    return hasSide(i) ? along(i, 0) : along(i - 1, 1);
  }

  /** Returns the point a fraction t along a side; outside [0, 1] the side carries straight on. */
  public Spot<P> along(int side, double t) {
    requireFinite(t);
    if (t == 1 && hasSide(side + 1)) {
      return along(side + 1, 0);
    }
    Geodesic<P> path = side(side);
    double origin = origin(side) + t * (origin(side + 1) - origin(side));
    return new Spot<>(() -> path.at(t), null, side, t, origin, leaves(path, t));
  }

  /** Returns the point a fraction t of the way from a to b: (1 - t) a + t b on the plane. */
  public Spot<P> average(Spot<P> a, Spot<P> b, double t) {
    requireFinite(t);
    if (t == 0 || t == 1) {
      return t == 0 ? a : b;
    }
    var routes = new Routes<>(this);
    Routes.Stretch<P> span = routes.span(a, b, 0);
    if (span == null) {
      span = new Routes.Stretch<>(new Spot.Line<>(routes.join(a, b, 0), a, b), 0, 0, 1);
    }
    double at = span.from() + t * (span.to() - span.from());
    Spot.Line<P> line = span.line();
    if (line == null) {
      return along(span.side(), at);
    }
    boolean stopped = a.metBorder || b.metBorder || leaves(line.path(), at);
    return new Spot<>(
        () -> line.path().at(at), line, 0, at, a.origin + t * (b.origin - a.origin), stopped);
  }

  /**
   * Walks straight from the point a fraction t, in [0, 1], along a side. The step's x runs ahead
   * along the side, and its y to the left.
   */
  public Spot<P> beside(int side, double t, Vector2D step) {
    Geodesic<P> path = side(side);
    double onSide = t + step.getX() / path.length();
    if (Math.abs(step.getY()) <= ROUNDING * path.length() && onSide >= 0 && onSide <= 1) {
      // Rounding error must not count as a step over a border that the side runs along.
      return along(side, onSide);
    }
    Spot<P> base = along(side, t);
    Vector2D ahead = t < 1 ? path.slice(t, 1).velocity() : path.reversed().velocity().negate();
    Vector2D x = ahead.normalizeOrNull();
    if (x == null) {
      return base;
    }
    Vector2D y = Vector2D.of(-x.getY(), x.getX());
    Trace<P> walk = surface.exp(base.point(), x.multiply(step.getX()).add(step.getY(), y));
    var line = new Spot.Line<>(walk.path(), base, null);
    double origin = base.origin + step.getX() / path.length() * (origin(side + 1) - origin(side));
    return new Spot<>(walk.path()::end, line, 0, 1, origin, walk.stoppedAtBorder());
  }

  /** Returns the polygon through these spots, closed if this one is. */
  public Polygon<P> through(List<Spot<P>> spots) {
    return connect(spots, closed);
  }

  /** Returns the open polygon through these spots. */
  public Polygon<P> piece(List<Spot<P>> spots) {
    return connect(spots, false);
  }

  /** Returns the open polygon of the sides from one vertex to a later one. */
  public Polygon<P> between(int first, int last) {
    return piece(IntStream.rangeClosed(first, last).mapToObj(this::vertex).toList());
  }

  /**
   * Returns this polygon with the sides of another in place of as many, from one vertex on. The
   * other must start and end where they do, as one that was made from {@link #between} can.
   */
  public Polygon<P> replacing(int first, Polygon<P> part) {
    List<Geodesic<P>> changed = new ArrayList<>(sides);
    for (int i = 0; i < part.sideCount(); i++) {
      changed.set(closed ? Math.floorMod(first + i, sides.size()) : first + i, part.side(i));
    }
    return new Polygon<>(surface, changed, closed, origins, metBorder || part.metBorder);
  }

  /**
   * Returns the angle in radians, positive to the left, by which the polygon turns into side i.
   * Open ends do not turn, and where points repeat, the last of them takes the whole turn.
   */
  public double turn(int i) {
    double[] known = turns;
    if (known == null) {
      known = IntStream.range(0, sides.size()).mapToDouble(this::measureTurn).toArray();
      turns = known;
    }
    return hasSide(i) ? known[Math.floorMod(i, sides.size())] : 0;
  }

  private double measureTurn(int i) {
    if (side(i).length() == 0) {
      return 0;
    }
    for (int before = i - 1; before > i - sides.size() && hasSide(before); before--) {
      if (side(before).length() > 0) {
        // Both directions must be taken in the frame of the same point.
        Vector2D in = side(before).reversed().velocity().negate();
        Vector2D out = new Routes<>(this).join(vertex(before + 1), vertex(i + 1), 0).velocity();
        return Math.atan2(in.signedArea(out), in.dot(out));
      }
    }
    return 0;
  }

  /**
   * Returns how far the polygon strays from a smooth curve that it samples, with a margin of two:
   * the largest product of a turn and the mean of the sides beside it, over 4.
   */
  public double roughness() {
    double worst = 0;
    for (int i = closed ? 0 : 1; i < sides.size(); i++) {
      worst = Math.max(worst, Math.abs(turn(i)) * (side(i - 1).length() + side(i).length()) / 8);
    }
    return worst;
  }

  private static void requireFinite(double t) {
    if (!Double.isFinite(t)) {
      throw new IllegalArgumentException(
          "the scheme's parameters are too large or too small to compute with: a ratio is " + t);
    }
  }

  private static boolean leaves(Geodesic<?> path, double t) {
    return (t < 0 || t > 1) && !path.reaches(t);
  }

  private Polygon<P> connect(List<Spot<P>> spots, boolean close) {
    var routes = new Routes<>(this);
    int count = close ? spots.size() : spots.size() - 1;
    List<Geodesic<P>> joins =
        Parallel.gather(
            spots.size() - 1,
            (found, i) -> found.add(routes.join(spots.get(i), spots.get(i + 1), 0)));
    double[] newOrigins = new double[count + 1];
    boolean stopped = metBorder;
    for (int i = 0; i < spots.size(); i++) {
      newOrigins[i] = spots.get(i).origin;
      stopped |= spots.get(i).metBorder;
    }
    if (close) {
      joins.add(routes.join(spots.get(count - 1), spots.get(0), sides.size()));
      newOrigins[count] = newOrigins[0] + origins[sides.size()] - origins[0];
    }
    return new Polygon<>(surface, joins, close, newOrigins, stopped);
  }
}
