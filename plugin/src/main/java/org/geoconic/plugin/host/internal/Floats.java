package org.geoconic.plugin.host.internal;

import java.nio.FloatBuffer;
import java.util.stream.IntStream;

/** Moves numbers between the floats of renderers and the doubles of geometry. */
public final class Floats {
  private Floats() {}

  public static float[] narrow(double[] values) {
    float[] narrow = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      narrow[i] = (float) values[i];
    }
    return narrow;
  }

  /** Reads from the buffer's position to its limit, without moving either. */
  public static double[] widen(FloatBuffer values) {
    return IntStream.range(values.position(), values.limit()).mapToDouble(values::get).toArray();
  }

  /**
   * Looks up the values of each corner in a table.
   *
   * @param name what the table holds, for the message if an index is out of range
   * @param each how many values there are in each entry
   */
  public static double[] gather(String name, FloatBuffer table, int each, int[] indices) {
    int entries = table.limit() / each;
    double[] gathered = new double[each * indices.length];
    for (int i = 0; i < gathered.length; i++) {
      int index = indices[i / each];
      if (index < 0 || index >= entries) {
        throw new IllegalArgumentException(
            "triangle %s uses %s %s, but there are %s"
                .formatted(i / each / 3, name, index, entries));
      }
      gathered[i] = table.get(each * index + i % each);
    }
    return gathered;
  }
}
