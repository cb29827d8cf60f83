package org.geoconic.geodesic.internal;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.lang.ref.SoftReference;
import java.util.List;
import org.geoconic.geodesic.internal.exact.Arrivals;
import org.geoconic.geodesic.internal.field.NodeDistances;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Progress;
import org.geoconic.geodesic.internal.march.FastMarching;
import org.geoconic.geodesic.internal.unfold.Tightener;
import org.geoconic.geodesic.internal.unfold.Track;
import org.geoconic.mesh.internal.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Answers queries on one mesh, for one thread at a time, reusing its scratch arrays. It decides how
 * far a marched path can be trusted, and what an exact search must then prove. No search has a
 * budget.
 */
public final class PathFinder {
  /**
   * A march sees only the nodes. Where an edge is longer than this share of the path, as on CAD
   * parts, that is too little to choose a route by, and the exact search is cheap.
   */
  private static final double COARSE = 0.15;

  /** Marches overestimate a little. A path longer still, by this factor, took a wrong turn. */
  private static final double SUSPECT = 1.0005;

  /** A path within this factor of the distance through space cannot be beaten. */
  private static final double STRAIGHT = 1 + 1e-12;

  /** A default path is sought again if any is shorter by this factor. */
  private static final double TOLERATED = 1.01;

  /** On a mesh with no more nodes than this, a search proves every default path that good. */
  private static final int PROVEN_MESH = 20_000;

  /** Along a path through more faces than this, windows cost far more than a march. */
  private static final int FAR_FACES = 300;

  private final IntrinsicMesh mesh;
  private final SharedTables tables;
  private final Router router;
  private final Tightener tightener;

  /** It is as large as the mesh, and is made by the first query that needs it. */
  private @Nullable ExactSearch exactSearch;

  /** How the pool holds it; made once, since most queries take only microseconds. */
  final SoftReference<PathFinder> softly = new SoftReference<>(this);

  PathFinder(IntrinsicMesh mesh, SharedTables tables) {
    this.mesh = mesh;
    this.tables = tables;
    this.router = new Router(mesh, tables.landmarks());
    this.tightener = new Tightener(mesh);
  }

  /** Returns the shortest path between two points of the same part, the same in both directions. */
  public Track shortest(FacePoint from, FacePoint to, boolean exact, Progress progress) {
    Cancellation.check();
    Track track =
        isInOrder(from, to)
            ? search(from, to, exact, progress)
            : search(to, from, exact, progress).reversed();
    long steps = exactSearch == null ? 0 : exactSearch.takeSteps();
    // Few default paths on a larger mesh need a search, and a survey would compete with a drag.
    if (exact || mesh.nodeCount() <= PROVEN_MESH) {
      tables.surveyor().earn(steps);
    }
    return track;
  }

  /** Pulls a chain of tracks tight, from the start of the first to the end of the last. */
  public Track straighten(List<Track> route) {
    Cancellation.check();
    router.strip.clear();
    FacePoint start = route.get(0).start();
    FacePoint end = start;
    for (Track track : route) {
      end = router.follow(end, track);
    }
    return tightener.tighten(router.strip, start, end);
  }

  /** Returns the distance from the nearest source to each node within a limit. */
  public NodeDistances field(
      List<FacePoint> sources, double limit, boolean exact, Progress progress) {
    if (exact || sources.stream().anyMatch(this::isOnRoughPart)) {
      exactSearch().cover(sources, limit, progress);
      Arrivals arrivals = exactSearch().arrivals();
      return new NodeDistances(mesh, arrivals.distances, arrivals.reached(), sources, limit);
    }
    FastMarching march = router.march();
    march.cover(sources, limit, progress);
    return new NodeDistances(mesh, march.distances, march.reached(), sources, limit);
  }

  /** Returns the size of the arrays that are as large as the mesh. */
  long fixedBytes() {
    return router.fixedBytes() + (exactSearch == null ? 0 : exactSearch.fixedBytes());
  }

  /** Returns the size of the buffers that grow with a query. */
  long grownBytes() {
    return tightener.grownBytes()
        + router.grownBytes()
        + (exactSearch == null ? 0 : exactSearch.grownBytes());
  }

  private ExactSearch exactSearch() {
    if (exactSearch == null) {
      exactSearch = new ExactSearch(mesh, tables.surveyor());
    }
    return exactSearch;
  }

  private boolean isOnRoughPart(FacePoint point) {
    return tables.roughParts().get().get(mesh.component(point.face()));
  }

  private Track search(FacePoint from, FacePoint to, boolean exact, Progress progress) {
    Track guessed = exact ? guess(from, to, progress) : null;
    if (guessed != null) {
      return guessed;
    }
    router.strip.clear();
    boolean marched = router.link(from, to);
    Track fast = tightener.tighten(router.strip, from, to);
    if (!marched) {
      return fast;
    }
    Track known = exact ? tightener.standardize(from, to) : fast;
    double chord = from.chordTo(mesh, to);
    if (fast.length() <= STRAIGHT * chord) {
      return known;
    }
    double toBeat = fast.length();
    if (!exact && !isDoubtful(fast)) {
      toBeat /= TOLERATED;
      if (toBeat <= chord || (mesh.nodeCount() > PROVEN_MESH && !router.march().wasRough())) {
        return fast;
      }
    }
    boolean far = router.strip.size() > FAR_FACES && !router.march().wasRough();
    int goal = exactSearch().beat(from, to, toBeat, far, progress);
    if (goal == NONE) {
      return known;
    }
    Track best = retrace(from, goal, to);
    return best.length() < fast.length() ? best : known;
  }

  /** Returns the path that a march and a search would end with, if a guess spares the march. */
  private @Nullable Track guess(FacePoint from, FacePoint to, Progress progress) {
    int goal = exactSearch().guess(from, to, progress);
    if (goal == NONE) {
      return null;
    }
    Track found = retrace(from, goal, to);
    return found.length() <= STRAIGHT * exactSearch().arrivals().distances[goal] ? found : null;
  }

  private boolean isDoubtful(Track marched) {
    return router.march().longestEdge() > COARSE * marched.length()
        || marched.length() > SUSPECT * router.march().arrival();
  }

  private Track retrace(FacePoint from, int goal, FacePoint to) {
    router.retrace(from, exactSearch().arrivals(), goal, to);
    tightener.pull(router.strip, from, to);
    return tightener.standardize(from, to);
  }

  private boolean isInOrder(FacePoint from, FacePoint to) {
    for (int axis = 0; axis < 3; axis++) {
      double run = to.coordinate(mesh, axis) - from.coordinate(mesh, axis);
      if (run != 0) {
        return run > 0;
      }
    }
    return true;
  }
}
