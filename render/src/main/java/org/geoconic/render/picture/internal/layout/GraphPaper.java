package org.geoconic.render.picture.internal.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.drawing.internal.Ticks;
import org.geoconic.render.picture.internal.pen.Pen;

/**
 * The plane's grid, for pictures and the window alike. Numbers stand along the axes, or along the
 * edge beyond which an axis lies.
 *
 * @param pose one that {@link #shows} the grid
 * @param scale pixels across one of an ordinary screen
 */
public record GraphPaper(
    Viewpoint pose, boolean orthographic, int width, int height, double scale) {
  private static final int FINE = Palette.mix(Palette.BACKGROUND, Palette.CONTROL_POLYGON, 0.07);
  private static final int NUMBERED = Palette.mix(Palette.BACKGROUND, Palette.CONTROL_POLYGON, 0.2);
  private static final int AXIS = Palette.mix(Palette.BACKGROUND, Palette.CONTROL_POLYGON, 0.65);
  private static final double TEXT_SIZE = 12;
  private static final double LEAST_SPACING = 70;
  private static final double STRAIGHT = 1e-9;

  /** Tells whether a drawing has a grid, and a pose sees it straight from above with y up. */
  public static boolean shows(Drawing drawing, Viewpoint pose) {
    Vector3D back = pose.target().vectorTo(pose.eye());
    return drawing.hasGrid()
        && pose.eye().getZ() > 0
        && back.angle(Vector3D.Unit.PLUS_Z) < STRAIGHT
        && pose.up().cross(back).angle(Vector3D.Unit.PLUS_X) < STRAIGHT;
  }

  /** Draws it, with its numbers clear of margins of so many pixels. */
  public void draw(Pen pen, double leftMargin, double rightMargin, double bottomMargin) {
    double span = height * pixel();
    double step =
        Ticks.between(0, span, (int) Math.max(1, height / (LEAST_SPACING * scale))).step();
    rule(pen, step / 5, FINE);
    rule(pen, step, NUMBERED);
    rule(pen, List.of(0.0), List.of(0.0), AXIS);

    double text = TEXT_SIZE * scale;
    double drop = 0.75 * text;
    double row = Math.max(text, Math.min(height - bottomMargin - text, row(0) + drop));
    for (double x : multiples(step, pose.eye().getX(), width)) {
      pen.text(Ticks.label(x), Vector2D.of(column(x) + text / 3, row), Pen.Anchor.START, text);
    }
    double column = Math.max(leftMargin, Math.min(width - rightMargin, column(0)));
    Pen.Anchor anchor = column < column(0) ? Pen.Anchor.END : Pen.Anchor.START;
    double gap = anchor == Pen.Anchor.END ? -text / 3 : text / 3;
    for (double y : multiples(step, pose.eye().getY(), height)) {
      if (Math.abs(row(y) + drop - row) > text) {
        pen.text(Ticks.label(y), Vector2D.of(column + gap, row(y) + drop), anchor, text);
      }
    }
  }

  private void rule(Pen pen, double step, int color) {
    rule(
        pen,
        multiples(step, pose.eye().getX(), width),
        multiples(step, pose.eye().getY(), height),
        color);
  }

  private void rule(Pen pen, List<Double> xs, List<Double> ys, int color) {
    int thickness = (int) Math.max(1, Math.round(scale));
    for (double x : xs) {
      double left = Math.rint(column(x) - thickness / 2.0);
      if (left >= 0 && left < width) {
        pen.box((int) left, 0, thickness, height, color);
      }
    }
    for (double y : ys) {
      double top = Math.rint(row(y) - thickness / 2.0);
      if (top >= 0 && top < height) {
        pen.box(0, (int) top, width, thickness, color);
      }
    }
  }

  /** Lists those that lie within so many pixels round a coordinate. */
  private List<Double> multiples(double step, double middle, int pixels) {
    double first = Math.ceil((middle - pixels * pixel() / 2) / step);
    return IntStream.rangeClosed(0, (int) (pixels * pixel() / step))
        .mapToObj(i -> (first + i) * step)
        .toList();
  }

  private double column(double x) {
    return width / 2.0 + (x - pose.eye().getX()) / pixel();
  }

  private double row(double y) {
    return height / 2.0 - (y - pose.eye().getY()) / pixel();
  }

  /** Returns the length on the plane that one pixel covers. */
  private double pixel() {
    double depth = orthographic ? pose.eye().distance(pose.target()) : pose.eye().getZ();
    return 2 * depth * Math.tan(Viewpoint.FIELD_OF_VIEW / 2) / height;
  }
}
