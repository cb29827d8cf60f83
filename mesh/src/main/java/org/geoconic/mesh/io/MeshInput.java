package org.geoconic.mesh.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.SideFiles;
import org.geoconic.mesh.io.internal.UnpackedFile;

/** The file that a {@link MeshFormat} reads, already unpacked if it was gzipped. */
public final class MeshInput {
  private static final int MOST_WARNINGS = 20;

  private final Path file;
  private final UnpackedFile source;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();

  MeshInput(Path file, UnpackedFile source, Consumer<String> warnings) {
    this.file = file;
    this.source = source;
    this.warnings = warnings;
  }

  /** Returns the file's path. */
  public Path file() {
    return file;
  }

  /** Returns a copy of the first 64 KiB of the content, or of all if there is less. */
  public byte[] head() {
    return source.head().clone();
  }

  /** Returns the content's length, unless it is a large pipe or gzip stream. */
  public OptionalLong size() {
    return source.size();
  }

  /** Returns the content, which can be read once, and need not be closed. */
  public InputStream stream() {
    return source.stream();
  }

  /**
   * Reads a file that the model refers to, if it is there. A relative path is followed; of an
   * absolute path or a URL only the last name counts, so the network is never reached.
   */
  public Optional<byte[]> sideFile(String reference) throws IOException {
    Optional<Path> found = SideFiles.find(SideFiles.folderOf(file), reference);
    return found.isEmpty() ? Optional.empty() : Optional.of(SideFiles.read(found.get()));
  }

  /** Tells the caller of something that was passed over. Repeats, and all after 20, are dropped. */
  public void warn(String warning) {
    if (warned.size() < MOST_WARNINGS && warned.add(warning)) {
      warnings.accept(FileErrors.oneLine(file + ": " + warning));
    }
  }
}
