package org.geoconic.mesh.io.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that a model refers to, without ever leaving this machine. */
public final class SideFiles {
  private SideFiles() {}

  /** Returns the folder from which a model's references are followed. */
  public static Path folderOf(Path model) {
    return model.toAbsolutePath().resolveSibling(".");
  }

  /**
   * Follows a relative reference from a folder. Failing that, and for an absolute path, a network
   * share or a URL, looks in the folder for a file of that name, in any letter case.
   */
  public static Optional<Path> find(Path folder, String reference) throws IOException {
    String path = reference.replace('\\', '/');
    String name = FileNames.lastPart(path);
    try {
      if (!path.startsWith("/")
          && !path.contains(":")
          && Files.isRegularFile(folder.resolve(path))) {
        return Optional.of(folder.resolve(path));
      }
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
    if (!Files.isReadable(folder)) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().equalsIgnoreCase(name))
          .filter(Files::isRegularFile)
          .sorted()
          .findFirst();
    }
  }

  public static byte[] read(Path file) throws IOException {
    try {
      if (Files.size(file) > Limits.WHOLE_FILE) {
        throw new IOException("larger than the limit of " + Limits.WHOLE_FILE + " bytes");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw FileErrors.inFile(file, e);
    }
  }
}
