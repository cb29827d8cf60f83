package org.geoconic.render.internal;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The lighting of pictures and of the window: a table of the light on a ball that faces the eye (a
 * <em>material capture</em>), which a surface looks up by its normal.
 *
 * <p>Brightness alone cannot show every crease, since a whole circle of normals shares each
 * brightness. So the light also turns from warm on the left to cool on the right, after Gooch and
 * others (1998), and a little rosy toward the outline. Faces at a right angle then always differ.
 */
public final class Matcap {
  /** The cells along each side. It is odd, so that one cell faces the eye. */
  public static final int SIDE = 129;

  private static final Vector3D KEY = Vector3D.of(-0.5, 0.7, 0.8).normalize();
  private static final Vector3D GLINT = KEY.add(Vector3D.Unit.PLUS_Z).normalize();
  private static final double DARKEST = 0.5;
  private static final double BRIGHTEST = 1.07;

  /** How far the key light reaches round the ball, as a cosine. */
  private static final double WRAP = 0.3;

  /** The light lost at the outline, which sets a white mesh off from the page. */
  private static final double RIM = 0.13;

  private static final Vector3D COOL = Vector3D.of(0.7, 0.5, 0).normalize();

  /** What red, green and blue gain on the cool side, and lose on the warm one. */
  private static final double[] COOL_TINT = {-0.044, 0, 0.08};

  /** What they gain at the outline. */
  private static final double[] RIM_TINT = {0.054, -0.045, 0.018};

  private static final float[] CELLS = compute();

  private Matcap() {}

  /**
   * Returns four numbers a cell, from the bottom row up: the factors for sRGB red, green and blue,
   * and how much white to mix in after that. The outer cells stand for an x or y of -1 and 1.
   */
  public static float[] cells() {
    return CELLS.clone();
  }

  /**
   * Lights a colour, as {@code matcap.glsl} does.
   *
   * @param x the part of the unit normal that points to the right, on the side of the eye
   * @param y the part that points up
   * @param exposure scales the light, and is 1 in the open
   */
  public static int shade(int color, double x, double y, double exposure) {
    double column = (x + 1) / 2 * (SIDE - 1);
    double row = (y + 1) / 2 * (SIDE - 1);
    double glint = read(column, row, 3);
    int lit = 0xFF;
    for (int channel = 0; channel < 3; channel++) {
      int paint = (color >> (16 - 8 * channel)) & 0xFF;
      double diffuse = Math.min(255, paint * exposure * read(column, row, channel));
      lit = (lit << 8) | (int) (diffuse + glint * (255 - diffuse) + 0.5);
    }
    return lit;
  }

  private static double read(double column, double row, int channel) {
    int left = Math.min((int) column, SIDE - 2);
    int bottom = Math.min((int) row, SIDE - 2);
    int below = 4 * (SIDE * bottom + left) + channel;
    int above = below + 4 * SIDE;
    double u = column - left;
    double v = row - bottom;
    return (1 - v) * ((1 - u) * CELLS[below] + u * CELLS[below + 4])
        + v * ((1 - u) * CELLS[above] + u * CELLS[above + 4]);
  }

  private static float[] compute() {
    float[] cells = new float[4 * SIDE * SIDE];
    int at = 0;
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column < SIDE; column++) {
        double x = 2.0 * column / (SIDE - 1) - 1;
        double y = 2.0 * row / (SIDE - 1) - 1;
        // Cells beyond the ball repeat its rim.
        var normal = Vector3D.of(x, y, Math.sqrt(Math.max(0, 1 - x * x - y * y))).normalize();
        double key = Math.max(0, (normal.dot(KEY) + WRAP) / (1 + WRAP));
        double rim = 1 - normal.getZ();
        double brightness = (DARKEST + (BRIGHTEST - DARKEST) * key) * (1 - RIM * rim);
        for (int channel = 0; channel < 3; channel++) {
          double tint = COOL_TINT[channel] * normal.dot(COOL) + RIM_TINT[channel] * rim;
          cells[at++] = (float) (brightness * (1 + tint));
        }
        cells[at++] = (float) (0.2 * StrictMath.pow(Math.max(0, normal.dot(GLINT)), 48));
      }
    }
    return cells;
  }
}
