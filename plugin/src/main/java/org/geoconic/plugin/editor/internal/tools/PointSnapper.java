package org.geoconic.plugin.editor.internal.tools;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.Snap;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.shape.Lines;
import org.geoconic.plugin.editor.internal.shape.MeshFeatures;

/** Finds where a point goes when it is placed or dragged, by what the user snaps to. */
record PointSnapper<P>(Document<P> document, Set<Snap> snaps, Picker<P> picker) {
  private static final double REACH_PIXELS = 8;

  /**
   * A place for a point.
   *
   * @param onto what it snapped to, such as "the border"; "" for nothing
   */
  record Snapped<P>(P point, String onto) {}

  PointSnapper(ToolContext<P> context, Document<P> document, Aim aim) {
    this(document, context.snaps(), new Picker<>(context, aim));
  }

  /**
   * Returns a point of one of some curves, else a place on one if {@code along}, else on the
   * surface.
   */
  Optional<Snapped<P>> onCurves(IntPredicate curves, boolean along) {
    if (!snaps.contains(Snap.POINTS)) {
      return onSurface();
    }
    List<Integer> others =
        IntStream.range(0, document.curves().size())
            .filter(curve -> curves.test(curve) && !document.curves().get(curve).style().isHidden())
            .boxed()
            .toList();
    List<P> points =
        others.stream().flatMap(curve -> document.curves().get(curve).points().stream()).toList();
    return picker
        .nearestHandle(points, point -> point)
        .map(point -> new Snapped<>(point, "another curve's point"))
        .or(() -> picker.hit().filter(hit -> along).flatMap(hit -> onLine(hit, others)))
        .or(this::onSurface);
  }

  /**
   * Returns a place on a border, a crease or a vertex if one is in reach, else the one under the
   * mouse.
   */
  Optional<Snapped<P>> onSurface() {
    Optional<P> hit = picker.hit();
    if (hit.isEmpty()) {
      // The mouse is as likely to be just off a border as just on it.
      return snaps.contains(Snap.BORDERS)
          ? picker.hitBeside(REACH_PIXELS).flatMap(beside -> onFeature(beside, Snap.BORDERS))
          : Optional.empty();
    }
    return Stream.of(Snap.BORDERS, Snap.CREASES, Snap.VERTICES)
        .filter(snaps::contains)
        .flatMap(snap -> onFeature(hit.get(), snap).stream())
        .findFirst()
        .or(() -> Optional.of(new Snapped<>(hit.get(), "")));
  }

  private Optional<Snapped<P>> onLine(P hit, List<Integer> curves) {
    List<List<Vector3D>> lines =
        curves.stream()
            .flatMap(curve -> document.surface().solvedLike(document, curve).stream())
            .flatMap(solved -> solved.line().stream())
            .map(Stroke::points)
            .toList();
    return picker
        .nearestLine(hit, lines, line -> line)
        .map(line -> document.surface().canvas().nearest(Lines.nearest(line, picker.position(hit))))
        .map(point -> new Snapped<>(point, "another curve"));
  }

  @SuppressWarnings("unchecked") // only a mesh has features
  private Optional<Snapped<P>> onFeature(P hit, Snap snap) {
    MeshFeatures features = document.surface().features().orElse(null);
    if (features == null || !(hit instanceof MeshPoint on)) {
      return Optional.empty();
    }
    double reach = REACH_PIXELS * picker.pixelAt(picker.position(hit));
    Optional<MeshPoint> vertex =
        snaps.contains(Snap.VERTICES) ? features.vertexNear(on, reach) : Optional.empty();
    return switch (snap) {
      case BORDERS ->
          features
              .borderNear(on, reach)
              .map(foot -> new Snapped<>((P) along(foot, vertex), "the border"));
      case CREASES ->
          features
              .creaseNear(on, reach)
              .map(foot -> new Snapped<>((P) along(foot, vertex), "a crease"));
      default -> vertex.map(point -> new Snapped<>((P) point, "a vertex"));
    };
  }

  /** Prefers a vertex in reach to a place on an edge, if it is an end of that edge. */
  private MeshPoint along(MeshPoint foot, Optional<MeshPoint> vertex) {
    TriangleMesh mesh = document.surface().mesh().orElseThrow();
    return vertex
        .filter(
            end ->
                IntStream.range(0, 3)
                    .filter(corner -> foot.weight(corner) > 0)
                    .anyMatch(
                        corner ->
                            mesh.vertex(mesh.corner(foot.face(), corner))
                                .equals(mesh.position(end))))
        .orElse(foot);
  }
}
