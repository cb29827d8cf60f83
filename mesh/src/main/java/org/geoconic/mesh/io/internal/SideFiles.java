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

  /**
   * Follows a relative reference from a model's folder, with the last name in any letter case.
   * Failing that, and for an absolute path, a network share or a URL, looks for that name beside
   * the model.
   */
  public static Optional<byte[]> read(Path model, String reference) throws IOException {
    Optional<Path> file = find(model, reference);
    return file.isEmpty() ? Optional.empty() : Optional.of(read(file.get()));
  }

  /** Returns the last name of a reference, spelt as on the disk if the file is there. */
  public static String name(Path model, String reference) throws IOException {
    // A member of an archive has no folder on the disk.
    Optional<Path> found = Files.exists(model) ? find(model, reference) : Optional.empty();
    return found.map(file -> file.getFileName().toString()).orElse(FileNames.lastPart(reference));
  }

  /** Tells whether a reference is a path that leads on from some folder. */
  public static boolean isRelative(String reference) {
    return !reference.startsWith("/") && !reference.startsWith("\\") && !reference.contains(":");
  }

  private static Optional<Path> find(Path model, String reference) throws IOException {
    Path folder = model.toAbsolutePath().resolveSibling(".");
    String name = FileNames.lastPart(reference);
    try {
      if (isRelative(reference)) {
        Path exact = folder.resolve(reference.replace('\\', '/'));
        Optional<Path> found =
            Files.isRegularFile(exact)
                ? Optional.of(exact)
                : search(exact.resolveSibling("."), name);
        if (found.isPresent()) {
          return found;
        }
      }
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
    return search(folder, name);
  }

  private static Optional<Path> search(Path folder, String name) throws IOException {
    if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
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

  private static byte[] read(Path file) throws IOException {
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
