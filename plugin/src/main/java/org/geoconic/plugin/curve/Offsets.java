package org.geoconic.plugin.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.curve.internal.contour.Contours;
import org.geoconic.plugin.curve.internal.contour.Flank;
import org.geoconic.plugin.curve.internal.offset.Vicinity;
import org.geoconic.plugin.scheme.Polygon;

/**
 * The curves at given distances from a curve, measured along the plane, the sphere or a mesh.
 * Immutable.
 *
 * <p>A positive distance grows the smaller side of a loop. Of an open curve, or a loop that divides
 * nothing, it is to the left. An offset runs the same way as its parent. It rounds outer corners
 * and trims inner ones, and where it must it splits, ends at a border or vanishes, with a warning.
 * Each piece is a curve of the scheme {@code polygon}, within 0.5% of the distance, with a name
 * such as "rim offset 2".
 *
 * <p>On a mesh, the offsets of a curve that was built {@linkplain Curves#reusing reusing} or
 * {@linkplain Curves#continuing continuing} another take the unchanged stretches from that one's
 * offsets. The result is the same as without them.
 *
 * @param <P> a point on the surface
 */
public final class Offsets<P> {
  /** The least distance, as a share of the curve's length; the work grows with its inverse. */
  private static final double SMALLEST = 1e-5;

  /** Beyond this many lengths of the curve, rounding error hides its sides. */
  private static final double LARGEST = 1e6;

  private final List<Curve<P>> curves = new ArrayList<>();
  private final List<Double> distances = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private Offsets(Curve<P> parent, List<Double> wanted) {
    wanted.forEach(distance -> check(parent, distance));
    Vicinity<P> vicinity = null;
    boolean positiveIsLeft = true;
    for (double distance : wanted) {
      if (distance == 0) {
        curves.add(parent);
        distances.add(0.0);
        continue;
      }
      if (vicinity == null) {
        vicinity = Vicinity.of(parent, parent.memo().lastSpans());
        positiveIsLeft = !parent.isClosed() || !vicinity.isSmallerOnLeft();
      }
      double reach = Math.abs(distance);
      Flank flank = (distance > 0) == positiveIsLeft ? Flank.LEFT : Flank.RIGHT;
      add(parent, distance, new Contours<>(parent.surface(), vicinity.tiles(reach), reach, flank));
    }
  }

  /**
   * Returns what a curve stands for: its offset at each distance {@linkplain CurveStyle#offsets in
   * its style}, which by default is just the curve. It throws as {@link #of(Curve, double)} does.
   */
  public static <P> Offsets<P> of(Curve<P> curve) {
    return new Offsets<>(curve, curve.style().offsets());
  }

  /**
   * Returns the offset at one distance; at 0 that is the curve itself.
   *
   * @throws IllegalArgumentException if the curve has no length or is on a surface of another kind,
   *     or the distance is not 0 and not between 1e-5 and 1e6 times the curve's length in size
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static <P> Offsets<P> of(Curve<P> curve, double distance) {
    return new Offsets<>(curve, List.of(Showing.requireOffset(distance)));
  }

  /** Returns the curves in the order of their distances, and of each distance the longest first. */
  public List<Curve<P>> curves() {
    return List.copyOf(curves);
  }

  /** Returns the distance of each of the {@link #curves}. */
  public List<Double> distances() {
    return List.copyOf(distances);
  }

  /** Returns a line for each offset that split, broke off or vanished; not the parent's own. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public String toString() {
    return "Offsets[%s]".formatted(Rounding.count(curves.size(), "curve"));
  }

  private static void check(Curve<?> parent, double distance) {
    double length = parent.length();
    if (distance != 0 && length == 0) {
      throw new IllegalArgumentException("a curve without length has no offset");
    }
    double size = Math.abs(distance);
    if (distance != 0 && (size < SMALLEST * length || size > LARGEST * length)) {
      throw new IllegalArgumentException(
          "an offset of a curve %s long must be 0, or from %s to %s in size, not %s"
              .formatted(
                  Rounding.text(length, 4),
                  Rounding.text(SMALLEST * length, 2),
                  Rounding.text(LARGEST * length, 2),
                  distance));
    }
  }

  /** Its thousands of sides each lie in one triangle, so none is worth routing or remembering. */
  private static <P> Curve<P> polygon(Surface<P> surface, List<P> points, CurveStyle style) {
    int count = points.size();
    List<Geodesic<P>> sides =
        Parallel.gather(
            style.isClosed() ? count : count - 1,
            (found, i) -> found.add(surface.geodesic(points.get(i), points.get((i + 1) % count))));
    var memo = new MemoSurface<>(surface, null);
    memo.seal();
    var control = Polygon.of(memo, sides, style.isClosed());
    var refined = Refiner.refine(surface, MarkedPolygon.of(surface, control, style), style);
    return new Curve<>(surface, memo, style, control, control, refined);
  }

  private void add(Curve<P> parent, double distance, Contours<P> contours) {
    String name = (parent.style().name() + " offset " + Rounding.text(distance, 6)).strip();
    CurveStyle style =
        CurveStyle.DEFAULT.withScheme("polygon").withDenseLimit(false).withName(name);
    List<Contours.Line<P>> lines = contours.lines();
    lines.stream()
        .map(line -> polygon(parent.surface(), line.points(), style.withClosed(line.closed())))
        .sorted(Comparator.comparingDouble(curve -> -curve.length()))
        .forEachOrdered(curves::add);
    lines.forEach(line -> distances.add(distance));

    String offset = "the offset by " + Rounding.text(distance, 6);
    if (lines.isEmpty()) {
      warnings.add(offset + " vanishes: nothing on that side is so far from the curve");
    } else if (lines.size() > 1) {
      warnings.add(offset + " splits into " + lines.size() + " curves");
    }
    if (parent.isClosed() && lines.stream().anyMatch(Contours.Line::meetsBorder)) {
      warnings.add(offset + " ends at a border of the mesh");
    }
    if (contours.isTorn()) {
      warnings.add(offset + " has a gap where the triangles are too thin to measure it");
    } else if (parent.isClosed()
        && lines.stream().anyMatch(line -> !line.closed() && !line.meetsBorder())) {
      warnings.add(offset + " is not closed: it ends where the curve's other side is as near");
    }
  }
}
