package org.geoconic.render.picture.internal.raster;

import org.geoconic.render.internal.SoftGrid;

/**
 * Darkens hollows and folds, which less of the sky reaches. On a plane, nearness is linear in the
 * pixel, so a point lies in a hollow as far as opposite neighbours are, on average, nearer than it.
 */
final class Occlusion {
  private static final int ROWS = 320;
  private static final int PAIRS = 16;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /** How far to look round a point, as a fraction of the picture's longer side. */
  private static final double REACH = 0.035;

  private final DepthBuffer depths;
  private final PinholeCamera camera;
  private final double cell;
  private final int[] dx = new int[4 * PAIRS];
  private final int[] dy = new int[4 * PAIRS];
  private final SoftGrid hollows;

  Occlusion(DepthBuffer depths, PinholeCamera camera) {
    this.depths = depths;
    this.camera = camera;
    int side = Math.max(camera.width(), camera.height());
    this.cell = side / (2.0 * ROWS);
    for (int i = 0; i < dx.length; i++) {
      double radius = REACH * side * (i + 4) / dx.length;
      dx[i] = (int) (radius * StrictMath.cos(i * GOLDEN_ANGLE));
      dy[i] = (int) (radius * StrictMath.sin(i * GOLDEN_ANGLE));
    }
    int columns = (int) (camera.width() / cell) + 1;
    this.hollows =
        new SoftGrid(columns, (int) (camera.height() / cell) + 1, this::hollow).blurred(1);
  }

  /** Returns the fraction of the light that is lost at a place in the depth buffer. */
  double at(double x, double y) {
    return Math.min(0.6, 2.2 * hollows.at(x / cell, y / cell));
  }

  private double hollow(int column, int row) {
    int x = (int) ((column + 0.5) * cell);
    int y = (int) ((row + 0.5) * cell);
    double here = depths.nearness(x, y);
    double sum = 0;
    // Four neighbouring cells share the directions out, and the blur brings them together again.
    for (int i = column % 2 + 2 * (row % 2); here > 0 && i < dx.length; i += 4) {
      double one = depths.nearness(x + dx[i], y + dy[i]);
      double other = depths.nearness(x - dx[i], y - dy[i]);
      double spread = Math.sqrt(dx[i] * dx[i] + dy[i] * dy[i] + 1.0) / camera.focalLength();
      double rise = ((one + other) / (2 * here) - 1) / spread;
      if (rise > 0) {
        // A very steep rise is something far in front, which casts little shade here.
        sum += rise / (1 + rise * rise);
      }
    }
    return sum / PAIRS;
  }
}
