package org.geoconic.geodesic.internal.field;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Distances by number, infinite unless set. It changes only while this package builds it. */
public final class DistanceMap {
  /** With more than one number in so many, a full array is as cheap as a sorted list. */
  private static final int DENSE = 16;

  private final int size;

  /** The numbers that have a place among the values, ascending; null if all have. */
  private final int @Nullable [] keys;

  private final double[] values;

  /** Makes room for all numbers below a size. */
  DistanceMap(int size) {
    this(size, null);
  }

  private DistanceMap(int size, int @Nullable [] keys) {
    this.size = size;
    this.keys = keys;
    this.values = new double[keys == null ? size : keys.length];
    Arrays.fill(values, Double.POSITIVE_INFINITY);
  }

  /** Makes room for at least some numbers, which may repeat. */
  static DistanceMap over(int size, int[] numbers) {
    if (numbers.length > size / DENSE) {
      return new DistanceMap(size);
    }
    return new DistanceMap(size, Arrays.stream(numbers).sorted().distinct().toArray());
  }

  public double get(int number) {
    int place = place(Objects.checkIndex(number, size));
    return place < 0 ? Double.POSITIVE_INFINITY : values[place];
  }

  /** Returns the numbers whose distance is finite, ascending. */
  public int[] reached() {
    return IntStream.range(0, values.length)
        .filter(place -> values[place] < Double.POSITIVE_INFINITY)
        .map(place -> keys == null ? place : keys[place])
        .toArray();
  }

  public double[] toArray() {
    if (keys == null) {
      return values.clone();
    }
    double[] all = new DistanceMap(size).values;
    for (int place = 0; place < keys.length; place++) {
      all[keys[place]] = values[place];
    }
    return all;
  }

  boolean isDense() {
    return keys == null;
  }

  /** Keeps the lesser distance for a number that has room. */
  void lower(int number, double distance) {
    int place = place(number);
    values[place] = Math.min(values[place], distance);
  }

  private int place(int number) {
    return keys == null ? number : Arrays.binarySearch(keys, number);
  }
}
