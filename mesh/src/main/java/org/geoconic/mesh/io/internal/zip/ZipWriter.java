package org.geoconic.mesh.io.internal.zip;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes an archive whose bytes depend on its content alone. Closing it only ends the archive. */
public final class ZipWriter implements Closeable {
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final Archive zip;

  public ZipWriter(OutputStream out) {
    zip = new Archive(out);
    zip.setLevel(Deflater.BEST_SPEED);
  }

  /** Starts a member, and returns the stream for its content, which must not be closed. */
  public OutputStream next(String path) throws IOException {
    zip.putNextEntry(entry(path));
    return zip;
  }

  /** Adds a member unpacked: an image is either packed already, or packs as a bomb does. */
  public void store(String path, byte[] content) throws IOException {
    var crc = new CRC32();
    crc.update(content);
    ZipEntry entry = entry(path);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(content.length);
    entry.setCrc(crc.getValue());
    zip.putNextEntry(entry);
    zip.write(content);
  }

  @Override
  public void close() throws IOException {
    zip.end();
  }

  private static ZipEntry entry(String path) {
    var entry = new ZipEntry(path);
    entry.setTimeLocal(NO_TIME);
    return entry;
  }

  private static final class Archive extends ZipOutputStream {
    Archive(OutputStream out) {
      super(out);
    }

    void end() throws IOException {
      try {
        finish();
      } finally {
        def.end();
      }
    }
  }
}
