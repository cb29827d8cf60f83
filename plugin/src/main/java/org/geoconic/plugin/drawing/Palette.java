package org.geoconic.plugin.drawing;

/** The colours of every picture and window, as sRGB {@code 0xAARRGGBB}. */
public final class Palette {
  /** Behind everything. */
  public static final int BACKGROUND = 0xFFFFFFFF;

  /** A mesh with no colours of its own. */
  public static final int CLAY = 0xFFE9DCC9;

  /** Mixed in by its alpha where the back of a triangle is seen. */
  public static final int BACK_FACE = 0x70586078;

  /** Triangle edges, mixed in by its alpha. */
  public static final int WIREFRAME = 0x60303440;

  /** Isolines, mixed in by its alpha. */
  public static final int ISOLINE = 0x90202838;

  /** The shadow on the ground at its darkest, mixed in by its alpha. */
  public static final int SHADOW = 0x48202838;

  /** Control polygons. */
  public static final int CONTROL_POLYGON = 0xFF5B6472;

  /** Control points. */
  public static final int CONTROL_POINT = 0xFF232A38;

  /** Whatever is selected or under the mouse. */
  public static final int HIGHLIGHT = 0xFFFFB020;

  /** A region that a trim removes. */
  public static final int REMOVED = 0xFFB9BEC7;

  /** Where a channel has no value. */
  public static final int MISSING = 0xFFA8A8A8;

  /** Lettering and axes. */
  public static final int INK = 0xFF232A38;

  private static final int[] CURVES = {
    0xFFE0342C, 0xFF1668DC, 0xFF0E9357, 0xFF8E3FD0, 0xFFE98200, 0xFF009DB0, 0xFFD6338F, 0xFF7A5230
  };
  private static final int[] REGIONS = {
    0xFF86B9F0, 0xFFFFBE6E, 0xFF93D69A, 0xFFF59A9A, 0xFFC3A6EE,
    0xFFF3E07A, 0xFF7AD6D2, 0xFFF4AEDA, 0xFFC9A888, 0xFFC0D878
  };
  private static final int[] RAMP = {
    0xFFFFF0A0, 0xFFB4E08A, 0xFF5CC8A4, 0xFF3CA0C4, 0xFF4E6EC4, 0xFF6A48A0
  };

  private Palette() {}

  /** Returns the strong colour of the curve with this number; the colours come round again. */
  public static int curve(int index) {
    return CURVES[Math.floorMod(index, CURVES.length)];
  }

  /** Returns the pale colour of the region with this number; the colours come round again. */
  public static int region(int index) {
    return REGIONS[Math.floorMod(index, REGIONS.length)];
  }

  /** Returns a field's colour, from light at 0 to dark at 1; beyond those it stays the same. */
  public static int ramp(double fraction) {
    double position = Math.max(0, Math.min(1, fraction)) * (RAMP.length - 1);
    int below = Math.min((int) position, RAMP.length - 2);
    return mix(RAMP[below], RAMP[below + 1], position - below);
  }

  /** Returns the colour a fraction of the way, from 0 to 1, between two others. */
  public static int mix(int from, int to, double fraction) {
    int mixed = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int start = (from >>> shift) & 0xFF;
      int end = (to >>> shift) & 0xFF;
      mixed |= (int) (start + fraction * (end - start) + 0.5) << shift;
    }
    return mixed;
  }
}
