package org.geoconic.mesh.cut.internal.tidy;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.TrianglePoint;

/** A triangle of the band. Its shape never changes: others replace it. */
final class BandFace {
  /** A face with no angle below this costs nothing. */
  private static final double FINE = Math.toRadians(25);

  /** Keeps the cost of a face with no width finite. */
  private static final double FLATTEST = 1e-12;

  final List<BandVertex> vertices;
  final int region;

  /** The face of the untidied mesh that this is, or NONE. */
  final int untidied;

  /** The least angle, in radians. */
  final double angle;

  /** The source's triangle under the middle; until the face is seated, one nearby. */
  int parent;

  /** Where each corner lies on the source, once the face is seated. */
  List<MeshPoint> origins = List.of();

  /** The source's vertices that were removed here, which the face must stay close to. */
  final List<Vector3D> buried = new ArrayList<>(0);

  /** Whether it must stay. */
  boolean frozen;

  /** Whether the cut or tidying made it, or it touches a curve. */
  boolean alongCut = true;

  boolean present;

  BandFace(List<BandVertex> vertices, int region, int parent, int untidied) {
    this.vertices = vertices;
    this.region = region;
    this.parent = parent;
    this.untidied = untidied;
    int apex = shortestSide() + 2;
    Vector3D u = at(apex).vectorTo(at(apex + 1));
    Vector3D v = at(apex).vectorTo(at(apex + 2));
    this.angle = Math.max(FLATTEST, StrictMath.atan2(Math.sqrt(u.cross(v).normSq()), u.dot(v)));
  }

  /** Returns a new face in about the same place, with one vertex for another. */
  BandFace with(BandVertex old, BandVertex fresh) {
    BandVertex[] three = vertices.toArray(BandVertex[]::new);
    three[vertices.indexOf(old)] = fresh;
    return new BandFace(List.of(three), region, parent, NONE);
  }

  /** Grows so fast as a face gets thin that two half as bad are better than one. */
  double cost() {
    double excess = Math.max(0, FINE / angle - 1);
    return excess * excess;
  }

  BandVertex vertex(int corner) {
    return vertices.get(corner % 3);
  }

  Vector3D at(int corner) {
    return vertex(corner).position;
  }

  boolean has(BandVertex vertex) {
    return vertices.contains(vertex);
  }

  BandVertex opposite(BandVertex a, BandVertex b) {
    return vertex(3 - vertices.indexOf(a) - vertices.indexOf(b));
  }

  /** Returns the normal, twice as long as the area. */
  Vector3D normal() {
    return at(0).vectorTo(at(1)).cross(at(0).vectorTo(at(2)));
  }

  Vector3D middle() {
    return at(0).add(1.0 / 3, at(0).vectorTo(at(1)).add(at(0).vectorTo(at(2))));
  }

  double distance(Vector3D point) {
    return Math.sqrt(TrianglePoint.nearest(at(0), at(1), at(2), point).distanceSq());
  }

  /** Side k runs from corner k to the next. */
  int shortestSide() {
    int side = lengthSq(0) <= lengthSq(1) ? 0 : 1;
    return lengthSq(side) <= lengthSq(2) ? side : 2;
  }

  int longestSide() {
    int side = lengthSq(0) >= lengthSq(1) ? 0 : 1;
    return lengthSq(side) >= lengthSq(2) ? side : 2;
  }

  private double lengthSq(int side) {
    return at(side).distanceSq(at(side + 1));
  }
}
