package org.geoconic.plugin.find.internal.loop;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.plugin.find.internal.sketch.MeshLine;

/**
 * Follows the line in which a plane through one point meets a mesh, from face to face, so that the
 * cost is that of the line alone. The side that the plane's normal points to is on its left.
 */
public final class Slicer {
  /** A vertex this near to the plane, as a share of the mesh's size, is in it. */
  private static final double IN_PLANE = 1e-7;

  /** The height of such a vertex, which puts it on one side without moving the line. */
  private static final double NUDGE = Double.MIN_NORMAL;

  /** A line of fewer than so many of those distances is a plane that only touches. */
  private static final double SHORTEST = 100;

  private final TriangleMesh mesh;
  private final Topology topology;
  private final Collection<MeshPoint> names;
  private final Vector3D origin;
  private final double slack;

  public Slicer(TriangleMesh mesh, MeshPoint through) {
    this.mesh = mesh;
    this.topology = Topology.of(mesh);
    this.names = MeshPoints.names(topology, MeshPoints.onSurface(mesh, through)).values();
    this.origin = mesh.position(through);
    this.slack = IN_PLANE * mesh.bounds().getDiagonal().norm();
  }

  /**
   * Returns the line, unless the plane only touches the mesh or lies in it. A loop starts at the
   * point.
   */
  public Optional<MeshLine> slice(Vector3D normal) {
    Vector3D unit = normal.normalize();
    for (double nudge : new double[] {NUDGE, -NUDGE}) {
      for (MeshPoint start : names) {
        List<MeshPoint> points = new ArrayList<>(List.of(start));
        boolean closed = walk(start.face(), unit, nudge, points);
        if (closed) {
          points.add(start);
        } else {
          Collections.reverse(points);
          walk(start.face(), unit.negate(), -nudge, points);
          Collections.reverse(points);
        }
        var line = new MeshLine(mesh, points, closed);
        if (line.length() > SHORTEST * slack) {
          return Optional.of(line);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Adds the edges' crossings up to a border or the first face, and tells whether it is the face.
   */
  private boolean walk(int face, Vector3D normal, double nudge, List<MeshPoint> points) {
    int exit = NONE;
    double below = 0;
    double above = 0;
    for (int h = 3 * face; h < 3 * face + 3 && exit == NONE; h++) {
      below = height(h, normal, nudge);
      above = height(Topology.next(h), normal, nudge);
      exit = below < 0 && above > 0 ? h : NONE;
    }
    for (int step = 0; exit != NONE && step < topology.faceCount(); step++) {
      Cancellation.check(step);
      points.add(
          MeshPoints.onHalfedge(exit, above > NUDGE ? above : 0, -below > NUDGE ? -below : 0));
      int entry = topology.twin(exit);
      if (entry == NONE || entry / 3 == face) {
        return entry != NONE;
      }
      double apex = height(Topology.previous(entry), normal, nudge);
      exit = apex > 0 ? Topology.next(entry) : Topology.previous(entry);
      above = apex > 0 ? apex : above;
      below = apex > 0 ? below : apex;
    }
    return false;
  }

  private double height(int halfedge, Vector3D normal, double nudge) {
    int vertex = topology.vertex(halfedge);
    double height =
        (topology.coordinate(vertex, 0) - origin.getX()) * normal.getX()
            + (topology.coordinate(vertex, 1) - origin.getY()) * normal.getY()
            + (topology.coordinate(vertex, 2) - origin.getZ()) * normal.getZ();
    return Math.abs(height) > slack ? height : nudge;
  }
}
