package org.geoconic.plugin.curve;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Geodesic;
import org.jspecify.annotations.Nullable;

/**
 * A geodesic that remembers its slices. The same slice is then the same object from build to build,
 * and {@link MemoSurface} knows a route again by the identity of its legs.
 */
final class MemoGeodesic<P> implements Geodesic<P> {
  /** More than any scheme takes from one side; dragging a parameter asks for new ones for ever. */
  private static final int CAPACITY = 24;

  private record Slice<P>(double from, double to, MemoGeodesic<P> part) {}

  private final Geodesic<P> path;
  private final List<Slice<P>> slices = new ArrayList<>(0);
  private volatile @Nullable Vector2D velocity;

  MemoGeodesic(Geodesic<P> path) {
    this.path = path;
  }

  /** Returns the real surface's own geodesic. */
  Geodesic<P> path() {
    return path;
  }

  @Override
  public double length() {
    return path.length();
  }

  @Override
  public P at(double t) {
    return path.at(t);
  }

  @Override
  public boolean reaches(double t) {
    return path.reaches(t);
  }

  @Override
  public synchronized Geodesic<P> slice(double from, double to) {
    for (Slice<P> slice : slices) {
      if (slice.from == from && slice.to == to) {
        return slice.part;
      }
    }
    if (slices.size() == CAPACITY) {
      slices.clear();
    }
    var part = new MemoGeodesic<>(path.slice(from, to));
    slices.add(new Slice<>(from, to, part));
    return part;
  }

  @Override
  public Vector2D velocity() {
    Vector2D known = velocity;
    if (known == null) {
      known = path.velocity();
      velocity = known;
    }
    return known;
  }

  @Override
  public List<P> polyline() {
    return path.polyline();
  }
}
