package org.geoconic.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The reference data in the folder {@code shared} beside the checkout. */
public final class Shared {
  private Shared() {}

  /** Returns a file or folder there, or skips the calling test where the data is absent. */
  public static Path file(String name) {
    Path shared = Path.of("../../shared").toAbsolutePath().normalize();
    assumeTrue(Files.isDirectory(shared), "no reference data in " + shared);
    return shared.resolve(name);
  }
}
