package org.geoconic.plugin.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.plugin.scheme.Polygon;
import org.jspecify.annotations.Nullable;

/**
 * Finds the edges of a control polygon. An earlier curve only helps to choose way points: the path
 * always comes from those alone, so a stored style gives the same curve again.
 */
final class EdgeRouter<P> {
  /** An edge, and the way points that give it; the shortest path has none. */
  record Routed<P>(Geodesic<P> path, List<Vector3D> wayPoints) {}

  /** A route is given up once it is this many times as long as the shortest. */
  static final double CLEARLY_LONGER = 1.5;

  /** Lengths that agree to this share belong to one path. */
  private static final double SAME = 1e-9;

  private static final int MOST_LEGS = 32;

  private final Surface<P> surface;
  private final MemoSurface<P> memo;
  private final List<P> points;
  private final CurveStyle style;
  private final @Nullable Curve<P> previous;

  EdgeRouter(
      Surface<P> surface,
      MemoSurface<P> memo,
      List<P> points,
      CurveStyle style,
      @Nullable Curve<P> previous) {
    this.surface = surface;
    this.memo = memo;
    this.points = points;
    this.style = style;
    this.previous = previous;
  }

  Routed<P> edge(int edge) {
    int next = (edge + 1) % points.size();
    P from = points.get(edge);
    P to = points.get(next);
    try {
      List<Vector3D> given = style.routing().wayPoints(edge);
      if (style.isExact() || !(surface instanceof MeshSurface)) {
        return new Routed<>(memo.geodesic(from, to), given);
      }
      Routed<P> continued = previous == null ? null : continued(previous, edge, from, to);
      return continued == null ? by(from, given, to) : continued;
    } catch (NoAnswerException e) {
      var located =
          new NoAnswerException(
              "between control points %s and %s of %s: %s"
                  .formatted(edge + 1, next + 1, points.size(), e.getMessage()));
      located.initCause(e);
      throw located;
    }
  }

  /** Returns null if the earlier curve has no such edge. */
  private @Nullable Routed<P> continued(Curve<P> earlier, int edge, P from, P to) {
    Polygon<P> before = earlier.clicked();
    int added = points.size() - before.vertexCount();
    for (int old : new int[] {edge, edge - added}) {
      if (old >= 0
          && old < before.sideCount()
          && before.side(old).start().equals(from)
          && before.side(old).end().equals(to)) {
        return by(from, earlier.style().routing().wayPoints(old), to);
      }
    }
    if (added == 0 && edge < before.sideCount()) {
      return dragged(before.side(edge), from, to);
    }
    // A point was inserted at this edge's end, or at its start.
    for (int old = edge; added == 1 && old >= edge - 1; old--) {
      if (old >= 0
          && old < before.sideCount()
          && !earlier.style().routing().wayPoints(old).isEmpty()) {
        Geodesic<P> side = MemoSurface.unwrap(before.side(old));
        P inserted = old == edge ? to : from;
        if (old == edge ? side.start().equals(from) : side.end().equals(to)) {
          double t = new Chain<>(surface, List.of(side), false).locate(surface.position(inserted));
          return dragged(old == edge ? side.slice(0, t) : side.slice(t, 1), from, to);
        }
      }
    }
    return null;
  }

  private Routed<P> dragged(Geodesic<P> old, P from, P to) {
    Routed<P> shortest = by(from, List.of(), to);
    double moved = gap(old.start(), from) + gap(old.end(), to);
    if (moved > old.length() / 2) {
      return shortest;
    }
    Geodesic<P> kept;
    try {
      kept =
          surface.straighten(
              List.of(
                  surface.geodesic(from, old.start()),
                  MemoSurface.unwrap(old),
                  surface.geodesic(old.end(), to)));
    } catch (NoAnswerException movedToAnotherPart) {
      return shortest;
    }
    if (isSame(kept, shortest.path) || kept.length() > CLEARLY_LONGER * shortest.path.length()) {
      return shortest;
    }
    for (int legs = 2; ; legs *= 2) {
      Routed<P> routed = by(from, wayPoints(kept, legs), to);
      if (isSame(kept, routed.path) || legs == MOST_LEGS) {
        return routed;
      }
    }
  }

  private List<Vector3D> wayPoints(Geodesic<P> path, int legs) {
    return IntStream.range(1, legs)
        .mapToObj(i -> surface.position(path.at((double) i / legs)))
        .toList();
  }

  private Routed<P> by(P from, List<Vector3D> wayPoints, P to) {
    List<Geodesic<P>> legs = new ArrayList<>();
    P reached = from;
    for (Vector3D position : wayPoints) {
      P next = nearest(position);
      legs.add(memo.geodesic(reached, next));
      reached = next;
    }
    legs.add(memo.geodesic(reached, to));
    return new Routed<>(legs.size() == 1 ? legs.get(0) : memo.straighten(legs), wayPoints);
  }

  @SuppressWarnings("unchecked") // Only a mesh has routes, and its points are of type P.
  private P nearest(Vector3D position) {
    return (P) ((MeshSurface) surface).mesh().nearest(position);
  }

  /** On a symmetric shape two routes can be equally long, so their middles are compared too. */
  private boolean isSame(Geodesic<P> a, Geodesic<P> b) {
    return Math.abs(a.length() - b.length()) <= SAME * a.length()
        && gap(a.at(0.5), b.at(0.5)) <= Math.sqrt(SAME) * a.length();
  }

  private double gap(P a, P b) {
    return surface.position(a).distance(surface.position(b));
  }
}
