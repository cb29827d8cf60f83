package org.geoconic.geodesic;

import java.util.List;
import java.util.function.BiPredicate;
import org.geoconic.mesh.NoAnswerException;

/** Checks that the legs of a route meet. */
final class Legs {
  /** A gap of this share of the route's length is rounding error. */
  private static final double OF_LENGTH = 1e-9;

  /** So is this share of the distance from the origin. */
  private static final double OF_POSITION = 1e-13;

  /** Widens both shares for a surface that may find its points by iteration. */
  private static final double ALLOWANCE = 1e3;

  private Legs() {}

  /** For any surface: ends meet if they are together in space, or along the surface. */
  static <P> void requireNearlyMeeting(Surface<P> surface, List<Geodesic<P>> route) {
    check(
        surface,
        route,
        (end, start) -> {
          double slack = ALLOWANCE * slack(surface, route, end);
          return chord(surface, end, start) <= slack || gap(surface, end, start) <= slack;
        });
  }

  /**
   * For a surface that is exact up to rounding: ends meet if they are together along it, which the
   * two sides of a slit are not.
   *
   * @param grain the distance below which the surface cannot tell points apart
   */
  static <P> void requireMeeting(Surface<P> surface, List<Geodesic<P>> route, double grain) {
    check(
        surface,
        route,
        (end, start) -> {
          double slack = grain + slack(surface, route, end);
          return chord(surface, end, start) <= slack && gap(surface, end, start) <= slack;
        });
  }

  private static <P> void check(
      Surface<P> surface, List<Geodesic<P>> route, BiPredicate<P, P> together) {
    if (route.isEmpty()) {
      throw new IllegalArgumentException("a route needs at least one geodesic");
    }
    for (int i = 1; i < route.size(); i++) {
      P end = route.get(i - 1).end();
      P start = route.get(i).start();
      if (!end.equals(start) && !together.test(end, start)) {
        throw new IllegalArgumentException(
            "the route's legs do not meet on the surface: leg %s ends at %s, and leg %s starts at %s"
                .formatted(i - 1, surface.position(end), i, surface.position(start)));
      }
    }
  }

  private static <P> double slack(Surface<P> surface, List<Geodesic<P>> route, P at) {
    double length = 0;
    for (Geodesic<P> leg : route) {
      length += leg.length();
    }
    return OF_LENGTH * length + OF_POSITION * surface.position(at).norm();
  }

  private static <P> double chord(Surface<P> surface, P from, P to) {
    return surface.position(from).distance(surface.position(to));
  }

  private static <P> double gap(Surface<P> surface, P from, P to) {
    try {
      return surface.geodesic(from, to).length();
    } catch (NoAnswerException separate) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
