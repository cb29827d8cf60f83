package org.geoconic.plugin.find.internal.border;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Topology;

/**
 * A mesh as the <em>tiles</em> that carry labels, so that one method serves faces and vertices. A
 * <em>wall</em> lies between two tiles and runs between two <em>posts</em>. It goes by a halfedge,
 * through whose middle it passes: along it between faces, and across it between vertices.
 */
public abstract class Tiling {
  private static final double CREASE = Math.cos(Math.toRadians(30));

  final TriangleMesh mesh;
  final Topology topology;

  private Tiling(TriangleMesh mesh) {
    this.mesh = mesh;
    this.topology = Topology.of(mesh);
  }

  public static Tiling of(TriangleMesh mesh, Channel.Domain domain) {
    return domain == Channel.Domain.FACE ? new OfFaces(mesh) : new OfVertices(mesh);
  }

  abstract int size();

  /** Returns the face or vertex whose label a tile has. */
  abstract int element(int tile);

  /** A collapsed or duplicate face is no part of the surface. */
  abstract boolean exists(int tile);

  abstract double area(int tile);

  abstract MeshPoint centre(int tile);

  abstract int[] wallsOf(int tile);

  /** Returns the tile on side 0 or 1 of a wall. */
  abstract int tile(int wall, int side);

  /** Returns the post at end 0 or 1 of a wall. */
  abstract int post(int wall, int end);

  abstract MeshPoint point(int post);

  abstract boolean isOnRim(int post);

  /** Tells whether walls are edges of the mesh. */
  abstract boolean followsEdges();

  final int across(int wall, int tile) {
    return tile(wall, 0) + tile(wall, 1) - tile;
  }

  final MeshPoint middle(int wall) {
    return MeshPoints.onHalfedge(wall, 0.5, 0.5);
  }

  final Vector3D position(int tile) {
    return mesh.position(centre(tile));
  }

  final double length(int wall) {
    return mesh.position(point(post(wall, 0))).distance(mesh.position(point(post(wall, 1))));
  }

  /** Tells whether a wall is a sharp edge, and so a line of the shape and not of the triangles. */
  final boolean isCrease(int wall) {
    return followsEdges() && mesh.normal(tile(wall, 0)).dot(mesh.normal(tile(wall, 1))) < CREASE;
  }

  /** Returns the one of an edge's halfedges that names its wall. */
  final int wall(int halfedge) {
    int twin = topology.twin(halfedge);
    return twin == NONE ? halfedge : Math.min(halfedge, twin);
  }

  private static MeshPoint centroid(int face) {
    return new MeshPoint(face, 1, 1, 1);
  }

  /** Tiles are faces, and posts are nodes. */
  private static final class OfFaces extends Tiling {
    OfFaces(TriangleMesh mesh) {
      super(mesh);
    }

    @Override
    int size() {
      return topology.faceCount();
    }

    @Override
    int element(int tile) {
      return tile;
    }

    @Override
    boolean exists(int tile) {
      return !topology.isIgnored(tile);
    }

    @Override
    double area(int tile) {
      return mesh.area(tile);
    }

    @Override
    MeshPoint centre(int tile) {
      return centroid(tile);
    }

    @Override
    int[] wallsOf(int tile) {
      int h = 3 * tile;
      return topology.twin(h) != NONE
              && topology.twin(h + 1) != NONE
              && topology.twin(h + 2) != NONE
          ? new int[] {wall(h), wall(h + 1), wall(h + 2)}
          : IntStream.range(h, h + 3)
              .filter(g -> topology.twin(g) != NONE)
              .map(this::wall)
              .toArray();
    }

    @Override
    int tile(int wall, int side) {
      return (side == 0 ? wall : topology.twin(wall)) / 3;
    }

    @Override
    int post(int wall, int end) {
      return topology.node(end == 0 ? wall : Topology.next(wall));
    }

    @Override
    MeshPoint point(int post) {
      return MeshPoints.atTail(topology.fanStart(post));
    }

    @Override
    boolean isOnRim(int post) {
      return topology.twin(topology.fanStart(post)) == NONE;
    }

    @Override
    boolean followsEdges() {
      return true;
    }
  }

  /** Tiles are nodes. Posts are faces, or the complement of a halfedge on the mesh's rim. */
  private static final class OfVertices extends Tiling {
    private final double[] areas;

    OfVertices(TriangleMesh mesh) {
      super(mesh);
      areas = new double[topology.nodeCount()];
      for (int h = 0; h < 3 * topology.faceCount(); h++) {
        if (!topology.isIgnored(h / 3)) {
          areas[topology.node(h)] += mesh.area(h / 3) / 3;
        }
      }
    }

    @Override
    int size() {
      return areas.length;
    }

    @Override
    int element(int tile) {
      return topology.vertex(topology.fanStart(tile));
    }

    @Override
    boolean exists(int tile) {
      return true;
    }

    @Override
    double area(int tile) {
      return areas[tile];
    }

    @Override
    MeshPoint centre(int tile) {
      return MeshPoints.atTail(topology.fanStart(tile));
    }

    @Override
    int[] wallsOf(int tile) {
      var walls = new IntList();
      int h = topology.fanStart(tile);
      do {
        walls.add(wall(h));
        if (topology.nextInFan(h) == NONE) {
          walls.add(Topology.previous(h));
        }
        h = topology.nextInFan(h);
      } while (h != NONE && h != topology.fanStart(tile));
      return walls.toArray();
    }

    @Override
    int tile(int wall, int side) {
      return topology.node(side == 0 ? wall : Topology.next(wall));
    }

    @Override
    int post(int wall, int end) {
      int halfedge = end == 0 ? wall : topology.twin(wall);
      return halfedge == NONE ? ~wall : halfedge / 3;
    }

    @Override
    MeshPoint point(int post) {
      return post < 0 ? middle(~post) : centroid(post);
    }

    @Override
    boolean isOnRim(int post) {
      return post < 0;
    }

    @Override
    boolean followsEdges() {
      return false;
    }
  }
}
