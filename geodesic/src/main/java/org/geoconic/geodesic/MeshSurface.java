package org.geoconic.geodesic;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.internal.FinderPool;
import org.geoconic.geodesic.internal.NodeDistances;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.unfold.TangentCone;
import org.geoconic.geodesic.internal.unfold.TangentPlane;
import org.geoconic.geodesic.internal.unfold.Track;
import org.geoconic.geodesic.internal.unfold.Walk;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Topology;
import org.jspecify.annotations.Nullable;

/**
 * Geodesics across the faces of a triangle mesh. Make one for a mesh and keep it: it prepares
 * tables for the whole mesh once, and after that a query costs only the region that it visits.
 *
 * <p>Its paths are locally shortest, and nearly always globally so; those of {@link #exact} always
 * are. A point on a triangle that the mesh does not have throws {@link IllegalArgumentException}.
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
  private final boolean isExact;
  private final MeshSurface exact;

  private MeshSurface(TriangleMesh mesh, @Nullable MeshSurface fast) {
    this.mesh = mesh;
    this.grain = GRAIN * mesh.bounds().getDiagonal().norm();
    this.isExact = fast != null;
    IntrinsicMesh tables = fast == null ? new IntrinsicMesh(Topology.of(mesh)) : fast.intrinsic;
    this.intrinsic = tables;
    this.finders = fast == null ? new FinderPool(tables) : fast.finders;
    this.exact = isExact ? this : new MeshSurface(mesh, this);
  }

  /** Prepares a mesh for geodesics, in time proportional to its size. */
  public static MeshSurface of(TriangleMesh mesh) {
    return new MeshSurface(mesh, null);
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
    return new MeshGeodesic(
        intrinsic, finders.lend(finder -> finder.shortest(start, end, isExact)), from, to);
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
    for (Geodesic<MeshPoint> leg : route) {
      tracks.add(((MeshGeodesic) leg).track());
    }
    return new MeshGeodesic(intrinsic, finders.lend(finder -> finder.straighten(tracks)), from, to);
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
   * Measures the distance from the nearest source to every vertex: by fast marching, or exactly if
   * this surface is {@linkplain #exact exact}.
   *
   * @throws IllegalArgumentException if there is no source
   */
  public DistanceField distances(List<MeshPoint> sources) {
    if (sources.isEmpty()) {
      throw new IllegalArgumentException("a distance field needs at least one source");
    }
    List<FacePoint> points = sources.stream().map(this::locate).toList();
    NodeDistances field = finders.lend(finder -> finder.field(points, isExact));
    double[] byVertex = field.byVertex(mesh.vertexCount());
    Topology topology = Topology.of(mesh);
    for (int vertex = 0; vertex < byVertex.length; vertex++) {
      // A vertex that only skipped faces use has no node, but it has a place on the surface.
      if (byVertex[vertex] == Double.POSITIVE_INFINITY
          && topology.halfedgeAtVertex(vertex) != Topology.NONE) {
        byVertex[vertex] = field.at(locate(mesh.pointAt(vertex)));
      }
    }
    return new DistanceField(byVertex, point -> field.at(locate(point)));
  }

  private FacePoint locate(MeshPoint point) {
    return intrinsic.locate(intrinsic.holds(point) ? point : mesh.nearest(mesh.position(point)));
  }
}
