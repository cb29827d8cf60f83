package org.geoconic.plugin.drawing;

import java.util.ArrayList;
import java.util.List;

/** A colour of its own for each label: those of the regions, and then others far from them. */
final class LabelColors {
  /** Up to here, each colour is chosen to be the farthest from those before it. */
  static final int WELL_APART = 48;

  private static final int REGION_COLORS = 10;
  private static final int CANDIDATES = 1024;

  /** Steps that fill a cube evenly: the inverse powers of the root of x^4 = x + 1. */
  private static final double[] STEPS = {
    0.8191725133961645, 0.6710436067037893, 0.5497004779019703
  };

  private static final int[] FIRST = farthestFirst();

  private LabelColors() {}

  static int of(int index) {
    return index < WELL_APART ? FIRST[index] : scattered(CANDIDATES + index);
  }

  private static int[] farthestFirst() {
    List<Integer> taken =
        new ArrayList<>(List.of(Palette.BACKGROUND, Palette.CONTROL_POLYGON, Palette.curve(0)));
    int[] colors = new int[WELL_APART];
    for (int i = 0; i < colors.length; i++) {
      colors[i] = i < REGION_COLORS ? Palette.region(i) : farthestFrom(taken);
      taken.add(colors[i]);
    }
    return colors;
  }

  private static int farthestFrom(List<Integer> taken) {
    int best = 0;
    int widest = -1;
    for (int i = 0; i < CANDIDATES; i++) {
      int candidate = scattered(i);
      int gap = Integer.MAX_VALUE;
      for (int color : taken) {
        gap = Math.min(gap, difference(candidate, color));
      }
      if (gap > widest) {
        widest = gap;
        best = candidate;
      }
    }
    return best;
  }

  /** Brightness counts for less than hue, since the lighting changes it too. */
  private static int difference(int one, int other) {
    int red = ((one >> 16) & 0xFF) - ((other >> 16) & 0xFF);
    int green = ((one >> 8) & 0xFF) - ((other >> 8) & 0xFF);
    int blue = (one & 0xFF) - (other & 0xFF);
    int brightness = red + green + blue;
    return 4 * (red * red + green * green + blue * blue) - brightness * brightness;
  }

  /** Leaves out dark colours, on which neither shape nor curves would show. */
  private static int scattered(int index) {
    int color = 0xFF;
    for (double step : STEPS) {
      color = (color << 8) | (0x60 + (int) (0x88 * (index * step % 1)));
    }
    return color;
  }
}
