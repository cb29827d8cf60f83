package org.geoconic.geodesic.internal;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.geoconic.geodesic.internal.exact.Arrivals;
import org.geoconic.geodesic.internal.exact.WindowPropagation;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.Heading;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Planar;
import org.geoconic.geodesic.internal.march.Descent;
import org.geoconic.geodesic.internal.march.FastMarching;
import org.geoconic.geodesic.internal.march.Landmarks;
import org.geoconic.geodesic.internal.march.Steering;
import org.geoconic.geodesic.internal.unfold.Strip;
import org.geoconic.geodesic.internal.unfold.Tightener;
import org.geoconic.geodesic.internal.unfold.Tracer;
import org.geoconic.geodesic.internal.unfold.Track;
import org.geoconic.mesh.internal.Cancellation;
import org.jspecify.annotations.Nullable;

/** Answers queries on one mesh, for one thread at a time, reusing its scratch arrays. */
public final class PathFinder {
  /** A march that ends within this many steps is not worth preparing landmarks for. */
  private static final int SHORT_MARCH = 10_000;

  /** Ends that are more than this many edges apart in space make a long march. */
  private static final int SHORT_EDGES = 80;

  /** Meshes with fewer nodes than this have their landmarks in a moment. */
  private static final int SMALL_MESH = 100_000;

  /**
   * A march sees only the nodes. Where an edge is longer than this share of the path, as on CAD
   * parts, that is too little to choose a route by, and the exact search is cheap.
   */
  private static final double COARSE = 0.15;

  /** Marches overestimate a little. A path longer still, by this factor, took a wrong turn. */
  private static final double SUSPECT = 1.0005;

  /** A path within this factor of the distance through space cannot be beaten. */
  private static final double STRAIGHT = 1 + 1e-12;

  /** Limits an exact search that was not asked for. */
  private static final int CHECK_STEPS = 200_000;

  private final IntrinsicMesh mesh;
  private final Preparation<Landmarks> landmarks;
  private final Strip strip;
  private final Tightener tightener;

  // Each is as large as the mesh, and is made by the first query that needs it.
  private @Nullable FastMarching march;
  private @Nullable Descent descent;
  private @Nullable WindowPropagation propagation;

  /** How the pool holds it; made once, since most queries take only microseconds. */
  final SoftReference<PathFinder> softly = new SoftReference<>(this);

  PathFinder(IntrinsicMesh mesh, Preparation<Landmarks> landmarks) {
    this.mesh = mesh;
    this.landmarks = landmarks;
    this.strip = new Strip(mesh);
    this.tightener = new Tightener(mesh);
  }

  /** Returns the shortest path between two points of the same part, the same in both directions. */
  public Track shortest(FacePoint from, FacePoint to, boolean exact) {
    Cancellation.check();
    return isInOrder(from, to) ? search(from, to, exact) : search(to, from, exact).reversed();
  }

  /** Pulls a chain of tracks tight, from the start of the first to the end of the last. */
  public Track straighten(List<Track> route) {
    Cancellation.check();
    strip.clear();
    FacePoint start = route.get(0).start();
    FacePoint end = start;
    for (Track track : route) {
      end = follow(end, track);
    }
    return tightener.tighten(strip, start, end);
  }

  /** Returns the distance from the nearest source to each node. */
  public NodeDistances field(List<FacePoint> sources, boolean exact) {
    if (exact) {
      propagation().cover(sources);
    } else {
      march().cover(sources);
    }
    double[] distances = exact ? propagation().arrivals.distances : march().distances;
    return new NodeDistances(mesh, Arrays.copyOf(distances, mesh.nodeCount()), sources);
  }

  /** Returns the size of the arrays that are as large as the mesh. */
  long fixedBytes() {
    long perNode = march == null ? 0 : FastMarching.BYTES_PER_NODE;
    perNode += propagation == null ? 0 : WindowPropagation.BYTES_PER_NODE;
    return perNode * mesh.nodeCount();
  }

