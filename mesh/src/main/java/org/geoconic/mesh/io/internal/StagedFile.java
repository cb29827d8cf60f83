package org.geoconic.mesh.io.internal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.geoconic.mesh.internal.Cancellation;
import org.jspecify.annotations.Nullable;

/** A temporary file that is to take the place of a target. */
public final class StagedFile {
  private static final int MOST_LINKS = 40;

  private final Path given;
  private final Path target;
  private final Path temporary;
  private @Nullable Path backup;

  private StagedFile(Path given, Path target, Path temporary) {
    this.given = given;
    this.target = target;
    this.temporary = temporary;
    if (temporary.getFileSystem().equals(FileSystems.getDefault())) {
      // Ctrl+C runs no finally block.
      temporary.toFile().deleteOnExit();
    }
  }

  /** Checks that a file can be written, and makes an empty stand-in for it. */
  public static StagedFile beside(Path file) throws IOException {
    try {
      Path target = resolve(file);
      if (isDevice(target)) {
        return new StagedFile(file, target, Files.createTempFile("geoconic", ".tmp"));
      }
      if (Files.isDirectory(target)) {
        throw new IOException("it is a folder");
      }
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new IOException("it is read-only");
      }
      return new StagedFile(file, target, Files.createFile(hiddenSibling(target)));
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Returns the one name of the file that writing to a path would change. */
  public static Path resolve(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path) && !isDevice(path); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    Path folder = path.getParent();
    if (folder == null) {
      return path;
    }
    if (!Files.isDirectory(folder)) {
      throw new IOException("the folder " + folder + " does not exist");
    }
    return folder.toRealPath().resolve(path.getFileName());
  }

  /** Refuses to write {@code content}, such as "a mesh", to a file whose name gives no format. */
  public static IOException unknownExtension(Path file, String content, List<String> extensions) {
    return failure(
        file,
        new IOException(
            "for " + content + ", the name must end in ." + String.join(", .", extensions)));
  }

  /** Words a failure to write a file. */
  public static IOException failure(Path file, IOException cause) {
    if (cause instanceof ClosedByInterruptException) {
      Cancellation.check();
    }
    return new IOException(
        "cannot write " + FileErrors.oneLine(file.toString()) + ": " + FileErrors.reason(cause),
        cause);
  }

  /** Deletes a leftover, whose staying behind is no reason to fail or to hide another failure. */
  public static boolean deleteQuietly(Path file) {
    try {
      return Files.deleteIfExists(file);
    } catch (IOException e) {
      return false;
    }
  }

  public Path target() {
    return target;
  }

  public Path temporary() {
    return temporary;
  }

  /** Opens the stand-in. Closing the stream waits until the bytes are on the disk. */
  public OutputStream open(boolean gzip) throws IOException {
    var view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (view != null && Files.isRegularFile(target)) {
      var permissions = view.readAttributes().permissions();
      // Some mounted drives refuse any change, but give all files the same permissions.
      if (!permissions.equals(Files.getPosixFilePermissions(temporary))) {
        Files.setPosixFilePermissions(temporary, permissions);
      }
    }
    OutputStream out = new Durable(FileChannel.open(temporary, StandardOpenOption.WRITE));
    return new BufferedOutputStream(gzip ? new GZIPOutputStream(out, 1 << 16) : out, 1 << 16);
  }

  /** Replaces the target; if {@code undoable}, what was there is kept until {@link #cleanUp}. */
  public void place(boolean undoable) throws IOException {
    try {
      if (isDevice(target)) {
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.WRITE)) {
          Files.copy(temporary, out);
        }
        return;
      }
      if (undoable && Files.isRegularFile(target)) {
        keepBackup();
      }
      Files.move(temporary, target, ATOMIC_MOVE);
    } catch (IOException e) {
      throw failure(given, e);
    }
  }

  /** Puts back what {@link #place} replaced. If that fails too, the backup stays on the disk. */
  public void undo(IOException cause) {
    Path kept = backup;
    backup = null;
    try {
      if (kept != null) {
        Files.move(kept, target, ATOMIC_MOVE);
      } else if (!isDevice(target)) {
        Files.delete(target);
      }
    } catch (IOException e) {
      cause.addSuppressed(e);
    }
  }

  public void cleanUp() {
    deleteQuietly(temporary);
    if (backup != null) {
      deleteQuietly(backup);
    }
  }

  private void keepBackup() throws IOException {
    Path kept = hiddenSibling(target);
    backup = kept;
    try {
      Files.createLink(kept, target);
    } catch (IOException | UnsupportedOperationException noHardLinks) {
      Files.copy(target, kept, COPY_ATTRIBUTES);
    }
  }

  /** A pipe or device must be written to, not replaced. */
  private static boolean isDevice(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
  }

  private static Path hiddenSibling(Path target) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return target.resolveSibling(".geoconic-" + unique + ".tmp");
  }

  private static final class Durable extends FilterOutputStream {
    private final FileChannel channel;

    Durable(FileChannel channel) {
      super(Channels.newOutputStream(channel));
      this.channel = channel;
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      out.write(bytes, from, length);
    }

    @Override
    public void close() throws IOException {
      try (channel) {
        if (channel.isOpen()) {
          channel.force(false);
        }
      }
    }
  }
}
