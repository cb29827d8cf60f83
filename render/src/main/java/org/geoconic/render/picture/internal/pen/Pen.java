package org.geoconic.render.picture.internal.pen;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** The flat marks that every picture is made of. Places are in pixels, colours 0xAARRGGBB. */
public interface Pen {
  /** Which part of a text stands at the place given for it. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** Lays an image in the top left corner. */
  void image(Bitmap image);

  /** Draws a polyline with round joins and ends. */
  void line(List<Vector2D> points, int color, double width);

  void disc(Vector2D centre, int color, double diameter);

  /** Fills a rectangle of whole pixels with an opaque colour. */
  void box(int left, int top, int width, int height, int color);

  /** Fills a rectangle with evenly spaced colours that blend from its top to its bottom. */
  void gradient(Vector2D topLeft, Vector2D bottomRight, List<Integer> colors);

  /** Writes in ink; the place is level with the middle of the capitals. */
  void text(String text, Vector2D place, Anchor anchor, double size);
}
