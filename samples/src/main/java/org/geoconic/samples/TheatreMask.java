package org.geoconic.samples;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.TriangleMesh;

/** An open sheet with three holes: a lattice of triangles, trimmed to an outline and embossed. */
final class TheatreMask {
  private static final int REACH = 60;
  private static final double STEP = 0.022;

  /** A lattice point, moved onto the outline if it was within half a step of it. */
  private record Node(Vector2D place, boolean inside, boolean outside) {}

  private final Triangles triangles = new Triangles();
  private final Map<Node, Integer> vertices = new HashMap<>();

  private TheatreMask() {}

  static TriangleMesh mesh() {
    var mask = new TheatreMask();
    for (int row = -REACH; row < REACH; row++) {
      for (int column = -REACH; column < REACH; column++) {
        Node right = node(column + 1, row);
        Node above = node(column, row + 1);
        mask.add(List.of(node(column, row), right, above));
        mask.add(List.of(right, node(column + 1, row + 1), above));
      }
    }
    return mask.triangles.build();
  }

  private void add(List<Node> corners) {
    if (corners.stream().anyMatch(Node::inside) && corners.stream().noneMatch(Node::outside)) {
      triangles.triangle(vertex(corners.get(0)), vertex(corners.get(1)), vertex(corners.get(2)));
    }
  }

  private int vertex(Node node) {
    return vertices.computeIfAbsent(node, n -> triangles.vertex(emboss(n.place())));
  }

  private static Node node(int column, int row) {
    Vector2D place = Vector2D.of(column + row / 2.0, row * Math.sqrt(0.75)).multiply(STEP);
    Vector2D offset = fromOutline(place);
    if (offset.norm() < 0.55 * STEP) {
      Vector2D nearer = place.subtract(offset);
      return new Node(nearer.subtract(fromOutline(nearer)), false, false);
    }
    return new Node(place, outline(place) < 0, outline(place) > 0);
  }

  /** Returns the step of Newton's method from the outline to a place. */
  private static Vector2D fromOutline(Vector2D place) {
    double h = 1e-6;
    double value = outline(place);
    Vector2D gradient =
        Vector2D.of(
            (outline(place.add(Vector2D.of(h, 0))) - value) / h,
            (outline(place.add(Vector2D.of(0, h))) - value) / h);
    return gradient.multiply(value / Math.max(gradient.normSq(), h));
  }

  /** Is negative on the mask. */
  private static double outline(Vector2D place) {
    double x = place.getX();
    double y = place.getY();
    return Math.max(oval(x, y) - 1, 1 - Math.min(eye(x, y), mouth(x, y)));
  }

  private static double oval(double x, double y) {
    return Solid.length(x / (0.73 + 0.09 * y), y, 0);
  }

  private static double eye(double x, double y) {
    double across = Math.abs(x) - 0.31;
    return Solid.length(across / 0.17, (y - 0.24 + 1.3 * across * across) / 0.075, 0);
  }

  private static double mouth(double x, double y) {
    return Solid.length(x / 0.32, (y + 0.54 - 1.4 * x * x) / 0.095, 0);
  }

  private static Vector3D emboss(Vector2D place) {
    double x = place.getX();
    double y = place.getY();
    double side = Math.abs(x);
    double dome = 0.75 * Math.sqrt(1.12 - oval(x, y) * oval(x, y)) - 0.5;
    double nose =
        0.13 * bump(x / 0.075, (y - 0.03) / 0.22) + 0.13 * bump(x / 0.12, (y + 0.13) / 0.09);
    double cheeks = 0.09 * bump((side - 0.39) / 0.17, (y + 0.11) / 0.15);
    double brows =
        0.06 * bump((side - 0.32) / 0.2, (y - 0.46 + (side - 0.32) * (side - 0.32)) / 0.06);
    double lips = 0.035 * bump((mouth(x, y) - 1.15) / 0.4, 0);
    double chin = 0.07 * bump(x / 0.18, (y + 0.83) / 0.1);
    return Vector3D.of(x, y, dome + nose + cheeks + brows + lips + chin);
  }

  private static double bump(double u, double v) {
    return StrictMath.exp(-u * u - v * v);
  }
}
