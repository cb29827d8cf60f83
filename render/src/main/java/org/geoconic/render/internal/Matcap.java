package org.geoconic.render.internal;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The lighting of pictures and of the window: a table of the light on a ball that faces the eye (a
 * <em>material capture</em>), which a surface looks up by its normal.
 *
 * <p>Brightness alone cannot show every crease, since a whole circle of normals shares each
 * brightness. So the light fades from the upper left to the lower right, and turns from warm to
 * cool across that direction, after Gooch and others (1998). Two faces at a right angle then always
 * differ in one or the other.
 */
public final class Matcap {
  /** The cells along each side. It is odd, so that one cell faces the eye. */
  public static final int SIDE = 129;

  /**
   * Above this brightness a colour rises more slowly, so that a white mesh shows on a white page.
   */
  public static final double KNEE = 0.84;

  /** The slope above the knee. */
  public static final double SHOULDER = 0.42;

  private static final Vector3D KEY = Vector3D.of(-0.5, 0.75, 0.6).normalize();
  private static final Vector3D COOL = Vector3D.of(0.75, 0.5, 0).normalize();
  private static final Vector3D GLINT = KEY.add(Vector3D.Unit.PLUS_Z).normalize();
  private static final double BRIGHTEST = 1.07;

  /** Red, green and blue in the shade, which leans to violet so that clay does not turn olive. */
  private static final double[] DARKEST = {0.425, 0.385, 0.425};

  /** What red, green and blue gain on the cool side, and lose on the warm one. */
  private static final double[] TINT = {-0.05, -0.004, 0.08};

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
      double raw = paint * exposure * read(column, row, channel);
      double diffuse = Math.min(raw, 255 * KNEE + SHOULDER * (raw - 255 * KNEE));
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
        double facing = (1 + normal.dot(KEY)) / 2;
        for (int channel = 0; channel < 3; channel++) {
          double brightness = DARKEST[channel] + (BRIGHTEST - DARKEST[channel]) * facing;
          cells[at++] = (float) (brightness * (1 + TINT[channel] * normal.dot(COOL)));
        }
        cells[at++] = (float) (0.25 * StrictMath.pow(Math.max(0, normal.dot(GLINT)), 32));
      }
    }
    return cells;
  }
}
