package org.geoconic.plugin.canvas.internal;

import java.util.Arrays;
import java.util.List;

/** Picks one option at each stop of a row or a ring, at the least cost. Ties go to the first. */
final class CheapestChain {
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Picks(int[] options, double cost) {}

  private CheapestChain() {}

  /**
   * Returns the option to take at each stop.
   *
   * @param links the cost of each option of a stop with each of the next; a ring has one per stop
   * @param stops the cost of each option by itself
   */
  static int[] through(List<double[][]> links, List<double[]> stops) {
    Picks best = startingWith(0, links, stops);
    for (int first = 1; first < stops.get(0).length; first++) {
      Picks other = startingWith(first, links, stops);
      best = other.cost < best.cost ? other : best;
    }
    return best.options;
  }

  private static Picks startingWith(int first, List<double[][]> links, List<double[]> stops) {
    int count = stops.size();
    int[][] next = new int[count - 1][];
    // Works back from the last stop, with the least cost from each option to the end.
    double[] onward = stops.get(count - 1).clone();
    for (int a = 0; a < onward.length && links.size() == count; a++) {
      onward[a] += links.get(count - 1)[a][first];
    }
    for (int stop = count - 2; stop >= 0; stop--) {
      double[] here = new double[stops.get(stop).length];
      Arrays.fill(here, Double.POSITIVE_INFINITY);
      next[stop] = new int[here.length];
      for (int a = 0; a < here.length; a++) {
        for (int b = 0; b < onward.length; b++) {
          double cost = stops.get(stop)[a] + links.get(stop)[a][b] + onward[b];
          if (cost < here[a]) {
            here[a] = cost;
            next[stop][a] = b;
          }
        }
      }
      onward = here;
    }
    int[] options = new int[count];
    options[0] = first;
    for (int stop = 1; stop < count; stop++) {
      options[stop] = next[stop - 1][options[stop - 1]];
    }
    return new Picks(options, onward[first]);
  }
}
