package org.geoconic.plugin.canvas.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;

/** Tells when points lie too far from a surface. Limits are shares of a mesh's diagonal. */
final class FarSnaps {
  /** Points in a file were mostly measured or picked. */
  static final double FROM_FILE = 0.08;

  /** Typed points are rough guesses. */
  private static final double TYPED = 0.3;

  /** Several typed points at about one height were aimed at the surface from outside. */
  static final double HOVERING = 0.4;

  private static final double ONE_HEIGHT = 1.25;

  /** A point is also far if it is this far, and many times as far as most others. */
  static final double STRAY = 0.02;

  private static final double TIMES_OTHERS = 20;
  private static final int FEWEST_TO_COMPARE = 4;
  private static final int DIGITS = 3;

  private FarSnaps() {}

  /** Returns at most one warning for the points of one file, or for typed ones. */
  static <P> Optional<String> warning(Canvas<P> canvas, List<GivenPoint<P>> given) {
    List<GivenPoint<P>> points =
        given.stream()
            .filter(point -> point.position().isPresent())
            .sorted(Comparator.comparingDouble(point -> -point.distance()))
            .toList();
    List<Vector3D> positions = given.stream().flatMap(p -> p.position().stream()).toList();
    if (points.isEmpty()) {
      return Optional.empty();
    }
    if (!(canvas instanceof MeshCanvas mesh)) {
      // On the sphere, a position is a direction, and its length means nothing.
      double size = Bounds3D.from(positions).getDiagonal().norm();
      boolean off =
          canvas.dimension() == 2 && points.size() > 1 && points.get(0).distance() > TYPED * size;
      return off ? Optional.of(far(points, TYPED * size, "the plane z = 0")) : Optional.empty();
    }
    double size = mesh.mesh().bounds().getDiagonal().norm();
    double limit = limit(points, size);
    var misfit = new Misfit(mesh.mesh(), positions);
    if (points.get(0).distance() > limit) {
      String surface = "the mesh, which is " + Rounding.text(size, DIGITS) + " across";
      String cause =
          misfit.likelyCause().orElse("check the coordinates, their unit and their frame");
      return Optional.of(far(points, limit, surface) + "; " + cause);
    }
    GivenPoint<P> farthest = points.get(0);
    return misfit
        .evidentCause()
        .map(
            cause ->
                "%s is %s from the mesh, but %s"
                    .formatted(farthest.name(), Rounding.text(farthest.distance(), DIGITS), cause));
  }

  private static <P> double limit(List<GivenPoint<P>> farthestFirst, double size) {
    int count = farthestFirst.size();
    GivenPoint<P> farthest = farthestFirst.get(0);
    boolean hovering =
        count > 1 && farthest.distance() < ONE_HEIGHT * farthestFirst.get(count - 1).distance();
    double limit = size * (!farthest.isTyped() ? FROM_FILE : hovering ? HOVERING : TYPED);
    double usual = farthestFirst.get((count - 1) / 2).distance();
    return count < FEWEST_TO_COMPARE
        ? limit
        : Math.min(limit, Math.max(STRAY * size, TIMES_OTHERS * usual));
  }

  private static <P> String far(List<GivenPoint<P>> farthestFirst, double limit, String surface) {
    GivenPoint<P> farthest = farthestFirst.get(0);
    String distance = Rounding.text(farthest.distance(), DIGITS);
    long count = farthestFirst.stream().filter(point -> point.distance() > limit).count();
    return count == 1
        ? "%s is %s from %s".formatted(farthest.name(), distance, surface)
        : "%s of %s points are far from %s: %s is %s away"
            .formatted(count, farthestFirst.size(), surface, farthest.name(), distance);
  }
}
