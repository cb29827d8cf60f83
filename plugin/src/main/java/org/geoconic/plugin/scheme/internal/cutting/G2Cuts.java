package org.geoconic.plugin.scheme.internal.cutting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The ratios of Hormann and Mancinelli's equation 25, which depend on the level k and on an edge's
 * place j after the nearest control edge. Equations 5 and 18 are special cases.
 */
final class G2Cuts implements CutRatios {
  /** A control edge's first cuts, and where the curve touches what they leave. */
  record Edge(double alpha, double beta, double gamma) {
    double middle() {
      return 1 - alpha - beta;
    }

    double touch() {
      return alpha + gamma * middle();
    }
  }

  private final List<Edge> edges;
  private final double[] deltas;
  private final double[] rs;
  private final int k;

  private G2Cuts(List<Edge> edges, double[] deltas, double[] rs, int k) {
    this.edges = edges;
    this.deltas = deltas;
    this.rs = rs;
    this.k = k;
  }

  /** Takes one r for each joint of two edges. */
  static G2Cuts of(List<Edge> controlEdges, double[] rs, boolean clamped) {
    List<Edge> edges = new ArrayList<>(controlEdges);
    if (clamped) {
      Edge first = edges.get(0);
      Edge last = edges.get(edges.size() - 1);
      edges.set(0, new Edge(0, first.beta / (1 - first.touch()), 0));
      edges.set(edges.size() - 1, new Edge(last.alpha / last.touch(), 0, 1));
    }
    double[] deltas = new double[rs.length];
    for (int m = 0; m < deltas.length; m++) {
      Edge in = edges.get(m);
      Edge out = edges.get((m + 1) % edges.size());
      double rho = Math.sqrt(out.alpha * (1 - in.gamma) * in.middle());
      double sigma = Math.sqrt(in.beta * out.gamma * out.middle());
      deltas[m] = rho / (rho + sigma);
    }
    return new G2Cuts(edges, deltas, rs, 0);
  }

  @Override
  public Cut of(int i, int edgeCount) {
    if (k == 0) {
      return new Cut(edges.get(i).alpha, edges.get(i).beta);
    }
    int half = 1 << (k - 1);
    int m = i / (2 * half);
    int j = (i + half) % (2 * half) - half;
    if (j == 0) {
      return new Cut(edges.get(m).gamma / 2, (1 - edges.get(m).gamma) / 2);
    }
    if (j == -half) {
      double v = v(half, rs[m]);
      return new Cut(2 * deltas[m] * v, 2 * (1 - deltas[m]) * v);
    }
    return new Cut(w(j, rs[m]), w(-j, rs[m]));
  }

  @Override
  public CutRatios next() {
    return new G2Cuts(edges, deltas, rs, k + 1);
  }

  /** An off-centre joint leaves a pair of spikes in the curvature of the polygon itself. */
  @Override
  public int curvatureStride() {
    boolean centred = DoubleStream.of(deltas).allMatch(delta -> Math.abs(delta - 0.5) < 1e-12);
    return centred ? 1 : Math.min(8, 1 << k);
  }

  private static double v(double j, double r) {
    // The printed numerator, 2 (2 + r) j^2 - 6 j + 2 - r, regrouped to keep its digits for small r.
    return (2 * (2 * j - 1) * (j - 1) + r * (2 * j * j - 1))
        / (2 * (2 * (j - 1) + r * j) * (4 * j - 2 + r));
  }

  private double w(double j, double r) {
    double a = (1 << k) * r;
    double b = 4 * Math.abs(j) * (1 - r);
    return (a * (6 * j * j - 6 * j + 1) + b * (2 * j - 1) * (j - 1))
        * (a * (2 * j + 1) + b * (j + 1))
        / (4 * (a * (3 * j * j - 1) + b * (j * j - 1)) * (a * (4 * j - 1) + b * (2 * j - 1)));
  }
}
