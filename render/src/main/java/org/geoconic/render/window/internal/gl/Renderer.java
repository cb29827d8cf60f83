package org.geoconic.render.window.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Threads;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.render.window.internal.display.Viewport;
import org.jspecify.annotations.Nullable;

/**
 * Draws a {@link Drawing} with OpenGL. A new mesh or colouring is packed in the background, and the
 * one before it stays in view meanwhile.
 */
public final class Renderer {
  /** Waiting this long for a small mesh spares the user a frame of the old one. */
  private static final int PATIENCE_MILLIS = 15;

  private static final int[] SAME_SHAPE = {};

  private record Look(TriangleMesh mesh, Coloring coloring) {}

  private final MeshLayer meshLayer = new MeshLayer();
  private final ShadowLayer shadowLayer = new ShadowLayer();
  private final TubeLayer tubeLayer = new TubeLayer();
  private final Runnable wake;
  private @Nullable Look shown;
  private @Nullable Vector3D shadowUp;

  /** Packs a look, and then gives the step that sends it to OpenGL. */
  private @Nullable CompletableFuture<Runnable> packing;

  /** Takes what to call, from any thread, when a better picture can be drawn. */
  public Renderer(Runnable wake) {
    this.wake = wake;
    ShaderProgram.loadMatcap();
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
  }

  public boolean isBehind() {
    return packing != null;
  }

  public void draw(Drawing drawing, Viewpoint pose, Viewport viewport) {
    TriangleMesh mesh = drawing.mesh().orElse(null);
    if (mesh != null) {
      catchUp(new Look(mesh, drawing.coloring()));
    }
    Look look = mesh == null ? null : shown;
    if (look != null && !pose.up().equals(shadowUp)) {
      shadowUp = pose.up();
      shadowLayer.cast(look.mesh(), meshLayer, pose.up());
    }
    glViewport(0, 0, viewport.pixelWidth(), viewport.pixelHeight());
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    if (look == null) {
      return;
    }
    var camera = new Turntable(pose, viewport, BoundingBall.of(look.mesh()));
    // Where a compositor reads the window's alpha, less than 1 would show the desktop.
    glColorMask(true, true, true, false);
    glDisable(GL_DEPTH_TEST);
    shadowLayer.draw(camera);
    glDisable(GL_BLEND);
    glEnable(GL_DEPTH_TEST);
    meshLayer.draw(camera, drawing.hasWireframe());
    tubeLayer.draw(drawing, camera);
    glColorMask(true, true, true, true);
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

  private void catchUp(Look wanted) {
    if (packing == null && !wanted.equals(shown)) {
      boolean sameMesh = shown != null && shown.mesh().equals(wanted.mesh());
      packing = CompletableFuture.supplyAsync(() -> pack(wanted, sameMesh), Threads.executor());
      var unused = packing.whenComplete((upload, failure) -> wake.run());
    }
    if (packing == null) {
      return;
    }
    try {
      packing.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS).run();
      packing = null;
      if (!wanted.equals(shown)) {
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

  private Runnable pack(Look look, boolean sameMesh) {
    int[] shape = sameMesh ? SAME_SHAPE : MeshShape.pack(look.mesh());
    var paint = new MeshPaint(look.mesh(), look.coloring());
    return () -> {
      if (!sameMesh) {
        meshLayer.shape(shape);
        shadowUp = null;
      }
      meshLayer.paint(paint);
      shown = look;
    };
  }
}
