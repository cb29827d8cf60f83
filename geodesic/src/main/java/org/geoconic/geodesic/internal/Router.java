package org.geoconic.geodesic.internal;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Objects;
import org.geoconic.geodesic.internal.exact.Arrivals;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.Heading;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Planar;
import org.geoconic.geodesic.internal.march.Descent;
import org.geoconic.geodesic.internal.march.FastMarching;
import org.geoconic.geodesic.internal.march.Landmarks;
import org.geoconic.geodesic.internal.march.Steering;
import org.geoconic.geodesic.internal.unfold.Strip;
import org.geoconic.geodesic.internal.unfold.Tracer;
import org.geoconic.geodesic.internal.unfold.Track;
import org.jspecify.annotations.Nullable;

/** Builds the strip of faces that a path will be pulled tight in, for one thread at a time. */
final class Router {
  /** A march that ends within this many steps is not worth preparing landmarks for. */
  private static final int SHORT_MARCH = 10_000;

  /** Ends that are more than this many edges apart in space make a long march. */
  private static final int SHORT_EDGES = 80;

  /** Meshes with fewer nodes than this have their landmarks in a moment. */
  private static final int SMALL_MESH = 100_000;

  /**
   * With more nodes than this, landmarks take longer than a dozen paths. They would save nothing on
   * most shapes, and half of a path's time on a rolled-up sheet.
   */
  private static final int LARGE_MESH = 300_000;

  private final IntrinsicMesh mesh;
  private final Preparation<Landmarks> landmarks;
  final Strip strip;

  // Each is as large as the mesh, and is made by the first query that needs it.
  private @Nullable FastMarching march;
  private @Nullable Descent descent;

  Router(IntrinsicMesh mesh, Preparation<Landmarks> landmarks) {
    this.mesh = mesh;
    this.landmarks = landmarks;
    this.strip = new Strip(mesh);
  }

  long fixedBytes() {
    return march == null ? 0 : (long) FastMarching.BYTES_PER_NODE * mesh.nodeCount();
  }

  long grownBytes() {
    return march == null ? 0 : march.grownBytes();
  }

  FastMarching march() {
    if (march == null) {
      march = new FastMarching(mesh);
    }
    return march;
  }

  /** Extends the strip from one point's face to another's, and tells whether that took a march. */
  boolean link(FacePoint from, FacePoint to) {
    FacePoint near = to.beside(mesh, from);
    if (near != null) {
      strip.pivot(from, near.face());
      strip.pivot(near, to.face());
      return false;
    }
    // The choice rests on the query alone, so the answer is the same before and after landmarks.
    if (mesh.nodeCount() > LARGE_MESH) {
      march().reach(to, from, new Steering(mesh, from, null), Long.MAX_VALUE);
    } else if (!mayBeShort(from, to)
        || !march().reach(to, from, new Steering(mesh, from, null), SHORT_MARCH)) {
      march().reach(to, from, new Steering(mesh, from, landmarks.await()), Long.MAX_VALUE);
    }
    descent().descend(from, to, strip);
    return true;
  }

  /** Extends the strip from a point to the start of a track and along it, and returns its end. */
  FacePoint follow(FacePoint reached, Track track) {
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
  void retrace(FacePoint from, Arrivals arrivals, int goal, FacePoint source) {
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

  private Descent descent() {
    if (descent == null) {
      descent = new Descent(mesh, march());
    }
    return descent;
  }

  private boolean mayBeShort(FacePoint from, FacePoint to) {
    double edge = (mesh.length(3 * from.face()) + mesh.length(3 * to.face())) / 2;
    return mesh.nodeCount() > SMALL_MESH && from.chordTo(mesh, to) < SHORT_EDGES * edge;
  }
}
