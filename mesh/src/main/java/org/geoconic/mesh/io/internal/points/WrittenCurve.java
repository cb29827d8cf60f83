package org.geoconic.mesh.io.internal.points;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.Metadata;

/**
 * A list of points as a file has it.
 *
 * @param name what the file calls the curve, or ""
 * @param words every point, even a last one that repeats the first
 * @param metadata the frame and the unit of the coordinates, where the file says them
 */
public record WrittenCurve(String name, List<PointWord> words, Closure closure, Metadata metadata) {
  /** What a file says outright about a curve's ends. */
  public enum Closure {
    OPEN,
    CLOSED,
    /** The curve is closed if it repeats its first point. */
    UNSAID;

    public static Closure closedIf(boolean closed) {
      return closed ? CLOSED : UNSAID;
    }
  }

  /** Points within this share of a curve's size are one: 32-bit numbers differ by a tenth of it. */
  static final double SAME_POINT = 1e-6;

  /** With fewer points, a return to the start goes out and back, and encloses nothing. */
  private static final int SMALLEST_LOOP = 3;

  public WrittenCurve {
    words = List.copyOf(words);
  }

  /** Returns the name of a curve that has none, by its place among the curves from 0. */
  public static String defaultName(int index) {
    return "curve-" + (index + 1);
  }

  public boolean isClosed() {
    return closure == Closure.CLOSED
        || (closure == Closure.UNSAID && words.size() > SMALLEST_LOOP && repeatsStart());
  }

  /** Returns the points of this curve if it is closed or open: a loop has its start only once. */
  public List<PointWord> points(boolean closed) {
    return closed && repeatsStart() ? words.subList(0, words.size() - 1) : words;
  }

  /** Converts to a mesh's frame. As in 3D Slicer, a mesh that names no frame is in LPS. */
  public WrittenCurve inFrameOf(Metadata mesh) {
    CoordinateFrame to = mesh.frame().orElse(CoordinateFrame.LPS);
    CoordinateFrame from = metadata.frame().orElse(to);
    return from == to ? this : moved(point -> from.convert(point, to), metadata.withFrame(to));
  }

  /** Returns the factor from this curve's unit to a mesh's, which is 1 unless both are known. */
  public double factorTo(Metadata mesh) {
    return metadata.unit().flatMap(from -> mesh.unit().map(from::in)).orElse(1.0);
  }

  /** Converts to a mesh's unit, if both are known. */
  public WrittenCurve inUnitOf(Metadata mesh) {
    double factor = factorTo(mesh);
    return factor == 1
        ? this
        : moved(point -> point.multiply(factor), metadata.withUnit(mesh.unit().orElseThrow()));
  }

  private WrittenCurve moved(UnaryOperator<Vector3D> move, Metadata now) {
    List<PointWord> moved =
        words.stream().map(word -> word.position().map(move).map(word::at).orElse(word)).toList();
    return new WrittenCurve(name, moved, closure, now);
  }

  private boolean repeatsStart() {
    if (words.size() < 2) {
      return false;
    }
    PointWord last = words.get(words.size() - 1);
    Optional<Vector3D> start = words.get(0).position();
    Optional<Vector3D> end = last.position();
    if (start.isEmpty() || end.isEmpty()) {
      return words.get(0).text().equals(last.text());
    }
    double gap = start.get().distance(end.get());
    return gap == 0
        || words.stream()
            .flatMap(word -> word.position().stream())
            .anyMatch(point -> gap <= SAME_POINT * point.distance(start.get()));
  }
}
