package org.geoconic.plugin.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Surface;
import org.geoconic.geodesic.Trace;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.plugin.curve.internal.front.MeshTiles;
import org.jspecify.annotations.Nullable;

/**
 * A surface that remembers the geodesics of one build, and takes them from the build before where
 * the question is the same. A surface's answers depend on the question alone, so nothing but the
 * time changes, and no scheme needs to know which of its parts a moved point affects.
 */
final class MemoSurface<P> implements Surface<P> {
  /** A curve with more geodesics than this is not being dragged, and memory matters more. */
  private static final int CAPACITY = 50_000;

  /**
   * A route whose squared length is at most so many times a triangle's area crosses few triangles.
   * Pulling it tight is quicker than remembering it, which also makes the collector pause.
   */
  private static final double SHORT = 64;

  private record Between(Object from, Object to) {}

  private record Exp(Object base, Vector2D tangent) {}

  private final Surface<P> surface;
  private final Map<Object, Trace<P>> answers = new ConcurrentHashMap<>();
  private final MeshTiles.LastSpans lastSpans;
  private volatile Map<Object, Trace<P>> earlier;
  private volatile boolean sealed;

  MemoSurface(Surface<P> surface, @Nullable MemoSurface<P> previous) {
    this.surface = surface;
    this.earlier = previous == null ? Map.of() : previous.answers;
    this.lastSpans = previous == null ? new MeshTiles.LastSpans() : previous.lastSpans;
  }

  /** Returns what offsets remember, which passes from build to build as the geodesics do. */
  MeshTiles.LastSpans lastSpans() {
    return lastSpans;
  }

  /** Ends the build: lets go of the one before, and remembers nothing more. */
  void seal() {
    sealed = true;
    earlier = Map.of();
  }

  /** Returns the real surface's own geodesic. */
  static <P> Geodesic<P> unwrap(Geodesic<P> path) {
    return path instanceof MemoGeodesic<P> known ? known.path() : path;
  }

  @Override
  public Geodesic<P> geodesic(P from, P to) {
    return recall(new Between(from, to), () -> new Trace<>(surface.geodesic(from, to), false))
        .path();
  }

  @Override
  public Geodesic<P> straighten(List<Geodesic<P>> route) {
    if (!isWorthRemembering(route)) {
      return straightenAfresh(route);
    }
    return recall(List.copyOf(route), () -> new Trace<>(straightenAfresh(route), false)).path();
  }

  @Override
  public Trace<P> exp(P base, Vector2D tangent) {
    return recall(new Exp(base, tangent), () -> surface.exp(base, tangent));
  }

  @Override
  public Vector2D tangentToFrame(P base, Vector3D vector) {
    return surface.tangentToFrame(base, vector);
  }

  @Override
  public Vector3D tangentToSpace(P base, Vector2D tangent) {
    return surface.tangentToSpace(base, tangent);
  }

  @Override
  public Vector3D position(P point) {
    return surface.position(point);
  }

  @Override
  public Vector3D normal(P point) {
    return surface.normal(point);
  }

  private Geodesic<P> straightenAfresh(List<Geodesic<P>> route) {
    List<Geodesic<P>> legs = new ArrayList<>(route.size());
    for (Geodesic<P> leg : route) {
      legs.add(unwrap(leg));
    }
    return surface.straighten(legs);
  }

  /** A route with a leg that is not remembered will never be asked for again. */
  private boolean isWorthRemembering(List<Geodesic<P>> route) {
    double length = 0;
    for (Geodesic<P> leg : route) {
      if (!(leg instanceof MemoGeodesic<P>)) {
        return false;
      }
      length += leg.length();
    }
    return route.isEmpty()
        || !(surface instanceof MeshSurface mesh)
        || mesh.exact().equals(mesh)
        || length * length > SHORT * mesh.mesh().area(((MeshPoint) route.get(0).start()).face());
  }

  private Trace<P> recall(Object question, Supplier<Trace<P>> work) {
    Cancellation.check();
    Trace<P> answer = answers.get(question);
    if (answer != null) {
      return answer;
    }
    if (sealed || answers.size() >= CAPACITY) {
      return work.get();
    }
    answer = earlier.get(question);
    if (answer == null) {
      Trace<P> found = work.get();
      answer = new Trace<>(new MemoGeodesic<>(found.path()), found.stoppedAtBorder());
    }
    return Objects.requireNonNullElse(answers.putIfAbsent(question, answer), answer);
  }
}
