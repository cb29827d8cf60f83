package org.geoconic.render.window.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.geoconic.mesh.Threads;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.render.picture.internal.layout.GraphPaper;
import org.geoconic.render.picture.internal.pen.Bitmap;
import org.geoconic.render.window.internal.display.Viewport;
import org.jspecify.annotations.Nullable;

/**
 * Draws a {@link Drawing} with OpenGL. A new mesh or colouring is packed in the background, and the
 * one before it stays in view meanwhile. While the camera is still, a frame draws only the curves,
 * over a kept picture of the rest.
 */
public final class Renderer {
  /** Waiting this long for a small mesh spares the user a frame of the old one. */
  private static final int PATIENCE_MILLIS = 15;

  /** A stand-in is worth its coarseness where the whole mesh takes longer than this to draw. */
  private static final long SLOW_NANOS = 50_000_000;

  /** All that the backdrop depends on. The plane's grid has no look. */
  private record Sight(Optional<MeshLook> look, Turntable camera, boolean wireframe) {}

  private final TubeLayer tubes = new TubeLayer();
  private final Scenery scenery = new Scenery(tubes);
  private final Backdrop backdrop = new Backdrop();
  private final Runnable wake;
  private @Nullable Sight kept;
  private boolean keptIsRough;
  private boolean slow;
  private boolean behind;

  /** Packs a look, and then gives the step that sends it to OpenGL. */
  private @Nullable CompletableFuture<Runnable> packing;

  /** Takes what to call, from any thread, when a better picture can be drawn. */
  public Renderer(Runnable wake) {
    this.wake = wake;
    ShaderProgram.loadMatcap();
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
  }

  /** Tells whether the last frame showed an earlier mesh or colouring than it was given. */
  public boolean isBehind() {
    return behind;
  }

  /**
   * Draws a frame.
   *
   * @param moving whether the camera is being moved, so that a large mesh may be drawn coarsely
   */
  public void draw(Drawing drawing, Viewpoint pose, Viewport viewport, boolean moving) {
    Turntable camera = Turntable.of(drawing, pose, viewport);
    glViewport(0, 0, viewport.pixelWidth(), viewport.pixelHeight());
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glDisable(GL_BLEND);
    Optional<MeshLook> wanted = MeshLook.of(drawing, camera).filter(any -> !drawing.hasGrid());
    catchUp(wanted);
    behind = wanted.isPresent() && !wanted.equals(scenery.look());
    Optional<MeshLook> look = wanted.flatMap(any -> scenery.look());
    if (look.isPresent()) {
      camera = new Turntable(camera.pose(), viewport, look.get().frame(), camera.orthographic());
    } else if (!drawing.hasGrid()) {
      return;
    }
    keep(new Sight(look, camera, drawing.hasWireframe()), moving);
    // Where a compositor reads the window's alpha, less than 1 would show the desktop.
    glColorMask(true, true, true, false);
    backdrop.show();
    tubes.draw(drawing, camera);
    glColorMask(true, true, true, true);
  }

  private void keep(Sight sight, boolean moving) {
    if (sight.equals(kept) && (moving || !keptIsRough)) {
      return;
    }
    kept = sight;
    keptIsRough = sight.look().isPresent() && moving && slow && scenery.hasStandIn();
    if (sight.look().isEmpty()) {
      backdrop.paint(sight.camera().viewport(), graphPaper(sight.camera()));
      return;
    }
    long start = System.nanoTime();
    scenery.paint(backdrop, sight.camera(), sight.wireframe(), keptIsRough);
    if (scenery.hasStandIn() && !keptIsRough) {
      glFinish();
      slow = System.nanoTime() - start > SLOW_NANOS;
    }
  }

  private static Bitmap graphPaper(Turntable camera) {
    Viewport viewport = camera.viewport();
    double density = viewport.density();
    var image = new Bitmap(viewport.pixelWidth(), viewport.pixelHeight());
    new GraphPaper(camera.overPlane(), false, image.width(), image.height(), density)
        .draw(image, density * ViewArea.LEFT, density * ViewArea.RIGHT, density * ViewArea.BOTTOM);
    return image;
  }

  /** Returns what was just drawn, as {@code 0xAARRGGBB} from the top row down. */
  public static int[] pixels(Viewport viewport) {
    int width = viewport.pixelWidth();
    int height = viewport.pixelHeight();
    int[] upward = new int[width * height];
    glReadPixels(0, 0, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, upward);
    int[] downward = new int[upward.length];
    for (int i = 0; i < upward.length; i++) {
      downward[i] = 0xFF000000 | upward[width * (height - 1 - i / width) + i % width];
    }
    return downward;
  }

  private void catchUp(Optional<MeshLook> wanted) {
    boolean fresh = packing == null && wanted.isPresent() && !wanted.equals(scenery.look());
    if (fresh) {
      packing = CompletableFuture.supplyAsync(() -> scenery.pack(wanted.get()), Threads.executor());
      var unused = packing.whenComplete((upload, failure) -> wake.run());
    }
    if (packing == null || (!fresh && !packing.isDone())) {
      return;
    }
    try {
      packing.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS).run();
      packing = null;
      if (wanted.isPresent() && !wanted.equals(scenery.look())) {
        wake.run();
      }
    } catch (TimeoutException e) {
      // It wakes the window when it is done.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      throw new IllegalStateException("cannot prepare the mesh for OpenGL: " + e.getCause(), e);
    }
  }
}
