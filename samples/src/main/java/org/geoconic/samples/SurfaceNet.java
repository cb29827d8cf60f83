package org.geoconic.samples;

import java.util.Arrays;
import java.util.function.Predicate;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;

/**
 * Meshes a solid within the cube from -1 to 1 as a surface net: a vertex in each grid cell that the
 * surface crosses, and a quadrilateral round each grid edge that it crosses.
 */
final class SurfaceNet {
  private static final int PROJECTIONS = 2;

  private final Solid solid;
  private final int side;
  private final double step;
  private final int[] strides;
  private final double[] distances;
  private final int[] cellVertices;
  private final Triangles triangles = new Triangles();

  private SurfaceNet(Solid solid, int cells) {
    this.solid = solid;
    this.side = cells + 1;
    this.step = 2.0 / cells;
    this.strides = new int[] {1, side, side * side};
    this.distances = new double[side * side * side];
    this.cellVertices = new int[distances.length];
    Arrays.fill(cellVertices, -1);
  }

  static TriangleMesh of(Solid solid, int cells) {
    return of(solid, cells, point -> true);
  }

  /** Meshes only the part of the surface that is wanted, which leaves it open. */
  static TriangleMesh of(Solid solid, int cells, Predicate<Vector3D> wanted) {
    var net = new SurfaceNet(solid, cells);
    net.sample();
    return net.connect(wanted);
  }

  /** Fills the grid row by row, striding over the nodes that are clearly far from the surface. */
  private void sample() {
    int node = 0;
    while (node < distances.length) {
      double distance = distance(position(node));
      int clear = (int) (0.7 * Math.abs(distance) / step) - 1;
      int end = node + Math.min(Math.max(1, clear), side - node % side);
      Arrays.fill(distances, node, end, distance);
      node = end;
    }
  }

  private TriangleMesh connect(Predicate<Vector3D> wanted) {
    for (int node = 0; node < distances.length - side * side; node++) {
      for (int axis = 0; axis < 3; axis++) {
        if (crosses(node, axis) && wanted.test(position(node))) {
          int u = strides[(axis + (distances[node] < 0 ? 1 : 2)) % 3];
          int v = strides[(axis + (distances[node] < 0 ? 2 : 1)) % 3];
          triangles.quad(vertex(node), vertex(node - u), vertex(node - u - v), vertex(node - v));
        }
      }
    }
    return triangles.build();
  }

  private boolean crosses(int node, int axis) {
    return (distances[node] < 0) != (distances[node + strides[axis]] < 0);
  }

  private int vertex(int cell) {
    if (cellVertices[cell] < 0) {
      cellVertices[cell] = triangles.vertex(project(meanCrossing(cell)));
    }
    return cellVertices[cell];
  }

  private Vector3D meanCrossing(int cell) {
    Vector3D sum = Vector3D.ZERO;
    int count = 0;
    for (int edge = 0; edge < 12; edge++) {
      int axis = edge / 4;
      int from = cell + edge % 2 * strides[(axis + 1) % 3] + edge / 2 % 2 * strides[(axis + 2) % 3];
      if (crosses(from, axis)) {
        // Midpoints, unlike the true crossings, keep neighbouring vertices apart.
        sum = sum.add(position(from)).add(position(from + strides[axis]));
        count++;
      }
    }
    return sum.multiply(0.5 / count);
  }

  /** Moves a nearby point onto the surface by Newton's method. */
  private Vector3D project(Vector3D start) {
    double h = 1e-3 * step;
    Vector3D point = start;
    for (int i = 0; i < PROJECTIONS; i++) {
      double distance = distance(point);
      Vector3D gradient =
          Vector3D.of(
              (solid.distance(point.getX() + h, point.getY(), point.getZ()) - distance) / h,
              (solid.distance(point.getX(), point.getY() + h, point.getZ()) - distance) / h,
              (solid.distance(point.getX(), point.getY(), point.getZ() + h) - distance) / h);
      point = point.add(-distance / Math.max(gradient.normSq(), 0.25), gradient);
    }
    return point;
  }

  private double distance(Vector3D point) {
    return solid.distance(point.getX(), point.getY(), point.getZ());
  }

  private Vector3D position(int node) {
    int row = node / side;
    int layer = row / side;
    return Vector3D.of(node % side * step - 1, row % side * step - 1, layer * step - 1);
  }
}
