package org.geoconic.mesh.io.internal;

import java.io.IOException;
import java.io.InputStream;

/** Reads a file whose parts refer to each other by offset. */
public final class WholeFile {
  private WholeFile() {}

  public static byte[] read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Limits.WHOLE_FILE + 1);
    if (bytes.length > Limits.WHOLE_FILE) {
      throw new IOException("larger than the limit of " + Limits.WHOLE_FILE + " bytes");
    }
    return bytes;
  }
}
