package org.geoconic.mesh.io.internal.threemf;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/**
 * What a slicer lets its user paint on triangles. Each painted triangle has a tree in hexadecimal
 * digits, read from the last: the low two bits of a node count its split sides, and a leaf's high
 * two are its state, or are both set if the next digit holds the state less 3.
 */
enum Painting {
  /** The number of an extruder. */
  COLOR("paint_color", "mmu_segmentation"),
  /** 1 enforces and 2 blocks. */
  SUPPORTS("paint_supports", "custom_supports"),
  /** 1 enforces and 2 blocks. */
  SEAM("paint_seam", "custom_seam"),
  FUZZY_SKIN("paint_fuzzy_skin", "fuzzy_skin");

  /** Past this the slicers' codes differ. */
  static final int HIGHEST_STATE = 16;

  /** The share of each child, in the order of the code, when 1, 2 or 3 sides are split. */
  private static final double[][] SHARES = {
    {0.5, 0.5}, {0.5, 0.25, 0.25}, {0.25, 0.25, 0.25, 0.25}
  };

  private static final int DEEPEST = 64;

  /** The attribute of Bambu Studio and OrcaSlicer, and the name of the channel. */
  final String channel;

  /** The attribute of PrusaSlicer, without its prefix. */
  final String prusaAttribute;

  /** The state that covers most of a triangle, and whether it covers all. */
  record Coat(int state, boolean whole) {}

  Painting(String channel, String prusaAttribute) {
    this.channel = channel;
    this.prusaAttribute = prusaAttribute;
  }

  /** Returns the code of a triangle that has one state throughout. */
  static String encode(int state) {
    return state < 3 ? "%X".formatted(state << 2) : "%XC".formatted(state - 3);
  }

  /** Returns nothing if the code is not understood. */
  static Optional<Coat> decode(String code) {
    double[] areas = new double[HIGHEST_STATE + 1];
    if (walk(code, code.length(), 1, 0, areas) != 0) {
      return Optional.empty();
    }
    int best = 0;
    for (int state = 1; state < areas.length; state++) {
      best = areas[state] >= areas[best] ? state : best;
    }
    return Optional.of(new Coat(best, Arrays.stream(areas).filter(area -> area > 0).count() == 1));
  }

  /** Adds up the node that ends at an index, and returns where it begins, or -1. */
  private static int walk(String code, int end, double area, int depth, double[] areas) {
    int node = digit(code, end - 1);
    if (node < 0 || depth > DEEPEST) {
      return -1;
    }
    int at = end - 1;
    if ((node & 3) > 0) {
      for (double share : SHARES[(node & 3) - 1]) {
        at = walk(code, at, area * share, depth + 1, areas);
      }
      return at;
    }
    int state = node >> 2;
    if (state == 3) {
      int more = digit(code, --at);
      state += more;
      if (more < 0 || state > HIGHEST_STATE) {
        return -1;
      }
    }
    areas[state] += area;
    return at;
  }

  private static int digit(String code, int at) {
    return at >= 0 && HexFormat.isHexDigit(code.charAt(at))
        ? HexFormat.fromHexDigit(code.charAt(at))
        : -1;
  }
}
