package org.geoconic.render.window;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** The shaders and fonts that come in jars. */
final class Resources {
  private static final String FONTS = "com/formdev/flatlaf/fonts/inter/";

  private Resources() {}

  static String shader(String name) {
    return new String(
        read(Resources.class.getResourceAsStream(name), name), StandardCharsets.UTF_8);
  }

  /** Returns a font file outside the heap, where no collector moves it. The caller frees it. */
  static ByteBuffer font(String name) {
    byte[] bytes = read(Resources.class.getClassLoader().getResourceAsStream(FONTS + name), name);
    return MemoryUtil.memAlloc(bytes.length).put(bytes).flip();
  }

  private static byte[] read(@Nullable InputStream stream, String name) {
    if (stream == null) {
      throw new IllegalStateException(name + " is missing from the class path");
    }
    try (stream) {
      return stream.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
