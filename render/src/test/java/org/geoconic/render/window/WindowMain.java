package org.geoconic.render.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.testing.Shapes;

/** The program that window tests start: a scene file, and perhaps a surface. */
final class WindowMain {
  static final int NO_DISPLAY = 3;
  static final int BAD_INPUT = 2;

  private WindowMain() {}

  public static void main(String[] args) {
    EditorWindow window =
        EditorWindow.builder(name -> Shapes.cube())
            .samples(List.of("cube"))
            .scene(Path.of(args[0]));
    if (args.length > 1) {
      window.surface(SurfaceSource.parse(args[1]));
    }
    var collector = new Thread(WindowMain::collectOnRequest);
    collector.setDaemon(true);
    collector.start();
    try {
      window.show();
    } catch (NoDisplayException | IOException e) {
      System.out.println(e.getMessage());
      System.exit(e instanceof IOException ? BAD_INPUT : NO_DISPLAY);
    }
  }

  /** Collects garbage, and says so, for each byte on standard input. */
  private static void collectOnRequest() {
    try {
      while (System.in.read() >= 0) {
        System.gc();
        System.out.println("collected");
      }
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
