package org.geoconic.render.picture.internal.pen;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.plugin.drawing.Palette;

/** A pen that writes an SVG 1.1 document. */
public final class SvgPen implements Pen {
  private final StringBuilder document = new StringBuilder();
  private int gradients;

  public SvgPen(int width, int height) {
    add("<?xml version='1.0' encoding='UTF-8'?>");
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'"
            + " width='%s' height='%s' viewBox='0 0 %s %s' stroke-linecap='round'"
            + " stroke-linejoin='round' font-family='Inter, Helvetica, Arial, sans-serif'>",
        width, height, width, height);
    add("<rect width='100%%' height='100%%' %s/>", paint("fill", Palette.BACKGROUND));
  }

  public String finish() {
    return document + "</svg>\n";
  }

  @Override
  public void image(Bitmap image) {
    add(
        "<image width='%s' height='%s' xlink:href='data:image/png;base64,%s'/>",
        image.width(), image.height(), Base64.getEncoder().encodeToString(image.png()));
  }

  @Override
  public void line(List<Vector2D> points, int color, double width) {
    add(
        "<polyline fill='none' %s stroke-width='%s' points='%s'/>",
        paint("stroke", color),
        number(width),
        points.stream().map(p -> number(p.getX()) + "," + number(p.getY())).collect(joining(" ")));
  }

  @Override
  public void disc(Vector2D centre, int color, double diameter) {
    add(
        "<circle cx='%s' cy='%s' r='%s' %s/>",
        number(centre.getX()), number(centre.getY()), number(diameter / 2), paint("fill", color));
  }

  @Override
  public void box(int left, int top, int width, int height, int color) {
    add(
        "<rect x='%s' y='%s' width='%s' height='%s' %s/>",
        left, top, width, height, paint("fill", color));
  }

  @Override
  public void gradient(Vector2D topLeft, Vector2D bottomRight, List<Integer> colors) {
    gradients++;
    add("<linearGradient id='ramp%s' x2='0' y2='1'>", gradients);
    for (int i = 0; i < colors.size(); i++) {
      add("<stop offset='%s' stop-color='%s'/>", i / (colors.size() - 1.0), hex(colors.get(i)));
    }
    add("</linearGradient>");
    Vector2D size = topLeft.vectorTo(bottomRight);
    add(
        "<rect x='%s' y='%s' width='%s' height='%s' fill='url(#ramp%s)'/>",
        number(topLeft.getX()),
        number(topLeft.getY()),
        number(size.getX()),
        number(size.getY()),
        gradients);
  }

  @Override
  public void text(String text, Vector2D place, Anchor anchor, double size) {
    add(
        "<text x='%s' y='%s' font-size='%s' text-anchor='%s' %s>%s</text>",
        number(place.getX()),
        number(place.getY() + Lettering.HALF_CAPITAL * size),
        number(size),
        anchor.name().toLowerCase(Locale.ROOT),
        paint("fill", Palette.INK),
        text.codePoints().mapToObj(SvgPen::escape).collect(joining()));
  }

  /** Adds a line; the template's quotes are single only so that they need no backslash here. */
  private void add(String template, Object... values) {
    document.append(template.replace('\'', '"').formatted(values)).append('\n');
  }

  private static String paint(String role, int color) {
    String opaque = role + "=\"" + hex(color) + '"';
    int alpha = color >>> 24;
    return alpha == 255
        ? opaque
        : opaque + " " + role + "-opacity=\"" + number(alpha / 255.0) + '"';
  }

  private static String hex(int color) {
    return "#%06x".formatted(color & 0xFFFFFF);
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }

  /** Keeps the document ASCII, and replaces what XML cannot hold at all. */
  private static String escape(int letter) {
    if (letter < ' '
        || letter == 0xFFFE
        || letter == 0xFFFF
        || Character.getType(letter) == Character.SURROGATE) {
      return " ";
    }
    return letter > '~' || "<>&".indexOf(letter) >= 0
        ? "&#" + letter + ";"
        : Character.toString(letter);
  }
}
