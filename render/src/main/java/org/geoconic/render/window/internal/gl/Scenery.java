package org.geoconic.render.window.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.drawing.internal.FeatureEdges;
import org.geoconic.render.picture.internal.raster.GroundShadow;
import org.jspecify.annotations.Nullable;

/**
 * The mesh with its shadow, feature edges and ghost, on the graphics card in full and as a
 * stand-in.
 */
final class Scenery {
  private static final int[] NOTHING = {};

  /** The mesh and the ghost at one level of detail. */
  private static final class Detail {
    final MeshLayer mesh = new MeshLayer();
    final GhostLayer ghost = new GhostLayer();
    int[] faces = NOTHING;
  }

  private final Detail fine = new Detail();
  private final Detail coarse = new Detail();
  private final ShadowLayer shadow = new ShadowLayer();
  private final TubeLayer tubes;
  private int[] edges = NOTHING;
  private boolean hasStandIn;
  private @Nullable MeshLook look;

  Scenery(TubeLayer tubes) {
    this.tubes = tubes;
  }

  Optional<MeshLook> look() {
    return Optional.ofNullable(look);
  }

  boolean hasStandIn() {
    return hasStandIn;
  }

  /**
   * Packs what another look changes, on any thread, and returns the step that sends it to OpenGL.
   * That step must run before the next call.
   */
  Runnable pack(MeshLook next) {
    List<Runnable> uploads = new ArrayList<>();
    MeshLook last = next.hasShapeOf(look) ? look : null;
    if (last == null) {
      packShapes(next, uploads);
    } else if (!last.coloring().equals(next.coloring())) {
      uploads.add(packPaint(fine, fine.faces, next));
      uploads.add(packPaint(coarse, coarse.faces, next));
    }
    if (last == null || !last.up().equals(next.up())) {
      GroundShadow cast = GroundShadow.under(next.meshes(), next.up());
      uploads.add(() -> shadow.set(cast));
    }
    if (last == null || last.edges() != next.edges()) {
      List<Stroke> strokes = next.edges() ? FeatureEdges.of(next.mesh()) : List.of();
      int[] segments = TubeLayer.segments(strokes, stroke -> 0, next.frame());
      uploads.add(() -> edges = segments);
    }
    return () -> {
      uploads.forEach(Runnable::run);
      look = next;
    };
  }

  void paint(Backdrop backdrop, Turntable camera, boolean wireframe, boolean roughly) {
    Detail detail = roughly ? coarse : fine;
    backdrop.paint(
        camera.viewport(),
        () -> {
          glDisable(GL_DEPTH_TEST);
          shadow.draw(camera);
          glEnable(GL_DEPTH_TEST);
          detail.mesh.draw(camera, wireframe && !roughly);
        },
        () -> {
          tubes.drawUnder(edges, camera);
          detail.ghost.draw(camera);
        });
  }

  private void packShapes(MeshLook next, List<Runnable> uploads) {
    boolean large =
        next.meshes().stream().mapToInt(TriangleMesh::faceCount).sum() >= StandIn.FEWEST_FACES;
    MeshShape whole = MeshShape.of(next.mesh(), next.frame());
    MeshShape ghost =
        next.ghost().map(mesh -> MeshShape.of(mesh, next.frame())).orElse(MeshShape.EMPTY);
    packDetail(fine, whole, ghost, next, uploads);
    packDetail(
        coarse,
        large ? StandIn.of(next.mesh(), whole, next.frame()) : MeshShape.EMPTY,
        next.ghost()
            .filter(any -> large)
            .map(mesh -> StandIn.of(mesh, ghost, next.frame()))
            .orElse(MeshShape.EMPTY),
        next,
        uploads);
    uploads.add(() -> hasStandIn = large);
  }

  private static void packDetail(
      Detail detail, MeshShape mesh, MeshShape ghost, MeshLook next, List<Runnable> uploads) {
    uploads.add(
        () -> {
          detail.faces = mesh.faces;
          detail.mesh.shape(mesh.words);
          detail.ghost.shape(ghost.words);
        });
    uploads.add(packPaint(detail, mesh.faces, next));
  }

  private static Runnable packPaint(Detail detail, int[] faces, MeshLook next) {
    var paint = new MeshPaint(next.mesh(), faces, next.coloring());
    return () -> detail.mesh.paint(paint);
  }
}
