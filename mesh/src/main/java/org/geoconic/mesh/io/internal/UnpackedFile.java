package org.geoconic.mesh.io.internal;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.geoconic.mesh.internal.Cancellation;

/** A file or pipe that is read once: unpacked if gzipped, with progress and cancelling. */
public final class UnpackedFile implements Closeable {
  private static final int HEAD = 1 << 16;

  private final InputStream file;
  private final long fileSize;
  private final DoubleConsumer progress;
  private final boolean gzipped;
  private final PushbackInputStream content;
  private final byte[] head;
  private long consumed;

  private UnpackedFile(InputStream file, long fileSize, DoubleConsumer progress)
      throws IOException {
    this.file = file;
    this.fileSize = fileSize;
    this.progress = progress;
    var packed = new PushbackInputStream(new Metered(), 3);
    byte[] magic = packed.readNBytes(3);
    packed.unread(magic);
    gzipped = magic.length == 3 && magic[0] == 0x1F && magic[1] == (byte) 0x8B && magic[2] == 8;
    content = new PushbackInputStream(gzipped ? new Unpacked(packed) : packed, HEAD);
    head = content.readNBytes(HEAD);
    content.unread(head);
  }

  /** Opens a file; {@code progress} hears what fraction of it has been read. */
  public static UnpackedFile open(Path path, DoubleConsumer progress) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("this is a folder, not a file");
    }
    long size = Files.isRegularFile(path) ? Files.size(path) : -1;
    InputStream file = Files.newInputStream(path);
    try {
      return new UnpackedFile(file, size, progress);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Reads a stream of this length, or of -1 if that is unknown. */
  public static UnpackedFile of(InputStream content, long size) throws IOException {
    return new UnpackedFile(content, size, fraction -> {});
  }

  /** Returns the content's first 64 KiB, or all of it. The array is shared. */
  public byte[] head() {
    return head;
  }

  /** Returns the content's length, where that is known before it is read. */
  public OptionalLong size() {
    if (head.length < HEAD) {
      return OptionalLong.of(head.length);
    }
    return gzipped || fileSize < 0 ? OptionalLong.empty() : OptionalLong.of(fileSize);
  }

  /** Returns the content. Closing it does nothing, so that {@link #verify} can still read on. */
  public InputStream stream() {
    return new BlockStream() {
      @Override
      public int read(byte[] bytes, int from, int length) throws IOException {
        return content.read(bytes, from, length);
      }
    };
  }

  /** Reads on to the end of a gzip stream, since only its checksum shows that it was intact. */
  public void verify() throws IOException {
    byte[] rest = new byte[8192];
    while (gzipped && content.read(rest) >= 0) {
      Cancellation.check();
    }
  }

  @Override
  public void close() throws IOException {
    try (file) {
      content.close();
    }
  }

  private final class Metered extends BlockStream {
    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
      Cancellation.check();
      int count = file.read(bytes, from, length);
      if (count > 0) {
        consumed += count;
        if (fileSize > 0) {
          progress.accept(Math.min(1, (double) consumed / fileSize));
        }
      }
      return count;
    }

    /** GZIPInputStream looks for a further member only if this is positive. */
    @Override
    public int available() {
      return 1;
    }
  }

  private final class Unpacked extends BlockStream {
    private final GZIPInputStream gzip;
    private long produced;

    Unpacked(InputStream packed) throws IOException {
      try {
        gzip = new GZIPInputStream(packed, 1 << 14);
      } catch (EOFException | ZipException e) {
        throw damaged(e);
      }
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
      try {
        int count = gzip.read(bytes, from, length);
        produced += Math.max(0, count);
        if (produced > Limits.GZIP_ALLOWANCE + Limits.GZIP_RATIO * consumed) {
          throw new IOException(
              ("offset %s: the gzip data unpacks to more than the limit of %s times its size;"
                      + " if you trust the file, unpack it first")
                  .formatted(consumed, Limits.GZIP_RATIO));
        }
        return count;
      } catch (EOFException | ZipException e) {
        throw damaged(e);
      }
    }

    @Override
    public void close() throws IOException {
      gzip.close();
    }

    private IOException damaged(IOException cause) {
      String fault = cause instanceof EOFException ? "truncated" : "damaged";
      return new IOException("offset " + consumed + ": the gzip data is " + fault, cause);
    }
  }
}
