package org.geoconic.render.window.internal.gui;

import java.util.stream.Stream;

/** Small line drawings, each a list of strokes {@code x y x y …} on a grid of 16 points. */
public enum Icon {
  NONE(""),
  POINTS("2 14 3 8 5 5 8 4 11 5 13 8 14 14", "2 14", "8 4", "14 14"),
  REGIONS("2 2 14 2 14 14 2 14 2 2 4 2", "8 2 7 6 9 10 8 14", "9 9 14 7"),
  PART("6 11 4 9 3 6 5 2 8 1 11 2 13 6 12 9 10 11 11 13 14 15", "6 11 5 13 2 15", "8 6"),
  SLICE("5 1 4 15", "11 1 12 15", "0 11 16 5"),
  FREEHAND("1 11 3 6 5 4 7 5 8 10 10 12 12 11 15 5"),
  MEASURE("1 4 15 4 15 12 1 12 1 4 3 4", "5 4 5 8", "8 4 8 7", "11 4 11 8"),
  LEFT("10 4 6 8 10 12"),
  RIGHT("6 4 10 8 6 12"),
  DOWN("4 6 8 10 12 6"),
  TICK("3 8 7 12 13 4"),
  ALERT("8 14 1 14 8 2 15 14 8 14", "8 6 8 10", "8 11 8 12");

  static final float SIZE = 16;
  private static final float DOT = 4;

  private final String strokes;

  Icon(String... strokes) {
    this.strokes = String.join(",", strokes);
  }

  /** Draws it at the left of a box. A stroke of one point is a dot. */
  public void paint(Brush brush, Box box, int color) {
    float left = Math.round(box.x());
    float top = Math.round(box.y() + (box.height() - SIZE) / 2);
    for (String stroke : Stream.of(strokes.split(",", -1)).filter(s -> !s.isEmpty()).toList()) {
      String[] words = stroke.split(" ", -1);
      float[] xy = new float[words.length];
      for (int i = 0; i < xy.length; i++) {
        xy[i] = Integer.parseInt(words[i]) + (i % 2 == 0 ? left : top);
      }
      if (xy.length == 2) {
        brush.fill(new Box(xy[0] - DOT / 2, xy[1] - DOT / 2, DOT, DOT), DOT / 2, color);
      } else {
        brush.line(xy, color);
      }
    }
  }
}
