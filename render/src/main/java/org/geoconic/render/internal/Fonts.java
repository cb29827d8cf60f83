package org.geoconic.render.internal;

import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.lwjgl.system.MemoryUtil;

/** The files of the Inter typeface. */
public final class Fonts {
  private Fonts() {}

  /** Returns a font file outside the heap, where no collector moves it. The caller frees it. */
  public static ByteBuffer load(String name) {
    try (InputStream in = FlatInterFont.class.getResourceAsStream(name)) {
      byte[] bytes = Objects.requireNonNull(in, name).readAllBytes();
      return MemoryUtil.memAlloc(bytes.length).put(bytes).flip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
