package org.geoconic.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs shell lines from the docs in one Java process, in its working directory. */
final class Script {
  private static final Pattern WORD = Pattern.compile("#.*|(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
  private static final Pattern NEEDS_A_SHELL = Pattern.compile(".*[|;&<>$`*()].*");
  private static final List<String> PASSED_OVER = List.of("mvn", "git", "cd");

  private Script() {}

  /**
   * Runs scripts in a new process, because only that can have a folder of its own. They share it,
   * since warming Java up takes longer than most of them, and each starts with the folder empty.
   */
  static Run run(List<List<String>> scripts, Path folder) throws IOException, InterruptedException {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Script.class.getName()));
    scripts.forEach(lines -> command.add(String.join("\n", lines)));
    return Run.of(new ProcessBuilder(command).directory(folder.toFile()));
  }

  public static void main(String[] scripts) throws IOException {
    for (String script : scripts) {
      List<Path> before = files();
      runLines(script.lines().toList());
      for (Path file : files()) {
        if (!before.contains(file)) {
          Files.delete(file);
        }
      }
    }
  }

  /** Lists the working directory, each folder after its contents. */
  private static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(""))) {
      return files.sorted(Comparator.reverseOrder()).toList();
    }
  }

  private static void runLines(List<String> lines) throws IOException {
    for (String line : lines) {
      System.out.println(line);
      List<String> words =
          WORD.matcher(line)
              .results()
              .map(MatchResult::group)
              .filter(word -> !word.startsWith("#"))
              .toList();
      if (!words.isEmpty() && !PASSED_OVER.contains(words.get(0))) {
        runLine(words);
      }
    }
  }

  private static void runLine(List<String> words) throws IOException {
    boolean redirects = words.size() > 2 && words.get(words.size() - 2).equals(">");
    List<String> raw = words.subList(1, words.size() - (redirects ? 2 : 0));
    if (!words.get(0).matches("(\\./)?geoconic") || raw.stream().anyMatch(Script::needsAShell)) {
      throw new IllegalArgumentException("not a plain geoconic command: " + words);
    }
    List<String> args = raw.stream().map(word -> QUOTED.matcher(word).replaceAll("$1$2")).toList();
    // Only on Linux does the lack of DISPLAY keep the demo from opening its window.
    boolean opensWindow =
        args.get(0).equals("view")
            || (args.equals(List.of("demo")) && !System.getProperty("os.name").equals("Linux"));
    if (opensWindow) {
      Geoconic.parser().parseArgs(args.toArray(String[]::new));
      return;
    }
    Run run = Run.of(args).done();
    if (redirects) {
      Files.writeString(Path.of(words.get(words.size() - 1)), run.out());
    }
  }

  private static boolean needsAShell(String word) {
    return NEEDS_A_SHELL.matcher(QUOTED.matcher(word).replaceAll("")).matches();
  }
}
