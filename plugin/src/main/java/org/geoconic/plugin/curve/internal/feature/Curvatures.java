package org.geoconic.plugin.curve.internal.feature;

import static org.geoconic.mesh.internal.Topology.NONE;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.Topology;

/** The principal curvatures of a mesh, averaged under a bell whose deviation is about the scale. */
public final class Curvatures {
  /** The bell ends this many scales from its centre. */
  private static final double REACH = 2.5;

  /** Nodes nearer together than this many scales may share one measurement. */
  private static final double SHARED = 0.7;

  private static final int MAX_HOPS = 8;

  private final EdgeGraph graph;
  private final double scale;

  /** The least and the greatest curvature of each node. */
  private final SparseValues known;

  Curvatures(EdgeGraph graph, double scale, SparseValues known) {
    this.graph = graph;
    this.scale = scale;
    this.known = known;
  }

  /** Returns the greatest curvature of that kind in any direction at a node, or 0. */
  public double at(int node, Fold fold) {
    // The greatest is written last, so whoever sees it sees both.
    if (Double.isNaN(known.get(2L * node + 1))) {
      int proxy = proxy(node);
      if (Double.isNaN(known.get(2L * proxy + 1))) {
        measure(proxy);
      }
      known.set(2L * node, known.get(2L * proxy));
      known.set(2L * node + 1, known.get(2L * proxy + 1));
    }
    return Math.max(fold.share(known.get(2L * node)), fold.share(known.get(2L * node + 1)));
  }

  /** Interpolates between the corners of a point's face. */
  public double at(MeshPoint point, Fold fold) {
    double sum = 0;
    for (int corner = 0; corner < 3; corner++) {
      sum += point.weight(corner) * at(graph.topology().node(3 * point.face() + corner), fold);
    }
    return sum;
  }

  /**
   * Returns the node that measures for this one, so that work follows the area and not the number
   * of triangles: the first, in a shuffled order, of those that are very near.
   */
  private int proxy(int node) {
    for (int hop = 0, at = node; hop < MAX_HOPS; hop++, node = at) {
      Vector3D here = graph.position(node);
      for (int h = graph.firstSpoke(node); h != NONE; h = graph.nextSpoke(node, h)) {
        int other = graph.neighbour(node, h);
        if (Visited.scramble(other) < Visited.scramble(at)
            && EdgeGraph.distance(here, graph.tail(graph.farCorner(node, h))) < SHARED * scale) {
          at = other;
        }
      }
      if (at == node) {
        break;
      }
    }
    return node;
  }

  private void measure(int centre) {
    Vector3D middle = graph.position(centre);
    var near = new Visited();
    near.add(centre);
    double[] tensor = new double[6];
    double area = 0;
    for (int i = 0; i < near.size(); i++) {
      int node = near.get(i);
      Vector3D here = graph.position(node);
      double away = EdgeGraph.distance(here, middle) / (REACH * scale);
      if (away < 1) {
        double weight = (1 - away * away) * (1 - away * away);
        for (int h = graph.firstSpoke(node); h != NONE; h = graph.nextSpoke(node, h)) {
          near.add(graph.neighbour(node, h));
          if (graph.topology().node(h) == node) {
            area +=
                weight * EdgeGraph.distance(graph.topology().areaVector(h / 3), Vector3D.ZERO) / 3;
            addHalfOfEdge(tensor, here, graph.tail(Topology.next(h)), weight * graph.angle(h));
          }
        }
      }
    }
    double[] extremes = extremeEigenvalues(tensor);
    known.set(2L * centre, area > 0 ? extremes[0] / area : 0);
    known.set(2L * centre + 1, area > 0 ? extremes[1] / area : 0);
  }

  private static void addHalfOfEdge(double[] tensor, Vector3D from, Vector3D to, double angle) {
    double x = to.getX() - from.getX();
    double y = to.getY() - from.getY();
    double z = to.getZ() - from.getZ();
    double factor = angle / (2 * EdgeGraph.distance(from, to));
    tensor[0] += factor * x * x;
    tensor[1] += factor * y * y;
    tensor[2] += factor * z * z;
    tensor[3] += factor * y * z;
    tensor[4] += factor * z * x;
    tensor[5] += factor * x * y;
  }

  /** Of the symmetric matrix xx, yy, zz, yz, zx, xy, by the cosine form of the cubic's roots. */
  private static double[] extremeEigenvalues(double[] m) {
    double mean = (m[0] + m[1] + m[2]) / 3;
    double x = m[0] - mean;
    double y = m[1] - mean;
    double z = m[2] - mean;
    double spread =
        Math.sqrt((x * x + y * y + z * z) / 6 + (m[3] * m[3] + m[4] * m[4] + m[5] * m[5]) / 3);
    double determinant =
        x * y * z + 2 * m[3] * m[4] * m[5] - x * m[3] * m[3] - y * m[4] * m[4] - z * m[5] * m[5];
    double cosine = determinant / (2 * spread * spread * spread);
    double angle = Double.isNaN(cosine) ? 0 : Math.acos(Math.max(-1, Math.min(1, cosine))) / 3;
    return new double[] {
      mean + 2 * spread * Math.cos(angle + 2 * Math.PI / 3), mean + 2 * spread * Math.cos(angle)
    };
  }
}
