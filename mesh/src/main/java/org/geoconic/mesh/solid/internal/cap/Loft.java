package org.geoconic.mesh.solid.internal.cap;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.solid.internal.exact.Soup;

/** A band of triangles straight across from one rim to another, at whatever slant. */
final class Loft {
  /** Neither rim may get further ahead of the other than this share of the way round. */
  private static final double LEAD = 0.08;

  private static final int SAMPLES = 64;

  private Loft() {}

  /** Walks round both rims, which run opposite ways, and takes the shorter rung at each step. */
  static Cap between(Rim outer, Rim inner) {
    int n = outer.size();
    int m = inner.size();
    List<Vector3D> points = Rim.points(List.of(outer, inner));
    double[] outerShares = outer.shares();
    double[] innerShares = inner.shares();
    int start = facing(outer, inner);
    var corners = new IntList();
    for (int i = 0, j = 0; i < n || j < m; ) {
      int a = i % n;
      int b = n + Math.floorMod(start - j, m);
      int nextA = (i + 1) % n;
      int nextB = n + Math.floorMod(start - j - 1, m);
      double walked = innerShares[start] - innerShares[b - n] + (j > start ? 1 : 0);
      boolean onOuter =
          Math.abs(outerShares[i] - walked) > LEAD
              ? outerShares[i] < walked
              : points.get(nextA).distance(points.get(b))
                  < points.get(a).distance(points.get(nextB));
      // A rim must not be finished before the other is begun, or a rung would be used twice.
      onOuter = i == 0 || (j > 0 && i < n && (j == m - 1 || onOuter));
      corners.add(a);
      corners.add(onOuter ? nextA : nextB);
      corners.add(b);
      i += onOuter ? 1 : 0;
      j += onOuter ? 0 : 1;
    }
    return new Cap(List.of(outer, inner), Soup.of(points, corners.toArray()));
  }

  /** Returns the inner rim's point that belongs across from the outer rim's first. */
  private static int facing(Rim outer, Rim inner) {
    int[] a = outer.spread(SAMPLES);
    int[] b = inner.spread(SAMPLES);
    int turn =
        least(
            IntStream.range(0, SAMPLES),
            shift ->
                IntStream.range(0, SAMPLES)
                    .mapToDouble(
                        k ->
                            outer
                                .points()
                                .get(a[k])
                                .distanceSq(
                                    inner.points().get(b[Math.floorMod(shift - k, SAMPLES)])))
                    .sum());
    double[] shares = inner.shares();
    return least(
        IntStream.range(0, inner.size())
            .filter(i -> Math.abs(Math.IEEEremainder(shares[i] - shares[b[turn]], 1)) <= LEAD),
        i -> inner.points().get(i).distanceSq(outer.points().get(0)));
  }

  private static int least(IntStream choices, ToDoubleFunction<Integer> cost) {
    return choices.boxed().min(Comparator.comparingDouble(cost)).orElseThrow();
  }
}
