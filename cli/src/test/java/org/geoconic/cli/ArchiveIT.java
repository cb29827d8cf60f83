package org.geoconic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked as a user would. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final Path ARCHIVE = Path.of(System.getProperty("archive"));
  private static final String NAME = ARCHIVE.getFileName().toString();

  @TempDir static Path scratch;
  private static Path home;

  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    Path place = Files.createDirectory(scratch.resolve("my programs"));
    Run.of(new ProcessBuilder("tar", "-xzf", ARCHIVE + ".tar.gz", "-C", place.toString())).done();
    home = place.resolve(NAME);
    Files.createSymbolicLink(
        scratch.resolve("link"), scratch.relativize(home.resolve("bin/geoconic")));
  }

  @Test
  void runsTheDemoThroughALink() throws IOException, InterruptedException {
    geoconic(Map.of(), "demo", "-o", "my demo").quiet();
    assertThat(folder.resolve("my demo/picture.png")).isNotEmptyFile();
    assertThat(geoconic(Map.of(), "--version").quiet().out().strip())
        .isEqualTo(NAME.replaceFirst("-", " "));
  }

  @Test
  @DisabledOnOs(OS.MAC)
  void viewWithNoDisplayPointsToRender() throws IOException, InterruptedException {
    geoconic(Map.of(), "view", "sphere").failed(2, "geoconic render");
  }

  @Test
  void saysHowToGiveMoreMemory() throws IOException, InterruptedException {
    String curve = "curve plane --points 0,0 1,1 2,0 --levels 18 --json";
    geoconic(Map.of("JAVA_OPTS", "-Xss1m -Xmx16m"), curve.split(" ", -1))
        .failed(2, "JAVA_OPTS=-Xmx");
    geoconic(Map.of("JAVA_HOME", folder.toString()), "--version").failed(2, "JAVA_HOME");
  }

  @Test
  void theNoticesNameExactlyTheJarsThatAreShipped() throws IOException {
    String notices = Files.readString(home.resolve("THIRD-PARTY.md"));
    List<String> shipped =
        jars().stream()
            .filter(jar -> !jar.startsWith("geoconic-"))
            .map(jar -> jar.replaceFirst("-\\d.*", ""))
            .toList();
    assertThat(found("`([a-z0-9-]+)`", notices)).hasSameElementsAs(shipped);
    assertThat(found("(?m)` \\|.*\\| (\\S+) \\|$", notices))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(home.resolve("licenses/" + name + ".txt")).isNotEmptyFile());
    assertThat(home.resolve("LICENSE")).content().contains("MIT");
  }

  @Test
  void everyLwjglLibraryHasNativesForSixPlatforms() throws IOException {
    List<String> libraries = jars().stream().filter(j -> j.matches("lwjgl\\D*[\\d.]+jar")).toList();
    assertThat(libraries).isNotEmpty();
    for (String library : libraries) {
      for (String system : List.of("linux", "macos", "windows")) {
        String stem = library.replace(".jar", "-natives-" + system);
        assertThat(jars()).contains(stem + ".jar", stem + "-arm64.jar");
      }
    }
  }

  @Test
  void theZipHoldsTheSameFiles() throws IOException {
    try (var zip = new ZipFile(ARCHIVE + ".zip");
        Stream<Path> unpacked = Files.walk(home)) {
      assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
          .contains(NAME + "/bin/geoconic.cmd")
          .hasSameElementsAs(
              unpacked
                  .filter(Files::isRegularFile)
                  .map(file -> home.getParent().relativize(file).toString())
                  .toList());
    }
    assertThat(home.resolve("completion/geoconic.bash")).content().contains("--keep", "six-point");
  }

  private Run geoconic(Map<String, String> environment, String... args)
      throws IOException, InterruptedException {
    var command = new ArrayList<>(List.of(scratch.resolve("link").toString()));
    command.addAll(List.of(args));
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("GEOCONIC_NO_CACHE", "1");
    builder.environment().putAll(environment);
    return Run.of(builder);
  }

  private static List<String> jars() throws IOException {
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      return jars.map(jar -> jar.getFileName().toString()).toList();
    }
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
