package org.geoconic.plugin.canvas.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.TriangleMesh;

/** Finds out why some points miss a mesh, by trying the usual mistakes of unit and frame. */
final class Misfit {
  private record Cause(String advice, UnaryOperator<Vector3D> cure) {}

  /**
   * How well points fit.
   *
   * @param distance their mean distance from the mesh
   * @param spread their own size, or one point's distance from the origin
   */
  private record Fit(double distance, double spread) {
    /** Shrinking takes any points near to a mesh at the origin, but does not lower this. */
    double error() {
      return distance == 0 ? 0 : distance / spread;
    }
  }

  private static final List<Cause> CAUSES =
      List.of(
          new Cause(
              "with x and y negated (a flipped frame: RAS for LPS, or the reverse)",
              point -> CoordinateFrame.RAS.convert(point, CoordinateFrame.LPS)),
          new Cause("multiplied by 1000 (metres for millimetres)", point -> point.multiply(1000)),
          new Cause("multiplied by 25.4 (inches for millimetres)", point -> point.multiply(25.4)),
          new Cause("multiplied by 10 (centimetres for millimetres)", point -> point.multiply(10)),
          new Cause("divided by 10 (millimetres for centimetres)", point -> point.multiply(0.1)),
          new Cause("divided by 25.4 (millimetres for inches)", point -> point.multiply(1 / 25.4)),
          new Cause("divided by 1000 (millimetres for metres)", point -> point.multiply(1e-3)),
          new Cause(
              "with y up turned to z up (a turned frame)",
              point -> Vector3D.of(point.getX(), -point.getZ(), point.getY())),
          new Cause(
              "with z up turned to y up (a turned frame)",
              point -> Vector3D.of(point.getX(), point.getZ(), -point.getY())));

  private static final int SAMPLE = 32;
  private static final double THOUSAND = 1000;

  /** Shares of the mesh's diagonal, within which points fit roughly and closely. */
  private static final double ROUGHLY = 0.3;

  private static final double CLOSELY = 0.002;

  /** A cure must bring points this many times nearer to be likely, and to be evident. */
  private static final double LIKELY = 4;

  private static final double EVIDENT = 20;

  private final TriangleMesh mesh;
  private final double size;
  private final List<Vector3D> sample;
  private final Fit asGiven;

  Misfit(TriangleMesh mesh, List<Vector3D> positions) {
    this.mesh = mesh;
    this.size = mesh.bounds().getDiagonal().norm();
    int count = Math.min(SAMPLE, positions.size());
    this.sample =
        IntStream.range(0, count)
            .mapToObj(i -> positions.get((int) ((long) i * positions.size() / count)))
            .toList();
    this.asGiven = fit(UnaryOperator.identity());
  }

  /** Says what would bring points that are far onto the mesh, if anything would. */
  Optional<String> likelyCause() {
    return best(
        fit ->
            fit.distance < ROUGHLY * size
                && LIKELY * fit.distance < asGiven.distance
                && fit.error() < ROUGHLY
                && (fit.spread > asGiven.spread / 2
                    || asGiven.distance > size * FarSnaps.HOVERING));
  }

  /** Says what would make points that are not far fit much better, if anything would. */
  Optional<String> evidentCause() {
    if (sample.stream().distinct().count() < 3) {
      return Optional.empty();
    }
    // Points in metres huddle at the origin, where the mesh may happen to be.
    if (asGiven.spread < size / THOUSAND
        && fit(p -> p.multiply(THOUSAND)).distance < CLOSELY * size) {
      return Optional.of(advice(CAUSES.get(1)));
    }
    return asGiven.distance < CLOSELY * size
        ? Optional.empty()
        : best(fit -> fit.distance < CLOSELY * size && EVIDENT * fit.error() < asGiven.error());
  }

  /**
   * Tells whether the points lie on the mesh, and would leave it or dwindle if they were scaled.
   */
  boolean fitsOnlyUnscaled(double factor) {
    Fit scaled = fit(point -> point.multiply(factor));
    boolean dwindles = factor < 1 && scaled.spread < size / THOUSAND;
    return asGiven.distance < FarSnaps.FROM_FILE * size
        && (dwindles || scaled.error() > LIKELY * asGiven.error() + CLOSELY);
  }

  /** Tells whether the points would lie closely on the mesh if they were scaled. */
  boolean fitsScaled(double factor) {
    Fit scaled = fit(point -> point.multiply(factor));
    return scaled.distance < FarSnaps.STRAY * size
        && scaled.spread > size / THOUSAND
        && scaled.error() < ROUGHLY;
  }

  /** Tells whether scaling takes the points from far away, or from a huddle, onto the mesh. */
  boolean fitsOnlyScaled(double factor) {
    return fitsScaled(factor)
        && (asGiven.spread < size / THOUSAND
            || asGiven.error() > LIKELY * fit(point -> point.multiply(factor)).error() + CLOSELY);
  }

  private Optional<String> best(Predicate<Fit> good) {
    Optional<Cause> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (Cause cause : CAUSES) {
      Fit fit = fit(cause.cure);
      if (good.test(fit) && fit.error() + 1e-6 < least / 2) {
        best = Optional.of(cause);
        least = fit.error();
      }
    }
    return best.map(this::advice);
  }

  private String advice(Cause cause) {
    return (sample.size() == 1 ? "it" : "the points") + " would fit " + cause.advice;
  }

  private Fit fit(UnaryOperator<Vector3D> cure) {
    List<Vector3D> cured = sample.stream().map(cure).toList();
    if (cured.isEmpty() || !cured.stream().allMatch(point -> Double.isFinite(4 * point.normSq()))) {
      return new Fit(Double.POSITIVE_INFINITY, 1);
    }
    double sum = cured.stream().mapToDouble(p -> mesh.position(mesh.nearest(p)).distance(p)).sum();
    double spread = Bounds3D.from(cured).getDiagonal().norm();
    return new Fit(sum / cured.size(), spread > 0 ? spread : cured.get(0).norm());
  }
}
