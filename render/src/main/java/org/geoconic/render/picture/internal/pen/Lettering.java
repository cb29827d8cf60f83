package org.geoconic.render.picture.internal.pen;

import static org.lwjgl.stb.STBTruetype.stbtt_FreeBitmap;
import static org.lwjgl.stb.STBTruetype.stbtt_GetCodepointBitmapSubpixel;
import static org.lwjgl.stb.STBTruetype.stbtt_GetCodepointHMetrics;
import static org.lwjgl.stb.STBTruetype.stbtt_InitFont;
import static org.lwjgl.stb.STBTruetype.stbtt_ScaleForMappingEmToPixels;

import java.nio.ByteBuffer;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.render.internal.Fonts;
import org.geoconic.render.picture.internal.pen.Pen.Anchor;
import org.lwjgl.stb.STBTTFontinfo;

/** The bundled font, turned into pixels by stb_truetype so that no system font is needed. */
final class Lettering {
  /** Half the height of the capitals, as a fraction of the size. */
  static final double HALF_CAPITAL = 0.36;

  static final Lettering INTER = new Lettering("Inter-Regular.otf");

  /** Takes the fraction of each pixel that the letters cover. */
  interface Ink {
    void put(int x, int y, double coverage);
  }

  private final STBTTFontinfo font = STBTTFontinfo.create();

  private Lettering(String file) {
    // Never freed: the native code keeps only the address.
    if (!stbtt_InitFont(font, Fonts.load(file))) {
      throw new IllegalStateException("cannot read the font " + file);
    }
  }

  void write(String text, Vector2D place, Anchor anchor, double size, Ink ink) {
    float scale = stbtt_ScaleForMappingEmToPixels(font, (float) size);
    double length = scale * text.codePoints().mapToDouble(this::advance).sum();
    double x =
        switch (anchor) {
          case START -> place.getX();
          case MIDDLE -> place.getX() - length / 2;
          case END -> place.getX() - length;
        };
    int baseline = (int) Math.round(place.getY() + HALF_CAPITAL * size);
    for (int letter : text.codePoints().toArray()) {
      stamp(letter, scale, x, baseline, ink);
      x += scale * advance(letter);
    }
  }

  private int advance(int letter) {
    int[] advance = {0};
    stbtt_GetCodepointHMetrics(font, letter, advance, null);
    return advance[0];
  }

  private void stamp(int letter, float scale, double x, int baseline, Ink ink) {
    int column = (int) Math.floor(x);
    int[] width = {0};
    int[] height = {0};
    int[] left = {0};
    int[] top = {0};
    ByteBuffer glyph =
        stbtt_GetCodepointBitmapSubpixel(
            font, scale, scale, (float) (x - column), 0, letter, width, height, left, top);
    if (glyph == null) {
      return;
    }
    for (int i = 0; i < width[0] * height[0]; i++) {
      double coverage = Byte.toUnsignedInt(glyph.get(i)) / 255.0;
      ink.put(column + left[0] + i % width[0], baseline + top[0] + i / width[0], coverage);
    }
    stbtt_FreeBitmap(glyph);
  }
}
