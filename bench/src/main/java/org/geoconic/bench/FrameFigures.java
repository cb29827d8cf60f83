package org.geoconic.bench;

import static org.lwjgl.opengl.GL11C.GL_RENDERER;
import static org.lwjgl.opengl.GL11C.glFinish;
import static org.lwjgl.opengl.GL11C.glGetString;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.Layer;
import org.geoconic.render.window.internal.display.Display;
import org.geoconic.render.window.internal.display.Viewport;
import org.geoconic.render.window.internal.gl.Renderer;
import org.geoconic.render.window.internal.gl.Turntable;

/**
 * Times the window's frames, without its panels, while a point is dragged and while the camera
 * orbits. It takes the names of meshes, by default spot and spot4, and needs a display.
 */
public final class FrameFigures {
  private static final int FRAMES = 41;

  private final Display display;
  private final Renderer renderer;
  private final Editor editor;

  private FrameFigures(Display display, Editor editor) {
    this.display = display;
    this.renderer = new Renderer(display::wake);
    this.editor = editor;
  }

  public static void main(String[] args) throws InterruptedException {
    try (Display display = Display.open();
        Editor editor = Editor.create(Workloads::mesh)) {
      display.show();
      editor.onChange(display::wake);
      editor.setLayer(Layer.FEATURE_EDGES, true);
      Viewport viewport = display.viewport();
      System.out.printf(
          "%s, %sx%s; medians%n",
          glGetString(GL_RENDERER), viewport.pixelWidth(), viewport.pixelHeight());
      var figures = new FrameFigures(display, editor);
      for (String name : args.length > 0 ? args : new String[] {"spot", "spot4"}) {
        figures.measure(name);
      }
    }
  }

  private void measure(String name) throws InterruptedException {
    editor.open(SurfaceSource.parse("sample:" + name));
    settle();
    for (int[] offset : new int[][] {{-50, 60}, {0, -20}, {50, 60}}) {
      editor.click(aim(offset[0], offset[1]));
      settle();
    }
    if (!editor.grab(aim(0, -20))) {
      throw new IllegalStateException(name + " does not lie under the middle of the window");
    }
    System.out.printf(
        "%s, %,d triangles%n", name, editor.drawing().mesh().orElseThrow().faceCount());
    time("drag", FRAMES, false, frame -> editor.drag(aim(frame % 20, frame / 2.0 - 20)));
    editor.release();
    IntConsumer orbit =
        frame -> editor.moveViewpoint(camera().orbited(3, 0, camera().pose().target()));
    time("orbit", FRAMES, true, orbit);
    time("whole mesh", 3, false, orbit);
  }

  /**
   * The solver finishes between the event and its frame, untimed: the window never waits for it.
   */
  private void time(String what, int frames, boolean moving, IntConsumer event)
      throws InterruptedException {
    double[] wall = new double[frames];
    double cpu = 0;
    for (int frame = 0; frame < frames; frame++) {
      long start = System.nanoTime();
      event.accept(frame);
      long handling = System.nanoTime() - start;
      editor.awaitIdle();
      double cpuBefore = processMillis();
      start = System.nanoTime();
      draw(moving);
      wall[frame] = (handling + System.nanoTime() - start) / 1e6;
      cpu += (processMillis() - cpuBefore) / frames;
    }
    Arrays.sort(wall);
    System.out.printf(
        Locale.ROOT, "  %-10s %7.1f ms (mean CPU time %.0f ms)%n", what, wall[frames / 2], cpu);
  }

  private static double processMillis() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e6;
  }

  private void settle() throws InterruptedException {
    editor.awaitIdle();
    do {
      display.awaitWake(0.5);
      draw(false);
    } while (renderer.isBehind());
  }

  private void draw(boolean moving) {
    renderer.draw(editor.drawing(), camera().pose(), display.viewport(), moving);
    display.present();
    glFinish();
  }

  private Aim aim(double right, double down) {
    return camera()
        .aim(display.viewport().width() / 2 + right, display.viewport().height() / 2 + down);
  }

  private Turntable camera() {
    return Turntable.of(
        editor.drawing(), editor.viewpoint().orElse(Turntable.UNUSED), display.viewport());
  }
}
