package org.geoconic.render.picture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.geoconic.mesh.io.AtomicFiles;
import org.geoconic.render.picture.internal.layout.Layout;
import org.geoconic.render.picture.internal.layout.Page;
import org.geoconic.render.picture.internal.pen.Bitmap;
import org.geoconic.render.picture.internal.pen.SvgPen;

/**
 * A picture that is yet to be painted; {@link Pictures} makes one. Immutable. Painting ends with a
 * {@link java.util.concurrent.CancellationException} if its thread is interrupted.
 */
public final class Picture {
  private static final int SHORTEST_SIDE = 16;
  private static final int LONGEST_SIDE = 8192;

  private final Layout layout;
  private final Page page;

  Picture(Layout layout) {
    this(layout, new Page(1280, 960));
  }

  private Picture(Layout layout, Page page) {
    this.layout = layout;
    this.page = page;
  }

  /**
   * Sets the size in pixels; a drawing's is 1280 by 960 and a plot's 960 by 540. Once both sides
   * pass 800, lines and lettering grow with the picture.
   *
   * @throws IllegalArgumentException unless each side is from 16 to 8192
   */
  public Picture withSize(int width, int height) {
    if (Math.min(width, height) < SHORTEST_SIDE || Math.max(width, height) > LONGEST_SIDE) {
      throw new IllegalArgumentException(
          "a picture's sides must be from %s to %s pixels, not %sx%s"
              .formatted(SHORTEST_SIDE, LONGEST_SIDE, width, height));
    }
    return new Picture(layout, new Page(width, height));
  }

  /**
   * Writes a PNG or SVG file, as its extension says, whole or not at all.
   *
   * @throws IllegalArgumentException if the extension is neither
   * @throws IOException naming the file and the cause
   */
  public void write(Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".png")) {
      byte[] png = png();
      AtomicFiles.write(file, out -> out.write(png));
    } else if (name.endsWith(".svg")) {
      AtomicFiles.writeString(file, svg());
    } else {
      throw new IllegalArgumentException(file + ": a picture's name must end in .png or .svg");
    }
  }

  /** Paints the picture and returns the bytes of a PNG file. */
  public byte[] png() {
    var bitmap = new Bitmap(page.width(), page.height());
    layout.draw(bitmap, page);
    return bitmap.png();
  }

  /**
   * Returns the text of an SVG file. Lines, dots and lettering are vectors, with their hidden parts
   * removed; a shaded mesh is an embedded image.
   */
  public String svg() {
    var svg = new SvgPen(page.width(), page.height());
    layout.draw(svg, page);
    return svg.finish();
  }
}
