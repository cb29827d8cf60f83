package org.geoconic.mesh.cut.internal.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geoconic.mesh.internal.Cancellation;

/** Merges small regions, smallest first, each into the one that it shares most border with. */
final class SmallRegions {
  private record Candidate(int region, double area) {}

  /** Borders this close in length are a tie, which the larger region wins whatever the rounding. */
  private static final double TIE = 1e-9;

  private final Refinement mesh;
  private final Partition regions;
  private final int[] mergedInto;
  private final double[] areas;

  /** For each region, the length of its border with each neighbour. */
  private final List<Map<Integer, Double>> borders = new ArrayList<>();

  private final BitSet absorbed = new BitSet();
  private final BitSet dissolved = new BitSet();

  SmallRegions(Refinement mesh, Partition regions, double share) {
    this.mesh = mesh;
    this.regions = regions;
    this.mergedInto = IntStream.range(0, regions.count()).toArray();
    this.areas = Arrays.stream(mergedInto).mapToDouble(r -> regions.measures(r).area()).toArray();
    Arrays.stream(mergedInto).forEach(region -> borders.add(new TreeMap<>()));
    for (int h : regions.walls().stream().filter(regions::separates).toArray()) {
      borders
          .get(regions.of(h / 3))
          .merge(regions.of(mesh.twin(h) / 3), mesh.length(h), Double::sum);
    }
    mergeBelow(share * Arrays.stream(areas).sum());
    findDissolvedCurves();
  }

  /** Returns, for each region, the one that it ended up in. */
  int[] groups() {
    return IntStream.range(0, areas.length).map(this::root).toArray();
  }

  /** Returns the curves that now divide nothing, and mostly ran round or within small regions. */
  BitSet dissolvedCurves() {
    return dissolved;
  }

  boolean keepsWall(int wall) {
    return !isOpened(wall) && !mesh.curvesAlong(wall).stream().allMatch(dissolved::get);
  }

  private boolean isOpened(int wall) {
    int left = regions.of(wall / 3);
    int right = regions.of(mesh.twin(wall) / 3);
    return left == right ? absorbed.get(left) : root(left) == root(right);
  }

  /** A long curve that only a curl of its own made separate is still there, and divides nothing. */
  private void findDissolvedCurves() {
    var lostOverKept = new HashMap<Integer, Double>();
    for (int wall : regions.walls().stream().toArray()) {
      double kept = regions.separates(wall) ? Double.POSITIVE_INFINITY : mesh.length(wall);
      double balance = isOpened(wall) ? mesh.length(wall) : -kept;
      mesh.curvesAlong(wall).forEach(curve -> lostOverKept.merge(curve, balance, Double::sum));
    }
    lostOverKept.forEach((curve, balance) -> dissolved.set(curve, balance > 0));
  }

  private void mergeBelow(double least) {
    var queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Candidate::area).thenComparingInt(c -> -c.region));
    IntStream.range(0, areas.length).forEach(r -> queue.add(new Candidate(r, areas[r])));
    while (!queue.isEmpty() && queue.element().area < least) {
      Cancellation.check();
      Candidate small = queue.remove();
      if (small.area == areas[small.region] && !borders.get(small.region).isEmpty()) {
        int into = closestNeighbour(small.region);
        merge(small.region, into);
        queue.add(new Candidate(into, areas[into]));
      }
    }
  }

  private int closestNeighbour(int region) {
    return borders.get(region).entrySet().stream()
        .reduce((best, next) -> next.getValue() > best.getValue() * (1 + TIE) ? next : best)
        .orElseThrow()
        .getKey();
  }

  private void merge(int small, int into) {
    borders
        .get(small)
        .forEach(
            (neighbour, length) -> {
              borders.get(neighbour).remove(small);
              if (neighbour != into) {
                borders.get(neighbour).merge(into, length, Double::sum);
                borders.get(into).merge(neighbour, length, Double::sum);
              }
            });
    borders.get(small).clear();
    areas[into] += areas[small];
    mergedInto[small] = into;
    absorbed.set(small);
  }

  private int root(int region) {
    int root = region;
    while (mergedInto[root] != root) {
      mergedInto[root] = mergedInto[mergedInto[root]];
      root = mergedInto[root];
    }
    return root;
  }
}
