package org.geoconic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geoconic.cli.api.ApiBreaks;
import org.geoconic.cli.api.ApiStubs;
import org.geoconic.cli.api.CommandLineContract;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the product to each release that has a folder in {@code api/}. With {@code
 * -Dapi.record=VERSION} it first records a new one.
 */
class ApiBaselineTest {
  private static final Path CHECKOUT = Path.of("..");
  private static final Path RELEASES = CHECKOUT.resolve("api");
  private static final String CLASSES = "signatures.jar";
  private static final String COMMAND_LINE = "command-line.txt";

  @BeforeAll
  static void recordIfAsked() throws IOException {
    String version = System.getProperty("api.record");
    if (version != null) {
      // This fails if the folder exists: a release is never recorded again.
      Path release = Files.createDirectory(RELEASES.resolve(version));
      ApiStubs.write(CHECKOUT, release.resolve(CLASSES));
      Files.write(release.resolve(COMMAND_LINE), CommandLineContract.of(Geoconic.parser()));
    }
  }

  static List<Path> releases() throws IOException {
    try (var folders = Files.list(RELEASES)) {
      return folders.filter(Files::isDirectory).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void programsStillCompileAndRun(Path release, @TempDir Path folder) throws IOException {
    Path current = ApiStubs.write(CHECKOUT, folder.resolve(CLASSES));
    assertThat(ApiBreaks.between(release.resolve(CLASSES), current)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void flagsSchemesAndSamplesKeepTheirNamesTypesAndDefaults(Path release) throws IOException {
    assertThat(Files.readAllLines(release.resolve(COMMAND_LINE)))
        .isNotEmpty()
        .isSubsetOf(CommandLineContract.of(Geoconic.parser()));
  }
}
