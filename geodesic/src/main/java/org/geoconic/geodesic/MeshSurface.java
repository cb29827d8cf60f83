package org.geoconic.geodesic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.internal.FinderPool;
import org.geoconic.geodesic.internal.PathFinder;
import org.geoconic.geodesic.internal.field.NodeDistances;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Progress;
import org.geoconic.geodesic.internal.unfold.TangentCone;
import org.geoconic.geodesic.internal.unfold.TangentPlane;
import org.geoconic.geodesic.internal.unfold.Track;
import org.geoconic.geodesic.internal.unfold.Walk;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.internal.Topology;
import org.jspecify.annotations.Nullable;

/**
 * Geodesics across the faces of a triangle mesh. Make one for a mesh and keep it: it prepares
 * tables for the whole mesh once, and after that a query costs only the region that it visits.
 *
 * <p>Its paths are locally shortest, and nearly always globally so; those of {@link #exact} always
 * are. On a mesh of up to 20,000 vertices, and wherever a larger one is coarse or rough, a search
 * proves that a path is at most 1% too long. A point on a triangle that the mesh does not have
 * throws {@link IllegalArgumentException}.
 *
 * <p>A surface that is searched often makes tables in the background, on {@link
 * org.geoconic.mesh.Threads#executor}. They speed up later searches, and never change an answer.
 *
 * <p>Round a vertex that is not flat, tangent directions are scaled to make one full turn.
 */
public final class MeshSurface implements Surface<MeshPoint> {
  /** Points are rounded onto an edge from nearer than this share of the mesh's size. */
  private static final double GRAIN = 1e-11;

  private final TriangleMesh mesh;
  private final IntrinsicMesh intrinsic;
  private final FinderPool finders;
  private final double grain;
  private final Lazy<Map<Integer, FacePoint>> strays;
  private final @Nullable DoubleConsumer listener;
  private final boolean isExact;
  private final MeshSurface exact;

  private MeshSurface(TriangleMesh mesh) {
    this.mesh = mesh;
    this.intrinsic = new IntrinsicMesh(Topology.of(mesh));
    this.finders = new FinderPool(intrinsic);
    this.grain = GRAIN * mesh.bounds().getDiagonal().norm();
    this.strays = new Lazy<>(this::findStrays);
    this.listener = null;
    this.isExact = false;
    this.exact = new MeshSurface(this, true, null);
  }

  private MeshSurface(MeshSurface shared, boolean isExact, @Nullable DoubleConsumer listener) {
    this.mesh = shared.mesh;
    this.intrinsic = shared.intrinsic;
    this.finders = shared.finders;
    this.grain = shared.grain;
    this.strays = shared.strays;
    this.listener = listener;
    this.isExact = isExact;
    this.exact = isExact ? this : new MeshSurface(this, true, listener);
  }

  /**
   * Prepares a mesh for geodesics, in time proportional to its size.
   *
   * @throws java.util.concurrent.CancellationException if the mesh is large and the thread is
   *     interrupted
   */
  public static MeshSurface of(TriangleMesh mesh) {
    return new MeshSurface(mesh);
  }

  /**
   * Returns a surface that shares this one's tables and answers, and tells a listener how far each
   * long path or field has come. A query of a few milliseconds tells nothing. A longer one tells
   * rising shares from 0, and 1 when it has its answer. The listener is called on the thread of the
   * query, so it must be thread-safe if queries run side by side, as those of one curve do.
   */
  @Override
  public MeshSurface withProgress(DoubleConsumer listener) {
    return new MeshSurface(this, isExact, Objects.requireNonNull(listener, "listener"));
  }

  /** Returns the mesh. */
  public TriangleMesh mesh() {
    return mesh;
  }

  @Override
  public MeshSurface exact() {
    return exact;
  }

  @Override
  public Geodesic<MeshPoint> geodesic(MeshPoint from, MeshPoint to) {
    FacePoint start = locate(from);
    FacePoint end = locate(to);
    if (!intrinsic.joins(start, end)) {
      throw new NoAnswerException(
          "no path joins %s and %s: they lie on separate parts of the mesh"
              .formatted(position(from), position(to)));
    }
    Track track = solve((finder, progress) -> finder.shortest(start, end, isExact, progress));
    return new MeshGeodesic(intrinsic, track, from, to);
  }

