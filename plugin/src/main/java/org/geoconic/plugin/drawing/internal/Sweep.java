package org.geoconic.plugin.drawing.internal;

import java.util.stream.DoubleStream;
import org.apache.commons.geometry.euclidean.threed.SphericalCoordinates;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.plugin.drawing.Stroke;

/** The triangles of a tube, a ribbon or a ball, with a normal at each vertex. */
public final class Sweep {
  private static final int SIDES = 12;

  private final DoubleList positions = new DoubleList();
  private final DoubleList normals = new DoubleList();
  private final DoubleList uvs = new DoubleList();
  private final IntList triangles = new IntList();

  private Sweep() {}

  /** Makes a watertight tube that is centred on a stroke. */
  public static Sweep tube(Stroke stroke, double radius) {
    var spine = new Spine(stroke, radius / 2);
    var tube = new Sweep();
    tube.addRings(spine, radius);
    int rings = spine.size();
    tube.joinRings(rings, spine.isClosed());
    if (!spine.isClosed()) {
      tube.addTip(spine, 0, -radius);
      tube.addTip(spine, rings - 1, radius);
    }
    return tube;
  }

  /** Makes a flat band, with texture coordinates, at a height above the surface. */
  public static Sweep ribbon(Stroke stroke, double width, double lift) {

    var spine = new Spine(stroke, width / 4);
    var ribbon = new Sweep();
    double walked = 0;
    for (int joint = 0; joint < spine.size() + (spine.isClosed() ? 1 : 0); joint++) {
      Vector3D up = spine.up(joint);
      Vector3D centre = spine.point(joint).add(lift, spine.mitred(up, joint));
      Vector3D left = spine.mitred(up.cross(spine.tangent(joint)), joint);
      if (joint > 0) {
        walked += spine.point(joint).distance(spine.point(joint - 1));
        ribbon.quad(2 * joint - 2, 2 * joint, 2 * joint + 1, 2 * joint - 1);
      }
      for (int v = 0; v < 2; v++) {
        ribbon.vertex(centre.add((v - 0.5) * width, left), up);
        ribbon.uvs.add(walked / width);
        ribbon.uvs.add(v);
      }
    }
    return ribbon;
  }

  /** Makes a watertight ball. */
  public static Sweep ball(Vector3D centre, double radius) {
    var ball = new Sweep();
    int rings = SIDES / 2 - 1;
    for (int ring = 0; ring < rings; ring++) {
      for (int k = 0; k < SIDES; k++) {
        Vector3D outward =
            SphericalCoordinates.toCartesian(
                1, 2 * Math.PI * k / SIDES, Math.PI * (rings - ring) / (rings + 1));
        ball.vertex(centre.add(radius, outward), outward);
      }
    }
    ball.joinRings(rings, false);
    ball.closeRing(0, centre.add(-radius, Vector3D.Unit.PLUS_Z), Vector3D.Unit.MINUS_Z, false);
    ball.closeRing(rings - 1, centre.add(radius, Vector3D.Unit.PLUS_Z), Vector3D.Unit.PLUS_Z, true);
    return ball;
  }

  public double[] positions() {
    return positions.toArray();
  }

  public double[] normals() {
    return normals.toArray();
  }

  /** Returns u and v of each vertex, or nothing. */
  public double[] uvs() {
    return uvs.toArray();
  }

  public int[] triangles() {
    return triangles.toArray();
  }

  private void joinRings(int rings, boolean closed) {
    for (int ring = 0; ring < (closed ? rings : rings - 1); ring++) {
      int here = SIDES * ring;
      int next = SIDES * ((ring + 1) % rings);
      for (int k = 0; k < SIDES; k++) {
        quad(here + k, here + (k + 1) % SIDES, next + (k + 1) % SIDES, next + k);
      }
    }
  }

  /** Carries one frame along without twisting it, then shares out the turn that closes a loop. */
  private void addRings(Spine spine, double radius) {
    int rings = spine.size();
    Vector3D[] ups = new Vector3D[rings + 1];
    ups[0] = spine.up(0);
    for (int ring = 1; ring <= rings; ring++) {
      ups[ring] = spine.across(ups[ring - 1], ring);
    }
    double twist =
        spine.isClosed()
            ? Math.atan2(ups[rings].cross(ups[0]).dot(spine.tangent(0)), ups[rings].dot(ups[0]))
            : 0;
    for (int ring = 0; ring < rings; ring++) {
      Vector3D side = spine.tangent(ring).cross(ups[ring]);
      for (int k = 0; k < SIDES; k++) {
        double angle = 2 * Math.PI * k / SIDES + twist * ring / rings;
        Vector3D outward = ups[ring].multiply(Math.cos(angle)).add(Math.sin(angle), side);
        vertex(spine.point(ring).add(radius, spine.mitred(outward, ring)), outward);
      }
    }
  }

  /** Closes an end with a low cone that reaches forward, or backward if the radius is negative. */
  private void addTip(Spine spine, int ring, double radius) {
    Vector3D tangent = spine.tangent(ring);
    closeRing(
        ring,
        spine.point(ring).add(radius / 2, tangent),
        tangent.multiply(Math.signum(radius)),
        radius > 0);
  }

  private void closeRing(int ring, Vector3D apex, Vector3D normal, boolean isLast) {
    int tip = positions.size() / 3;
    vertex(apex, normal);
    for (int k = 0; k < SIDES; k++) {
      int a = SIDES * ring + k;
      int b = SIDES * ring + (k + 1) % SIDES;
      triangle(tip, isLast ? a : b, isLast ? b : a);
    }
  }

  private void vertex(Vector3D position, Vector3D normal) {
    DoubleStream.of(position.toArray()).forEach(positions::add);
    DoubleStream.of(normal.toArray()).forEach(normals::add);
  }

  private void quad(int a, int b, int c, int d) {
    triangle(a, b, c);
    triangle(a, c, d);
  }

  private void triangle(int a, int b, int c) {
    triangles.add(a);
    triangles.add(b);
    triangles.add(c);
  }
}
