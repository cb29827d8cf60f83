package org.geoconic.render.picture.internal.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.plugin.drawing.ColorScale;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.LegendEntry;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.internal.Ticks;
import org.geoconic.render.internal.LegendLines;
import org.geoconic.render.picture.internal.pen.Pen;
import org.geoconic.render.picture.internal.pen.Pen.Anchor;
import org.jspecify.annotations.Nullable;

/** The column at the right of a page that explains its colours: named swatches and a colour bar. */
final class Legend {
  static final double TEXT_SIZE = 15;

  /** A generous mean width of a letter; the font of an SVG file is its reader's choice. */
  static final double LETTER = 0.58 * TEXT_SIZE;

  private static final double ROW = 25;
  private static final double SWATCH = 18;
  private static final double INDENT = SWATCH + 12;
  private static final double MARGIN = 16;
  private static final double WIDEST = 0.4;

  private final List<LegendEntry> entries;
  private final @Nullable ColorScale range;
  private final double room;
  private final double bar;
  private final Page page;
  private final double scale;
  private final List<Double> ticks;
  private final int letters;

  Legend(List<LegendEntry> first, Coloring coloring, Page page) {
    this.range = coloring.scale().orElse(null);
    this.page = page;
    this.scale = page.scale();
    this.room = page.height() / scale - 2 * MARGIN;
    this.bar = range == null ? 0 : room / 2;
    this.entries = LegendLines.of(first, coloring, Math.max(0, (int) ((room - bar) / ROW)));
    this.ticks = range == null ? List.of() : Ticks.between(range.min(), range.max(), 8).values();
    int longest =
        IntStream.concat(
                entries.stream().mapToInt(entry -> entry.label().length()),
                ticks.stream().mapToInt(tick -> Ticks.label(tick).length()))
            .max()
            .orElse(0);

    this.letters =
        Math.min(longest, (int) ((WIDEST * page.width() / scale - INDENT - MARGIN) / LETTER));
  }

  /** Returns the column's width, which is 0 if there is nothing to explain or no room for it. */
  int width() {
    return letters < 1 ? 0 : (int) (scale * (INDENT + letters * LETTER + MARGIN));
  }

  void draw(Pen pen) {
    if (width() == 0) {
      return;
    }
    int rows = entries.size();
    double top = MARGIN + (room - bar - rows * ROW) / 2;
    for (int row = 0; row < rows; row++) {
      double y = top + (row + 0.5) * ROW;
      LegendEntry entry = entries.get(row);
      if (entry.color() != 0) {
        pen.line(List.of(at(4, y), at(SWATCH, y)), entry.color(), 8 * scale);
      }
      label(pen, entry.label(), entry.color() == 0 ? 0 : INDENT, y);
    }
    if (range != null && bar > ROW) {
      colorBar(pen, range, top + rows * ROW + ROW / 2, bar - ROW);
    }
  }

  private void colorBar(Pen pen, ColorScale range, double top, double height) {
    pen.gradient(
        at(0, top),
        at(SWATCH, top + height),
        IntStream.rangeClosed(0, 10).mapToObj(i -> Palette.ramp(1 - i / 10.0)).toList());
    for (double tick : ticks) {
      double y = top + height * (1 - range.fraction(tick));
      pen.line(List.of(at(SWATCH, y), at(SWATCH + 5, y)), Palette.INK, scale);
      label(pen, Ticks.label(tick), INDENT, y);
    }
  }

  private void label(Pen pen, String text, double x, double y) {
    String oneLine = text.replaceAll("\\p{Cc}", " ");
    String fitting =
        oneLine.codePointCount(0, oneLine.length()) > letters
            ? oneLine.substring(0, oneLine.offsetByCodePoints(0, letters - 1)) + "…"
            : oneLine;
    pen.text(fitting, at(x, y), Anchor.START, TEXT_SIZE * scale);
  }

  private Vector2D at(double x, double y) {
    return Vector2D.of(page.width() - width() + scale * x, scale * y);
  }
}
