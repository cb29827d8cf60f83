package org.geoconic.plugin.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.scene.ScenePoint;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scene.Step;
import org.jspecify.annotations.Nullable;

/**
 * A surface as some cuts have left it, with the latest results that were computed on it. The
 * documents on one surface share one board, so undoing a cut brings the old surface back at once,
 * and no point ever meets a mesh that is not its own. Only the session's lock holder may use it.
 */
final class Board<P> {
  /** The width over the height of what panels at both sides leave free of a wide window. */
  private static final double FREE_ASPECT = 0.95;

  /** Something that was computed for a step: a value, or the reason that there is none. */
  record Result<P, T>(Step<P> step, @Nullable T value, String problem) {}

  final Canvas<P> canvas;
  final List<Step<ScenePoint>> cuts;
  List<Solved<P>> solved = List.of();
  @Nullable Result<P, Regions<P>> regions;
  @Nullable Result<P, Coloring> isolines;
  private TriangleMesh backdrop;
  private Viewpoint home;

  /** Does all that takes long on a large mesh, so call it in the background. */
  Board(Canvas<P> canvas, List<Step<ScenePoint>> cuts, List<P> points) {
    this.canvas = canvas;
    this.cuts = List.copyOf(cuts);
    backdrop = canvas.backdrop(points);
    home = Viewpoint.framing(Drawing.of(backdrop), FREE_ASPECT);
    // The first query builds the mesh's search tree, which the first hover should not wait for.
    canvas.nearest(backdrop.bounds().getMax());
  }

  static <P> List<P> pointsOf(Step<P> step) {
    return step.curves().stream().flatMap(sketch -> sketch.points().stream()).toList();
  }

  /** Returns the mesh, unless the surface is the plane or the sphere. */
  Optional<TriangleMesh> mesh() {
    return canvas instanceof MeshCanvas real ? Optional.of(real.mesh()) : Optional.empty();
  }

  void requireMesh() {
    if (mesh().isEmpty()) {
      throw new IllegalArgumentException("only a mesh can be cut, not the plane or the sphere");
    }
  }

  boolean isPlane() {
    return canvas.dimension() == 2;
  }

  TriangleMesh backdrop() {
    return backdrop;
  }

  /** Returns the view that shows the whole surface. */
  Viewpoint home() {
    return home;
  }

  /** Returns a view of the whole surface from the side where a drawing's points are. */
  static Viewpoint facing(Drawing drawing) {
    return Viewpoint.facing(drawing, FREE_ASPECT);
  }

  /** Enlarges the square that shows the plane, if a point has left it. */
  void makeRoomFor(Step<P> step) {
    if (!isPlane()) {
      return;
    }
    Bounds3D bounds = backdrop.bounds();
    List<P> points = new ArrayList<>(pointsOf(step));
    if (!points.stream().map(canvas.surface()::position).allMatch(bounds::contains)) {
      for (Vector3D corner : List.of(bounds.getMin(), bounds.getMax())) {
        points.add(canvas.nearest(corner));
      }
      backdrop = canvas.backdrop(points);
      home = Viewpoint.framing(Drawing.of(backdrop), FREE_ASPECT);
    }
  }

  boolean hasSolved(Step<P> step) {
    return solved.stream().map(Solved::sketch).toList().equals(step.curves());
  }

  /**
   * Returns what is drawn for a curve, if its edges and weights are numbered as the curve's are.
   */
  Optional<Solved<P>> solvedLike(Document<P> document, int curve) {
    if (curve >= solved.size() || solved.size() != document.curves().size()) {
      return Optional.empty();
    }
    Sketch<P> now = document.curves().get(curve);
    Sketch<P> then = solved.get(curve).sketch();
    boolean alike =
        now.points().size() == then.points().size()
            && now.style().isClosed() == then.style().isClosed()
            && now.style().scheme().equals(then.style().scheme());
    return alike ? Optional.of(solved.get(curve)) : Optional.empty();
  }

  /** Returns the latest attempt at the regions, if it was for these very curves. */
  Optional<Result<P, Regions<P>>> regionsResult(Step<P> step) {
    return Optional.ofNullable(regions)
        .filter(tried -> tried.step().curves().equals(step.curves()));
  }

  Optional<Regions<P>> currentRegions(Step<P> step) {
    return regionsResult(step).map(Result::value);
  }
}
