package org.geoconic.render.internal;

/** A grid of amounts that can be blurred and read between its cells. */
public final class SoftGrid {
  /** Gives the amount in each cell. */
  public interface Source {
    double at(int x, int y);
  }

  private final int width;
  private final int height;
  private final float[] cells;

  public SoftGrid(int width, int height, Source source) {
    this.width = width;
    this.height = height;
    this.cells = new float[width * height];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = (float) source.at(i % width, i / width);
    }
  }

  /** Blurs by three passes of a box each way, which is close to a Gaussian of this deviation. */
  public SoftGrid blurred(int radius) {
    SoftGrid mask = this;
    for (int pass = 0; pass < 6; pass++) {
      mask = mask.smearedAndTransposed(radius);
    }
    return mask;
  }

  /** Interpolates at a place where the first cell's centre is (0.5, 0.5); outside there is 0. */
  public double at(double x, double y) {
    if (!(x > 0 && x < width && y > 0 && y < height)) {
      return 0;
    }
    int right = (int) (x + 0.5);
    int below = (int) (y + 0.5);
    double u = x + 0.5 - right;
    double v = y + 0.5 - below;
    return (1 - v) * ((1 - u) * cell(right - 1, below - 1) + u * cell(right, below - 1))
        + v * ((1 - u) * cell(right - 1, below) + u * cell(right, below));
  }

  /** Returns a copy of the cells, row by row. */
  public float[] toArray() {
    return cells.clone();
  }

  private float cell(int x, int y) {
    return x < 0 || x >= width || y < 0 || y >= height ? 0 : cells[y * width + x];
  }

  private SoftGrid smearedAndTransposed(int radius) {
    var result = new SoftGrid(/* width= */ height, /* height= */ width, (x, y) -> 0);
    for (int y = 0; y < height; y++) {
      double sum = 0;
      for (int x = -radius; x < width; x++) {
        sum += cell(x + radius, y) - cell(x - radius - 1, y);
        if (x >= 0) {
          result.cells[x * height + y] = (float) Math.max(0, sum / (2 * radius + 1));
        }
      }
    }
    return result;
  }
}
