package org.geoconic.mesh.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.StagedFile;

/**
 * Writes files whole or not at all: the content goes to a temporary file beside the target, which
 * then takes its place. A replaced file keeps its permissions, and a symbolic link is followed. A
 * file whose name ends in {@code .gz} is gzipped.
 */
public final class AtomicFiles {
  /** What goes in a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes to a buffered stream, which need not be closed. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  /**
   * Writes one file, in a folder that exists.
   *
   * @throws IOException naming the file and the cause; an earlier file is then untouched
   */
  public static void write(Path file, Content content) throws IOException {
    try (Batch batch = batch()) {
      batch.write(file, content);
      batch.commit();
    }
  }

  /** Writes one file of UTF-8 text, as {@link #write} does. */
  public static void writeString(Path file, String text) throws IOException {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /** Starts a batch, for use in a try-with-resources statement. */
  public static Batch batch() {
    return new Batch();
  }

  /**
   * Files that appear together, on {@link #commit}, or not at all. Not safe to share between
   * threads.
   */
  public static final class Batch implements AutoCloseable {
    private final Map<Path, StagedFile> staged = new LinkedHashMap<>();
    private final Deque<Path> createdFolders = new ArrayDeque<>();
    private boolean finished;

    private Batch() {}

    /** Makes a folder and its missing parents. They go again unless the batch is committed. */
    public void createFolder(Path folder) throws IOException {
      checkOpen();
      Path path = folder.toAbsolutePath();
      Path partial = path.getRoot();
      for (Path name : path) {
        partial = partial.resolve(name);
        if (!Files.isDirectory(partial)) {
          try {
            createdFolders.push(Files.createDirectory(partial));
          } catch (IOException e) {
            String reason = Files.exists(partial) ? partial + " is a file" : FileErrors.reason(e);
            throw new IOException("cannot make the folder " + folder + ": " + reason, e);
          }
        }
      }
    }

    /**
     * Writes the content now, out of sight. Writing to the same file again replaces that content.
     *
     * @throws IOException naming the file and the cause
     */
    public void write(Path file, Content content) throws IOException {
      checkOpen();
      StagedFile added = StagedFile.beside(file);
      boolean filled = false;
      try {
        try (OutputStream out = added.open(FileNames.isGzip(file))) {
          content.writeTo(out);
        }
        filled = true;
      } catch (IOException e) {
        throw StagedFile.failure(file, e);
      } finally {
        StagedFile unwanted = filled ? staged.put(added.target(), added) : added;
        if (unwanted != null) {
          unwanted.cleanUp();
        }
      }
    }

    /**
     * Puts every file in place.
     *
     * @throws IOException if one cannot be; those before it are then put back as they were
     */
    public void commit() throws IOException {
      checkOpen();
      Cancellation.check();
      finished = true;
      List<StagedFile> placed = new ArrayList<>();
      try {
        for (StagedFile file : staged.values()) {
          file.place(placed.size() + 1 < staged.size());
          placed.add(file);
        }
      } catch (IOException e) {
        placed.forEach(file -> file.undo(e));
        throw e;
      }
      createdFolders.clear();
      close();
    }

    /** Discards whatever has not been committed. */
    @Override
    public void close() {
      finished = true;
      staged.values().forEach(StagedFile::cleanUp);
      staged.clear();
      createdFolders.forEach(StagedFile::deleteQuietly);
      createdFolders.clear();
    }

    /** Returns where to read what a file would hold if the batch were committed now. */
    Path pending(Path file) throws IOException {
      StagedFile known = staged.get(StagedFile.resolve(file));
      return known == null ? file : known.temporary();
    }

    private void checkOpen() {
      if (finished) {
        throw new IllegalStateException("this batch is already committed or closed");
      }
    }
  }
}
