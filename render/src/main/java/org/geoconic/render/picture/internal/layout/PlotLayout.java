package org.geoconic.render.picture.internal.layout;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.LegendEntry;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.Plot;
import org.geoconic.plugin.drawing.internal.Ticks;
import org.geoconic.render.picture.internal.pen.Pen;
import org.geoconic.render.picture.internal.pen.Pen.Anchor;

/** A plot on a grid beside its legend. Both axes include zero. */
public record PlotLayout(Plot plot) implements Layout {
  private static final int GRID = Palette.mix(Palette.BACKGROUND, Palette.INK, 0.1);

  /** Maps a range of values to a range of pixels. */
  private record Axis(double min, double max, double from, double to) {
    double pixel(double value) {
      return from + (to - from) * (value - min) / (max - min);
    }
  }

  @Override
  public void draw(Pen pen, Page page) {
    double scale = page.scale();
    double text = Legend.TEXT_SIZE * scale;
    var legend = new Legend(entries(), Coloring.CLAY, page);
    Axis y = axis(Vector2D::getY, 0.06, page.height() - 4 * text, 3 * text);
    List<Double> yTicks = ticks(y, 3 * text);
    int letters = yTicks.stream().mapToInt(tick -> Ticks.label(tick).length()).max().orElse(1);
    double left = 2 * text + letters * Legend.LETTER * scale;
    Axis x = axis(Vector2D::getX, 0, left, page.width() - legend.width() - 2 * text);
    for (double tick : ticks(x, 6 * text)) {
      rule(pen, x.pixel(tick), y.from(), x.pixel(tick), y.to(), GRID, scale);
      pen.text(Ticks.label(tick), Vector2D.of(x.pixel(tick), y.from() + text), Anchor.MIDDLE, text);
    }
    for (double tick : yTicks) {
      int color = tick == 0 ? Palette.CONTROL_POLYGON : GRID;
      rule(pen, x.from(), y.pixel(tick), x.to(), y.pixel(tick), color, scale);
      pen.text(Ticks.label(tick), Vector2D.of(left - text / 2, y.pixel(tick)), Anchor.END, text);
    }
    rule(pen, x.from(), y.from(), x.to(), y.from(), Palette.INK, scale);
    rule(pen, x.from(), y.from(), x.from(), y.to(), Palette.INK, scale);
    Vector2D underAxis = Vector2D.of((x.from() + x.to()) / 2, y.from() + 2.6 * text);
    pen.text(plot.xLabel(), underAxis, Anchor.MIDDLE, text);
    pen.text(plot.yLabel(), Vector2D.of(text, 1.6 * text), Anchor.START, text);
    for (Plot.Graph graph : plot.graphs()) {
      List<Vector2D> pixels =
          graph.points().stream()
              .map(point -> Vector2D.of(x.pixel(point.getX()), y.pixel(point.getY())))
              .toList();
      pen.line(pixels, graph.color(), 2.2 * scale);
    }
    legend.draw(pen);
  }

  private List<LegendEntry> entries() {
    return plot.graphs().stream()
        .filter(graph -> !graph.label().isEmpty())
        .map(graph -> new LegendEntry(graph.label(), graph.color()))
        .toList();
  }

  private Axis axis(ToDoubleFunction<Vector2D> value, double padding, double from, double to) {
    DoubleSummaryStatistics range =
        plot.graphs().stream()
            .flatMap(graph -> graph.points().stream())
            .mapToDouble(value)
            .summaryStatistics();
    range.accept(0);
    double min = range.getMin();
    double max = range.getMax() > min ? range.getMax() : 1;
    double pad = padding * (max - min);
    return new Axis(min - pad, max + pad, from, to);
  }

  private static List<Double> ticks(Axis axis, double spacing) {
    int parts = Math.max(1, (int) (Math.abs(axis.to() - axis.from()) / spacing));
    return Ticks.between(axis.min(), axis.max(), parts).values();
  }

  /** Draws a level or upright line through the middles of pixels, where it is sharp. */
  private static void rule(
      Pen pen, double x1, double y1, double x2, double y2, int color, double width) {
    pen.line(List.of(middle(x1, y1), middle(x2, y2)), color, width);
  }

  private static Vector2D middle(double x, double y) {
    return Vector2D.of(Math.floor(x) + 0.5, Math.floor(y) + 0.5);
  }
}
