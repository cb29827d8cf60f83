package org.geoconic.plugin.find.internal.part;

import static org.geoconic.plugin.find.internal.cells.CellGraph.SPACING;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.find.internal.cells.CellGraph;

/** How hollow the surface is at each link, in radians over the spacing of cells. */
final class Concavity {
  /** Steadies the fit of a cell whose neighbours all lie in one line. */
  private static final double DAMPING = 0.1;

  private Concavity() {}

  /**
   * Returns the mean of two measures. The bend along a link places a valley sharply. The deepest
   * bend in any direction sees the saddle at a limb's root, which a slanting link misses.
   */
  static double[] ofLinks(CellGraph graph) {
    double[] deepest = new double[graph.count()];
    for (int cell = 0; cell < deepest.length; cell++) {
      deepest[cell] = deepestBend(graph, cell);
    }
    double[] links = new double[graph.linkCount()];
    for (int cell = 0; cell < deepest.length; cell++) {
      for (int link = graph.firstLink(cell); link < graph.firstLink(cell + 1); link++) {
        int other = graph.target(link);
        if (other < cell) {
          links[link] = links[graph.reverse(link)];
          continue;
        }
        Vector3D step = graph.centre(other).subtract(graph.centre(cell));
        double lengths = Math.sqrt(step.normSq()) * graph.length(link) + Double.MIN_NORMAL;
        double along =
            graph.normal(cell).subtract(graph.normal(other)).dot(step) * SPACING / lengths;
        double round = (deepest[cell] + deepest[other]) / 2;
        links[link] = (Math.max(0, along) + Math.max(0, round)) / 2;
      }
    }
    return links;
  }

  /** Fits the shape operator to the neighbours' normals, and returns minus its least eigenvalue. */
  private static double deepestBend(CellGraph graph, int cell) {
    Vector3D normal = graph.normal(cell);
    if (normal.normSq() == 0) {
      return 0;
    }
    Vector3D x = normal.orthogonal();
    Vector3D y = normal.cross(x);
    double uu = DAMPING;
    double vv = DAMPING;
    double uv = 0;
    double turnU = 0;
    double turnV = 0;
    double twist = 0;
    for (int link = graph.firstLink(cell); link < graph.firstLink(cell + 1); link++) {
      Vector3D step = graph.centre(graph.target(link)).subtract(graph.centre(cell));
      Vector3D turn = graph.normal(graph.target(link)).subtract(normal);
      double weight = graph.width(link) / SPACING;
      double u = step.dot(x) / SPACING;
      double v = step.dot(y) / SPACING;
      uu += weight * u * u;
      uv += weight * u * v;
      vv += weight * v * v;
      turnU += weight * u * turn.dot(x);
      turnV += weight * v * turn.dot(y);
      twist += weight * (v * turn.dot(x) + u * turn.dot(y));
    }
    double b = (twist - uv * (turnU / uu + turnV / vv)) / (uu + vv - uv * (uv / uu + uv / vv));
    double a = (turnU - uv * b) / uu;
    double c = (turnV - uv * b) / vv;
    return Math.sqrt((a - c) * (a - c) / 4 + b * b) - (a + c) / 2;
  }
}
