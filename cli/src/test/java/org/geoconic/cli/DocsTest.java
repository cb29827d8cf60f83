package org.geoconic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** The docs and the help say only what works. */
class DocsTest {
  private static final Path ROOT = Path.of("..");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(filesIn("docs", ".md"));
    try (var top = Files.newDirectoryStream(ROOT, "*.md")) {
      top.forEach(pages::add);
    }
    return pages;
  }

  @Test
  void shellBlocksAndTheHelpsExamplesRun() throws IOException, InterruptedException {
    List<List<String>> scripts = new ArrayList<>();
    for (Path page : pages()) {
      assertThat(blocks(page, "(?:bash|shell|console)"))
          .as("%s marks its shell blocks sh", page)
          .isEmpty();
      List<String> lines = new ArrayList<>(List.of("# " + page));
      blocks(page, "sh").forEach(block -> block.replace("\\\n", " ").lines().forEach(lines::add));
      scripts.add(lines);
    }
    scripts.add(helpExamples());
    Script.run(scripts, folder).done();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void javaBlocksAreQuotedFromTheSamples(Path page) throws IOException {
    List<String> programs = new ArrayList<>();
    for (Path program : filesIn("samples/src/main/java", ".java")) {
      programs.add(code(Files.readString(program)));
    }
    for (String block : blocks(page, "java")) {
      assertThat(programs.stream().anyMatch(program -> program.contains(code(block))))
          .as("a sample program holds:%n%s", block)
          .isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    var links = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
    for (MatchResult link : links.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as("the headings of %s", target).contains(link.group(2));
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static List<String> helpExamples() {
    List<String> examples = new ArrayList<>();
    for (String command : Geoconic.parser().getSubcommands().keySet()) {
      String help = Run.of(List.of(command, "--help")).quiet().out();
      List<String> lines = help.substring(help.indexOf("Example:")).lines().skip(1).toList();
      assertThat(lines).isNotEmpty().allMatch(line -> line.startsWith("  geoconic " + command));
      examples.addAll(lines);
    }
    return examples;
  }

  @Test
  void theManualNamesEveryOption() throws IOException {
    String manual = Files.readString(ROOT.resolve("docs/cli.md"));
    for (CommandLine command : Geoconic.parser().getSubcommands().values()) {
      assertThat(manual).contains("geoconic " + command.getCommandName());
      command.getCommandSpec().options().forEach(o -> assertThat(manual).contains(o.longestName()));
    }
  }

  @Test
  void aLineThatNeedsAnotherPagesFileIsNoticed() {
    String writes = "./geoconic curve plane --points 0,0 1,1 2,0 -o a.csv";
    String reads = "./geoconic curve plane --points @a.csv --scheme polygon";
    assertThatExceptionOfType(AssertionError.class)
        .isThrownBy(() -> Script.run(List.of(List.of(writes), List.of(reads)), folder).done())
        .withMessageContainingAll("a.csv", "no such file");
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?ms)^ *```" + language + "\n(.*?)^ *```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Layout does not count. */
  private static String code(String source) {
    return source.lines().map(String::strip).collect(Collectors.joining()).replace(" ", "");
  }

  private static List<Path> filesIn(String folder, String extension) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    }
  }
}
