package org.geoconic.mesh.solid.internal.exact;

import static org.geoconic.mesh.solid.internal.exact.Orientation.side;
import static org.geoconic.mesh.solid.internal.exact.Orientation.turn;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Topology;

/**
 * Inside and outside of closed surfaces, by the faces that a ray along x passes. The ray is moved
 * aside by less than any length, so it meets no edge (Edelsbrunner and Muecke, 1990).
 */
public final class Enclosure {
  /**
   * Takes a face that the ray passes, with 1 if it leaves through the front and -1 if it enters.
   */
  public interface Passage {
    void visit(int face, int sign);
  }

  private static final int POINT = 9;

  private Enclosure() {}

  /** Returns 1 for a point inside a solid and 0 outside; on the surface, either. */
  public static int winding(BoxTree surface, Vector3D point) {
    int[] sum = {0};
    forEachPassage(surface, point, (face, sign) -> sum[0] += sign);
    return sum[0];
  }

  public static void forEachPassage(BoxTree surface, Vector3D point, Passage passage) {
    double[] xyz = new double[POINT + 3];
    System.arraycopy(point.toArray(), 0, xyz, POINT, 3);
    double[] ray = {
      point.getX(), point.getY(), point.getZ(), Double.POSITIVE_INFINITY, point.getY(), point.getZ()
    };
    surface.anyIn(
        ray,
        face -> {
          surface.triangles().copy(face, xyz, 0);
          int sign = turn(xyz, 0, 3, 6, 0);
          if (sign != 0
              && turnToRay(xyz, 0, 3) == sign
              && turnToRay(xyz, 3, 6) == sign
              && turnToRay(xyz, 6, 0) == sign
              && side(xyz, 0, 3, 6, POINT) == -sign) {
            passage.visit(face, sign);
          }
          return false;
        });
  }

  /** Tells whether a point is in the wedge behind the two faces of an edge. */
  public static boolean isUnderEdge(Soup faces, int halfedge, int twin, Vector3D point) {
    double[] xyz =
        Stream.of(
                faces.corner(halfedge),
                faces.corner(twin),
                faces.corner(Topology.previous(halfedge)),
                faces.corner(Topology.previous(twin)),
                point)
            .flatMapToDouble(position -> Arrays.stream(position.toArray()))
            .toArray();
    boolean underLeft = side(xyz, 0, 3, 6, 12) < 0;
    boolean underRight = side(xyz, 3, 0, 9, 12) < 0;
    boolean convex = side(xyz, 0, 3, 6, 9) < 0;
    return convex ? underLeft && underRight : underLeft || underRight;
  }

  private static int turnToRay(double[] xyz, int from, int to) {
    int turn = turn(xyz, from, to, POINT, 0);
    if (turn != 0) {
      return turn;
    }
    double fall = xyz[from + 2] - xyz[to + 2];
    return (int) Math.signum(fall != 0 ? fall : xyz[to + 1] - xyz[from + 1]);
  }
}
