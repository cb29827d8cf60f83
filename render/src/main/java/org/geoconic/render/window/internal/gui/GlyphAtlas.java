package org.geoconic.render.window.internal.gui;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL33C.*;
import static org.lwjgl.stb.STBTruetype.*;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.geoconic.render.internal.Fonts;
import org.geoconic.render.window.internal.gl.ShaderProgram;
import org.lwjgl.nuklear.NkUserFont;
import org.lwjgl.nuklear.NkUserFontGlyph;
import org.lwjgl.stb.STBTTPackContext;
import org.lwjgl.stb.STBTTPackedchar;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/**
 * One font at one size and density, as Nuklear wants it. A glyph is drawn into the atlas when it is
 * first needed, from one of the system's fonts if this one lacks it.
 */
public final class GlyphAtlas implements AutoCloseable {
  private record Glyph(
      int left, int top, int right, int bottom, float x, float y, float width, float advance) {}

  // Inter's capitals are 0.73 em high: this baseline centres them in a line.
  private static final float LINE = 1.3f;
  private static final float BASELINE = (LINE + 0.73f) / 2;

  private final float size;
  private final float density;
  private final int side;
  private final SystemFonts.Font own;
  private final SystemFonts others;
  private final ByteBuffer atlas;
  private final STBTTPackContext packer = STBTTPackContext.malloc();
  private final NkUserFont font = NkUserFont.calloc();
  private final Map<Integer, Glyph> glyphs = new HashMap<>();
  private final int texture = ShaderProgram.texture(GL_CLAMP_TO_EDGE);
  private int uploaded;

  GlyphAtlas(String name, float size, float density, SystemFonts others) {
    this.others = others;
    this.size = size;
    this.density = density;
    side = 1024 * (int) Math.ceil(density);
    own = SystemFonts.Font.of(Fonts.load(name)).orElseThrow();
    atlas = MemoryUtil.memAlloc(side * side);
    stbtt_PackBegin(packer, atlas, side, side, 0, 2);
    stbtt_PackSetOversampling(packer, 2, 1);
    glTexParameteriv(
        GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, new int[] {GL_ONE, GL_ONE, GL_ONE, GL_RED});
    font.height(height())
        .width((handle, height, text, length) -> width(MemoryUtil.memUTF8(text, length)))
        .query((handle, height, glyph, codePoint, next) -> describe(codePoint, glyph))
        .texture(handle -> handle.id(texture));
  }

  NkUserFont font() {
    return font;
  }

  public float height() {
    return LINE * size;
  }

  public float width(String text) {
    return (float) text.codePoints().mapToDouble(c -> glyph(c).advance()).sum() / density;
  }

  /** Sends the atlas to OpenGL if it has new glyphs. */
  void upload() {
    if (uploaded < glyphs.size()) {
      uploaded = glyphs.size();
      glBindTexture(GL_TEXTURE_2D, texture);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, side, side, 0, GL_RED, GL_UNSIGNED_BYTE, atlas);
    }
  }

  private Glyph glyph(int codePoint) {
    return glyphs.computeIfAbsent(codePoint, this::bake);
  }

  private Glyph bake(int codePoint) {
    boolean lacking = !own.has(codePoint) && !Character.isISOControl(codePoint);
    ByteBuffer file = (lacking ? others.with(codePoint).orElse(own) : own).file();
    try (MemoryStack stack = MemoryStack.stackPush()) {
      STBTTPackedchar.Buffer c = STBTTPackedchar.calloc(1, stack);
      // A negative size measures the em. In a full atlas the glyph stays blank.
      stbtt_PackFontRange(packer, file, 0, -size * density, codePoint, c);
      return new Glyph(
          c.x0(), c.y0(), c.x1(), c.y1(), c.xoff(), c.yoff(), c.xoff2() - c.xoff(), c.xadvance());
    }
  }

  private void describe(int codePoint, long address) {
    Glyph glyph = glyph(codePoint);
    NkUserFontGlyph out = NkUserFontGlyph.create(address);
    out.width(glyph.width() / density);
    out.height((glyph.bottom() - glyph.top()) / density);
    out.xadvance(glyph.advance() / density);
    out.offset().set(glyph.x() / density, BASELINE * size + glyph.y() / density);
    out.uv(0).set((float) glyph.left() / side, (float) glyph.top() / side);
    out.uv(1).set((float) glyph.right() / side, (float) glyph.bottom() / side);
  }

  @Override
  public void close() {
    requireNonNull(font.width()).free();
    requireNonNull(font.query()).free();
    font.free();
    stbtt_PackEnd(packer);
    packer.free();
    MemoryUtil.memFree(atlas);
    MemoryUtil.memFree(own.file());
    glDeleteTextures(texture);
  }
}