  /** Returns the size of the buffers that grow with a query. */
  long grownBytes() {
    return tightener.grownBytes()
        + (march == null ? 0 : march.grownBytes())
        + (propagation == null ? 0 : propagation.grownBytes());
  }

  private FastMarching march() {
    if (march == null) {
      march = new FastMarching(mesh);
    }
    return march;
  }

  private Descent descent() {
    if (descent == null) {
      descent = new Descent(mesh, march());
    }
    return descent;
  }

  private WindowPropagation propagation() {
    if (propagation == null) {
      propagation = new WindowPropagation(mesh);
    }
    return propagation;
  }

  private Track search(FacePoint from, FacePoint to, boolean exact) {
    strip.clear();
    boolean marched = link(from, to);
    Track fast = tightener.tighten(strip, from, to);
    if (!marched || fast.length() <= STRAIGHT * chord(from, to) || !(exact || isDoubtful(fast))) {
      return fast;
    }
    int goal = propagation().beat(to, from, fast.length(), exact ? Long.MAX_VALUE : CHECK_STEPS);
    if (goal == NONE) {
      return fast;
    }
    retrace(from, goal, to);
    Track best = tightener.tighten(strip, from, to);
    return best.length() < fast.length() ? best : fast;
  }

  private boolean isDoubtful(Track marched) {
    return march().longestEdge() > COARSE * marched.length()
        || marched.length() > SUSPECT * march().arrival();
  }

  /** Extends the strip from one point's face to another's, and tells whether that took a march. */
  private boolean link(FacePoint from, FacePoint to) {
    FacePoint near = to.beside(mesh, from);
    if (near != null) {
      strip.pivot(from, near.face());
      strip.pivot(near, to.face());
      return false;
    }
    // The choice rests on the query alone, so the answer is the same before and after landmarks.
    if (!mayBeShort(from, to)
        || !march().reach(to, from, new Steering(mesh, from, null), SHORT_MARCH)) {
      march().reach(to, from, new Steering(mesh, from, landmarks.await()), Long.MAX_VALUE);
    }
    descent().descend(from, to, strip);
    return true;
  }

  private boolean mayBeShort(FacePoint from, FacePoint to) {
    double edge = (mesh.length(3 * from.face()) + mesh.length(3 * to.face())) / 2;
    return mesh.nodeCount() > SMALL_MESH && chord(from, to) < SHORT_EDGES * edge;
  }

  private double chord(FacePoint from, FacePoint to) {
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double run = from.coordinate(mesh, axis) - to.coordinate(mesh, axis);
      squared += run * run;
    }
    return Math.sqrt(squared);
  }

  private FacePoint follow(FacePoint reached, Track track) {
    if (reached.face() != track.start().face()) {
      link(reached, track.start());
    }
    track.addTo(strip);
    return track.end();
  }

  /**
   * Rebuilds the strip of the way that the windows found. The line down the middle of a window
   * passes the same faces as every other, and keeps clear of the nodes beside them.
   */
  private void retrace(FacePoint from, int goal, FacePoint source) {
    Arrivals arrivals = propagation().arrivals;
    strip.clear();
    FacePoint point = from;
    for (int node = goal; node != NONE; node = arrivals.origin(node)) {
      int frame = arrivals.frame(node);
      strip.pivot(point, frame / 3);
      point = Objects.requireNonNull(point.in(mesh, frame / 3));
      double middle = arrivals.middle(node);
      if (!Double.isNaN(middle)) {
        double x = arrivals.sourceX(node) - middle;
        double y = arrivals.sourceY(node);
        double reach = Planar.norm(x, y);
        var heading = new Heading(frame, x / reach, y / reach);
        FacePoint start = FacePoint.along(frame, middle / mesh.length(frame));
        point = follow(point, Tracer.walk(mesh, start, heading, reach).track());
      }
      int origin = arrivals.origin(node);
      FacePoint next = origin == NONE ? source : FacePoint.atTail(mesh.fanStart(origin));
      link(point, next);
      point = next;
    }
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
