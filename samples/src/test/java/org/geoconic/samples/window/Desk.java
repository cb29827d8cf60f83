package org.geoconic.samples.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.render.window.internal.Workbench;
import org.geoconic.render.window.internal.actions.Actions;
import org.geoconic.render.window.internal.display.Display;
import org.geoconic.render.window.internal.display.Viewport;
import org.geoconic.render.window.internal.gl.Renderer;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Gui;
import org.geoconic.samples.SampleMeshes;

/**
 * A real window, whose mouse and key events come from the X server. Its loop runs on the test's own
 * thread, so a test knows when an event has had its effect, and never sleeps.
 */
final class Desk implements AutoCloseable {
  private static final Map<String, TriangleMesh> SAMPLES = new ConcurrentHashMap<>();

  private final Display display;
  private final Gui gui;
  private final String id;
  private Editor editor;
  private Workbench workbench;

  Desk(int width, int height) throws Exception {
    boolean possible =
        !System.getenv().getOrDefault("DISPLAY", "").isEmpty()
            && Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(bin -> new File(bin, "xdotool").canExecute());
    String need = "window tests need an X display and xdotool";
    assertThat(possible || !"true".equals(System.getenv("CI"))).as(need).isTrue();
    assumeTrue(possible, need);
    System.setProperty("geoconic.dialogs", "builtin");
    display = Display.open();
    gui = new Gui(display.viewport().density());
    display.show();
    id =
        xdotool(
            "search",
            "--all",
            "--onlyvisible",
            "--pid",
            "" + ProcessHandle.current().pid(),
            "--name",
            "Geoconic");
    xdotool("windowfocus", id);
    resize(width, height);
  }

  /** Starts the editor afresh on a surface. */
  void restart(SurfaceSource surface) throws Exception {
    if (editor != null) {
      editor.discardAndClose();
    }
    editor = Editor.create(name -> SAMPLES.computeIfAbsent(name, SampleMeshes::named));
    editor.open(surface);
    editor.awaitIdle();
    var actions = new Actions(editor, SampleMeshes.names(), Optional.empty(), display::wake);
    workbench = new Workbench(display, gui, actions);
    // Drawing is slow in software, so it starts as an empty window does, which draws nothing yet.
    workbench.begin(false);
    actions.dialogs.close();
    catchUp();
  }

  Editor editor() {
    return editor;
  }

  Viewport viewport() {
    return display.viewport();
  }

  /** Gives the window a size in points. */
  void resize(int width, int height) throws Exception {
    xdotool("windowsize", id, "" + pixels(width), "" + pixels(height));
  }

  /** Returns the command that moves the mouse to a place, in points. */
  String to(double x, double y) {
    return " mousemove --window " + id + " " + pixels(x) + " " + pixels(y) + " ";
  }

  private long pixels(double points) {
    return Math.round(points * viewport().density());
  }

  /** Runs commands of xdotool, and waits for all that they set off. */
  void send(String commands) throws Exception {
    xdotool(commands.strip().split(" +"));
    catchUp();
  }

  /** Runs commands of xdotool, types a text and presses a key, with no pause, and then waits. */
  void send(String commands, String text, String key) throws Exception {
    List<String> words = new ArrayList<>(List.of(commands.strip().split(" +")));
    words.removeIf(String::isEmpty);
    words.addAll(List.of("type", "--delay", "0", "--args", "1", text, "key", "--delay", "0", key));
    xdotool(words.toArray(String[]::new));
    catchUp();
  }

  /** Handles all input, waits for the solvers, and lays the panels out. */
  void catchUp() throws Exception {
    boolean waiting;
    do {
      // Measuring the window is a round trip, after which every event has come from the server.
      viewport();
      display.wake();
      workbench.respond();
      waiting = editor.state().isBusy();
      editor.awaitIdle();
      display.wake();
      waiting |= !display.awaitInput(() -> {}).isEmpty();
    } while (waiting);
    workbench.respond();
    workbench.settle();
  }

  List<Brush.Label> labels() {
    return gui.labels();
  }

  List<String> texts() {
    return labels().stream().map(Brush.Label::text).toList();
  }

  /** Draws the window as the user would see it once it is at rest. */
  BufferedImage picture() throws Exception {
    do {
      catchUp();
      workbench.paint();
    } while (display.takeStale() || texts().contains("Preparing the view…"));
    int width = viewport().pixelWidth();
    int height = viewport().pixelHeight();

    int[] pixels = Renderer.pixels(viewport());
    display.present();
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, width, height, pixels, 0, width);
    return image;
  }

  /** Saves a picture to look at, if the property {@code geoconic.screenshots} names a folder. */
  void snap(String name) throws Exception {
    String folder = System.getProperty("geoconic.screenshots");
    if (folder != null) {
      ImageIO.write(picture(), "png", new File(folder, name + ".png"));
    }
  }

  private static String xdotool(String... words) throws IOException, InterruptedException {
    List<String> command = Stream.concat(Stream.of("xdotool"), Stream.of(words)).toList();
    Process tool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String answer = new String(tool.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(tool.waitFor()).as("%s: %s", command, answer).isZero();
    return answer;
  }

  @Override
  public void close() {
    if (editor != null) {
      editor.discardAndClose();
    }
    gui.close();
    display.close();
  }
}
