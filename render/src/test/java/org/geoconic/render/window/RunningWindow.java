package org.geoconic.render.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** The editor in a process of its own, driven through the X server as a user would drive it. */
final class RunningWindow implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 120;
  private static final int POLL_MILLIS = 50;

  private final Process process;
  private final Path out;
  private final Path err;
  private String id = "";
  private double density = 1;

  /** Starts {@link WindowMain} in a folder, which also takes its state. */
  RunningWindow(Path folder, Map<String, String> environment, String... args) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("--enable-native-access=ALL-UNNAMED");
    command.add("-Dsun.misc.unsafe.memory.access=allow");
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", classPath(), WindowMain.class.getName()));
    command.addAll(List.of(args));
    out = Files.createTempFile(folder, ".out", "");
    err = Files.createTempFile(folder, ".err", "");
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeAll(List.of("WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
    builder.environment().put("GEOCONIC_STATE_DIR", folder.resolve("state").toString());
    builder.environment().put("GEOCONIC_DIALOGS", "builtin");
    builder.environment().putAll(environment);
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  static RunningWindow open(Path folder, String... args) throws Exception {
    var window = new RunningWindow(folder, Map.of(), args);
    try {
      window.find();
      return window;
    } catch (Exception | AssertionError e) {
      window.close();
      throw e;
    }
  }

  private static String classPath() throws Exception {
    var tests = WindowMain.class.getProtectionDomain().getCodeSource().getLocation().toURI();
    return String.join(
        File.pathSeparator,
        Path.of(tests).toString(),
        System.getProperty("jdk.module.path", ""),
        System.getProperty("java.class.path"));
  }

  private void find() throws Exception {
    await(
        "the window",
        () -> {
          id = xdotool("search --all --onlyvisible --pid " + process.pid() + " --name Geoconic");
          return !id.isEmpty();
        });
    String geometry = xdotool("getwindowgeometry " + id);
    density = Integer.parseInt(geometry.replaceAll("(?s).*Geometry: (\\d+)x.*", "$1")) / 1280.0;
    xdotool("windowfocus " + id);
  }

  double density() {
    return density;
  }

  /** Returns the command that moves the mouse to a place, in points. */
  String to(double x, double y) {
    return " mousemove --window %s %s %s "
        .formatted(id, Math.round(density * x), Math.round(density * y));
  }

  /** Returns the commands for a click. Unlike xdotool's own click, they leave no pause. */
  String click(double x, double y) {
    return to(x, y) + "mousedown 1 mouseup 1 ";
  }

  String drag(double x, double y, double toX, double toY) {
    return to(x, y)
        + "mousedown 1"
        + to((x + toX) / 2, (y + toY) / 2)
        + to(toX, toY)
        + "mouseup 1 ";
  }

  void send(String... commands) throws Exception {
    xdotool(String.join(" ", commands));
  }

  void keys(String keys) throws Exception {
    xdotool("key " + keys);
  }

  /** Types one word, and Enter. */
  void enter(String word) throws Exception {
    xdotool("type " + word);
    keys("Return");
  }

  void awaitTitle(String name) throws Exception {
    await("the title " + name, () -> xdotool("getwindowname " + id).equals(name + " - Geoconic"));
  }

  void collectGarbage() throws Exception {
    process.getOutputStream().write(0);
    process.getOutputStream().flush();
    await("a collection", () -> output().contains("collected"));
  }

  /** Waits for a second in which the thread that draws uses no time. */
  void awaitSleep() throws Exception {
    await(
        "an idle second",
        () -> {
          List<String> before = mainThreadTimes();
          return !process.waitFor(1, SECONDS) && before.equals(mainThreadTimes());
        });
  }

  private List<String> mainThreadTimes() throws IOException {
    List<String> times = new ArrayList<>();
    try (Stream<Path> threads = Files.list(Path.of("/proc/" + process.pid() + "/task"))) {
      // The launcher's thread and the one that runs main are the two oldest.
      for (Path thread : threads.limit(2).toList()) {
        assertThat(thread.resolve("comm")).hasContent("java");
        times.add(Files.readString(thread.resolve("stat")));
      }
    }
    // Fields 14 and 15 are the time in user and kernel mode.
    return times.stream().map(stat -> List.of(stat.split(" ")).subList(13, 15).toString()).toList();
  }

  void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.call()) {
      assertThat(process.isAlive() && System.nanoTime() < deadline)
          .as("waiting for %s; the editor printed: %s%s", what, output(), Files.readString(err))
          .isTrue();
      Thread.sleep(POLL_MILLIS);
    }
  }

  /** Waits for the process to end with nothing on standard error, and returns its status. */
  int awaitExit() throws Exception {
    assertThat(process.waitFor(PATIENCE_SECONDS, SECONDS)).as("the editor ends").isTrue();
    assertThat(err).isEmptyFile();
    return process.exitValue();
  }

  String output() throws IOException {
    return Files.readString(out);
  }

  private static String xdotool(String words) throws Exception {
    Process tool = new ProcessBuilder(("xdotool " + words).split(" +")).start();
    String answer = new String(tool.getInputStream().readAllBytes(), UTF_8).strip();
    tool.waitFor();
    return answer;
  }

  /** Kills the process, as a crash would. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
