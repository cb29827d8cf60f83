package org.geoconic.plugin.editor.internal.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.geoconic.plugin.editor.internal.model.Project;
import org.geoconic.plugin.scene.Scene;
import org.geoconic.plugin.scene.SceneFiles;

/**
 * One editor's copy of its unsaved work: a scene file, beside a lock file that names the scene's
 * real home. The system frees the lock when a process dies, which marks the copy as left behind.
 */
public final class RecoveryCopy implements AutoCloseable {
  private static final String LOCK = ".lock";
  private static final int LONGEST_PATH = 1 << 14;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

  private final Path lockFile;
  private final FileChannel lock;

  private RecoveryCopy(Path lockFile, FileChannel lock) {
    this.lockFile = lockFile;
    this.lock = lock;
  }

  /** Takes a new place in a folder, which is made if need be. */
  static RecoveryCopy in(Path folder) throws IOException {
    Files.createDirectories(folder);
    return claim(Files.createTempFile(folder, "unsaved-", LOCK))
        .orElseThrow(() -> new IOException("cannot lock a file in " + folder));
  }

  /** Takes over the newest copy that was left behind, so that no other editor offers it too. */
  public static Optional<RecoveryCopy> leftBehindIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return Optional.empty();
    }
    List<Path> lockFiles;
    try (Stream<Path> files = Files.list(folder)) {
      lockFiles =
          files
              .filter(file -> file.toString().endsWith(LOCK) && Files.exists(copyOf(file)))
              .sorted(Comparator.comparingLong(file -> -copyOf(file).toFile().lastModified()))
              .toList();
    }
    for (Path lockFile : lockFiles) {
      Optional<RecoveryCopy> claimed = claim(lockFile);
      if (claimed.isPresent()) {
        return claimed;
      }
    }
    return Optional.empty();
  }

  private static Optional<RecoveryCopy> claim(Path lockFile) throws IOException {
    FileChannel channel = FileChannel.open(lockFile, READ, WRITE);
    boolean locked = false;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      // Another editor in this process holds it.
    } finally {
      if (!locked) {
        channel.close();
      }
    }
    return locked ? Optional.of(new RecoveryCopy(lockFile, channel)) : Optional.empty();
  }

  private static Path copyOf(Path lockFile) {
    String name = String.valueOf(lockFile.getFileName());
    return lockFile.resolveSibling(name.substring(0, name.length() - LOCK.length()) + ".json");
  }

  public Path copy() {
    return copyOf(lockFile);
  }

  void write(Scene scene, Optional<Path> home) throws IOException {
    String path = home.map(file -> file.toAbsolutePath().toString()).orElse("");
    lock.truncate(0).write(UTF_8.encode(path), 0);
    SceneFiles.write(scene, copy());
  }

  /** Returns the scene file that the work belongs in, if it had one. */
  public Optional<Path> home() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(LONGEST_PATH);
    lock.read(bytes, 0);
    String path = UTF_8.decode(bytes.flip()).toString();
    return path.isEmpty() ? Optional.empty() : Optional.of(Path.of(path));
  }

  /** Says which surface the work is on, and when it was last changed. */
  public String describe() throws IOException {
    String time =
        TIME.format(Files.getLastModifiedTime(copy()).toInstant().atZone(ZoneId.systemDefault()));
    try {
      return Project.nameOf(SceneFiles.read(copy()).source()) + ", " + time;
    } catch (IOException e) {
      // Recovering it then tells the user what is wrong with it.
      return time;
    }
  }

  /** Deletes the copy, and gives up the place. */
  public void discard() throws IOException {
    try {
      Files.deleteIfExists(copy());
    } finally {
      close();
    }
    Files.deleteIfExists(lockFile);
  }

  /** Gives up the place, and leaves the copy for a later editor. */
  @Override
  public void close() throws IOException {
    lock.close();
  }
}
