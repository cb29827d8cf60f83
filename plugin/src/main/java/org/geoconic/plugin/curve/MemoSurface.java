package org.geoconic.plugin.curve;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.Surface;
import org.geoconic.geodesic.Trace;
import org.jspecify.annotations.Nullable;

/**
 * A surface that remembers the geodesics of one build, and takes them from the build before where
 * the question is the same. A surface's answers depend on the question alone, so nothing but the
 * time changes, and no scheme needs to know which of its parts a moved point affects.
 */
final class MemoSurface<P> implements Surface<P> {
  /** A curve with more geodesics than this is not being dragged, and memory matters more. */
  private static final int CAPACITY = 50_000;

  private record Between(Object from, Object to) {}

  private record Walk(Object base, Vector2D tangent) {}

  private final Surface<P> surface;
  private final Map<Object, Trace<P>> answers = new ConcurrentHashMap<>();
  private volatile Map<Object, Trace<P>> earlier;
  private volatile boolean sealed;

  MemoSurface(Surface<P> surface, @Nullable MemoSurface<P> previous) {
    this.surface = surface;
    this.earlier = previous == null ? Map.of() : previous.answers;
  }

  /** Ends the build: lets go of the one before, and remembers nothing more. */
  void seal() {
    sealed = true;
    earlier = Map.of();
  }

  /** Returns the real surface's own geodesic. */
  static <P> Geodesic<P> unwrap(Geodesic<P> path) {
    return path instanceof Known<P> known ? known.path : path;
  }

  @Override
  public Geodesic<P> geodesic(P from, P to) {
    return recall(new Between(from, to), () -> new Trace<>(surface.geodesic(from, to), false))
        .path();
  }

  @Override
  public Geodesic<P> straighten(List<Geodesic<P>> route) {
    Supplier<Trace<P>> work =
        () ->
            new Trace<>(
                surface.straighten(route.stream().map(MemoSurface::unwrap).toList()), false);
    return recall(List.copyOf(route), work).path();
  }

  @Override
  public Trace<P> exp(P base, Vector2D tangent) {
    return recall(new Walk(base, tangent), () -> surface.exp(base, tangent));
  }

  @Override
  public Vector3D position(P point) {
    return surface.position(point);
  }

  @Override
  public Vector3D normal(P point) {
    return surface.normal(point);
  }

  private Trace<P> recall(Object question, Supplier<Trace<P>> work) {
    Parallel.checkCancelled();
    Trace<P> answer = answers.get(question);
    if (answer != null) {
      return answer;
    }
    answer = earlier.get(question);
    if (answer == null) {
      Trace<P> found = work.get();
      answer = new Trace<>(new Known<>(found.path(), null, 0, 1), found.stoppedAtBorder());
    }
    if (!sealed && answers.size() < CAPACITY) {
      answers.putIfAbsent(question, answer);
    }
    return answer;
  }

  /** An answer, which equals only itself, or a slice, which equals the same slice of its equal. */
  private static final class Known<P> implements Geodesic<P> {
    private final Geodesic<P> path;
    private final @Nullable Known<P> whole;
    private final double from;
    private final double to;
    private final int hash;

    Known(Geodesic<P> path, @Nullable Known<P> whole, double from, double to) {
      this.path = path;
      this.whole = whole;
      this.from = from;
      this.to = to;
      this.hash = whole == null ? System.identityHashCode(this) : Objects.hash(whole, from, to);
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
    public Geodesic<P> slice(double start, double end) {
      return new Known<>(path.slice(start, end), this, start, end);
    }

    @Override
    public Vector2D velocity() {
      return path.velocity();
    }

    @Override
    public List<P> polyline() {
      return path.polyline();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Known<?> that
              && whole != null
              && from == that.from
              && to == that.to
              && whole.equals(that.whole));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