  @Override
  public Geodesic<MeshPoint> straighten(List<Geodesic<MeshPoint>> route) {
    for (Geodesic<MeshPoint> leg : route) {
      if (!isExact && !(leg instanceof MeshGeodesic own && own.mesh().equals(intrinsic))) {
        throw new IllegalArgumentException("the route has a geodesic of another surface");
      }
    }
    Legs.requireMeeting(this, route, grain);
    MeshPoint from = route.get(0).start();
    MeshPoint to = route.get(route.size() - 1).end();
    if (isExact) {
      return geodesic(from, to);
    }
    var tracks = new ArrayList<Track>(route.size());
    FacePoint start = ((MeshGeodesic) route.get(0)).track().start();
    boolean inOneFace = true;
    for (Geodesic<MeshPoint> leg : route) {
      Track track = ((MeshGeodesic) leg).track();
      tracks.add(track);
      inOneFace &= track.staysIn(start.face());
    }
    // Most corners of a refined curve are so small, and threads would queue for the finders.
    Track tight =
        inOneFace
            ? Track.inFace(intrinsic, start, tracks.get(tracks.size() - 1).end())
            : finders.lend(finder -> finder.straighten(tracks));
    return new MeshGeodesic(intrinsic, tight, from, to);
  }

  @Override
  public Trace<MeshPoint> exp(MeshPoint base, Vector2D tangent) {
    if (!Double.isFinite(tangent.norm())) {
      throw new IllegalArgumentException("cannot walk along " + tangent);
    }
    Walk walk = new TangentPlane(intrinsic, locate(base)).walk(tangent);
    MeshPoint end = walk.track().length() == 0 ? base : intrinsic.point(walk.track().end());
    return new Trace<>(new MeshGeodesic(intrinsic, walk.track(), base, end), walk.blocked());
  }

  @Override
  public Vector2D tangentToFrame(MeshPoint base, Vector3D vector) {
    return new TangentCone(intrinsic, locate(base)).toFrame(Tangents.finite(vector));
  }

  @Override
  public Vector3D tangentToSpace(MeshPoint base, Vector2D tangent) {
    return new TangentCone(intrinsic, locate(base)).toSpace(Tangents.finite(tangent));
  }

  @Override
  public Vector3D position(MeshPoint point) {
    return mesh.position(point);
  }

  /** Returns the triangle's normal; on an edge or a vertex, the mean of those that meet there. */
  @Override
  public Vector3D normal(MeshPoint point) {
    return new TangentPlane(intrinsic, locate(point)).normal();
  }

  /**
   * Measures the distance from the nearest source to every vertex. That is exact if this surface is
   * {@linkplain #exact exact}, and on a mesh so coarse or rough that fast marching, which is used
   * otherwise, would be several percent off.
   *
   * @throws IllegalArgumentException if there is no source
   */
  public DistanceField distances(List<MeshPoint> sources) {
    return distances(sources, Double.POSITIVE_INFINITY);
  }

  /**
   * Measures distances as {@link #distances(List)} does, but only up to a limit, in time and memory
   * for that region alone. Beyond the limit the field is infinite.
   *
   * @throws IllegalArgumentException if there is no source, or the limit is negative or NaN
   */
  public DistanceField distances(List<MeshPoint> sources, double limit) {
    if (sources.isEmpty()) {
      throw new IllegalArgumentException("a distance field needs at least one source");
    }
    if (!(limit >= 0)) {
      throw new IllegalArgumentException("a distance field's limit must be 0 or more: " + limit);
    }
    List<FacePoint> points = sources.stream().map(this::locate).toList();
    NodeDistances field =
        solve((finder, progress) -> finder.field(points, limit, isExact, progress));
    return new DistanceField(
        field.byVertex(mesh.vertexCount(), strays.get()), point -> field.at(locate(point)));
  }

  private <T> T solve(BiFunction<PathFinder, Progress, T> query) {
    var progress = new Progress(listener);
    T answer = finders.lend(finder -> query.apply(finder, progress));
    progress.finish();
    return answer;
  }

  /** A vertex that only skipped faces use has no node, but it has a place on the surface. */
  private Map<Integer, FacePoint> findStrays() {
    Topology topology = Topology.of(mesh);
    var places = new HashMap<Integer, FacePoint>();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      int halfedge = topology.halfedgeAtVertex(vertex);
      if (halfedge != Topology.NONE && topology.isIgnored(halfedge / 3)) {
        places.put(vertex, locate(mesh.pointAt(vertex)));
      }
    }
    return places;
  }

  private FacePoint locate(MeshPoint point) {
    return intrinsic.locate(intrinsic.holds(point) ? point : mesh.nearest(mesh.position(point)));
  }
}
