package org.geoconic.mesh.solid.internal.cap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.solid.internal.exact.Soup;

/** Spreads values from a cap's rims inward, so that each is a weighted mean of its neighbours'. */
final class Springs {
  /** Over-relaxation converges well within these sweeps on the few hundred inner points. */
  private static final int SWEEPS = 200;

  private static final double OVER_RELAXATION = 1.8;

  private final int[][] neighbors;
  private final double[][] shares;

  /** Takes each inner point's neighbours with their weights, of which negative ones count as 0. */
  Springs(List<Map<Integer, Double>> weights) {
    neighbors = new int[weights.size()][];
    shares = new double[weights.size()][];
    for (int i = 0; i < weights.size(); i++) {
      Map<Integer, Double> own = weights.get(i);
      double[] positive = own.values().stream().mapToDouble(w -> Math.max(0, w)).toArray();
      double total = Arrays.stream(positive).sum();
      neighbors[i] = own.keySet().stream().mapToInt(Integer::intValue).toArray();
      shares[i] = Arrays.stream(positive).map(weight -> weight / total).toArray();
    }
  }

  /** Returns springs along a surface's edges, the stiffer the shorter. */
  static Springs along(Soup triangles, int rimCount) {
    var weights = new ArrayList<Map<Integer, Double>>();
    for (int point = rimCount; point < triangles.pointCount(); point++) {
      weights.add(new HashMap<>());
    }
    for (int i = 0; i < 3 * triangles.faceCount(); i++) {
      if (triangles.point(i) >= rimCount) {
        weights
            .get(triangles.point(i) - rimCount)
            .put(triangles.point(Topology.next(i)), 1 / triangles.edgeLength(i));
      }
    }
    return new Springs(weights);
  }

  /**
   * Returns numbers for the inner points from finite ones for the rims', within their range.
   *
   * @param outerCount the number of points of the first rim, whose mean the values start from
   */
  double[] interpolate(double[] onRims, int outerCount) {
    DoubleSummaryStatistics range = Arrays.stream(onRims).summaryStatistics();
    double middle = Arrays.stream(onRims, 0, outerCount).average().orElseThrow();
    return Arrays.stream(relax(Arrays.stream(onRims).map(value -> value - middle).toArray()))
        .map(offset -> Math.max(range.getMin(), Math.min(range.getMax(), middle + offset)))
        .toArray();
  }

  /** Returns the values that the inner points settle at, starting from 0. */
  double[] relax(double[] onRims) {
    double[] values = Arrays.copyOf(onRims, onRims.length + shares.length);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i < shares.length; i++) {
        double mean = 0;
        for (int k = 0; k < shares[i].length; k++) {
          mean += shares[i][k] * values[neighbors[i][k]];
        }
        values[onRims.length + i] += OVER_RELAXATION * (mean - values[onRims.length + i]);
      }
    }
    return Arrays.copyOfRange(values, onRims.length, values.length);
  }
}
