package org.geoconic.plugin.canvas;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoconic.mesh.io.PointFiles.Pair;
import org.geoconic.mesh.io.Polylines;
import org.geoconic.plugin.canvas.internal.GivenCurve;
import org.geoconic.plugin.canvas.internal.GivenPoint;
import org.geoconic.plugin.canvas.internal.Placing;

/**
 * Puts the points of files, and typed ones, on a canvas. It converts them into a mesh's frame and
 * unit, and warns of any that lie far from the surface. Where a curve's point is about as near to
 * another sheet, such as the other side of a thin wall, its neighbours decide. Immutable.
 *
 * <p>A <em>word</em> is a point as {@link Canvas#parse} reads it, or {@code @FILE}.
 *
 * @param <P> a point on the surface
 */
public final class Placer<P> {
  private final Canvas<P> canvas;

  private Placer(Canvas<P> canvas) {
    this.canvas = canvas;
  }

  /** Returns the placer for a canvas. */
  public static <P> Placer<P> on(Canvas<P> canvas) {
    return new Placer<>(canvas);
  }

  /**
   * Returns the extensions of files of curves, without the first dot. The content decides, though.
   */
  public static List<String> extensions() {
    Stream<String> readOnly = Stream.of("fcsv", "pp", "pts", "tsv", "txt", "vtp", "xyz");
    return Stream.concat(Polylines.extensions().stream(), readOnly).distinct().sorted().toList();
  }

  /**
   * Places the curves of a file: one at least, each closed if the file says so.
   *
   * @throws IOException if the file is bad, has no points, or names one that the surface lacks
   */
  public Placement<PlacedCurve<P>> curves(Path file) throws IOException {
    return curves(List.of("@" + file), false);
  }

  /**
   * Places the curve through some words. If they are all files, and one holds a loop or several
   * curves, every curve stays one of its own.
   *
   * @param closed whether to close all curves, and not just those that their files close
   * @throws IllegalArgumentException if a typed word is no point, or stands beside such a file
   * @throws IOException as {@link #curves(Path)} does
   */
  public Placement<PlacedCurve<P>> curves(List<String> words, boolean closed) throws IOException {
    var placing = new Placing<>(canvas);
    var parts = new ArrayList<GivenCurve<P>>();
    boolean typed = false;
    String whole = "";
    for (String word : words) {
      List<GivenCurve<P>> curves = placing.curves(word, closed && words.size() == 1);
      parts.addAll(curves);
      typed |= !Placing.isFile(word);
      whole = Placing.isFile(word) && (curves.size() > 1 || curves.get(0).closed()) ? word : whole;
    }
    if (typed && !whole.isEmpty()) {
      throw new IllegalArgumentException(
          whole + " holds a loop or several curves, which other points cannot continue");
    }
    List<GivenCurve<P>> curves = whole.isEmpty() ? List.of(GivenCurve.joined(parts)) : parts;
    var placed = new ArrayList<PlacedCurve<P>>();
    for (GivenCurve<P> curve : curves) {
      boolean loop = closed || curve.closed();
      placed.add(new PlacedCurve<>(curve.name(), placing.along(curve.points(), loop), loop));
    }
    return new Placement<>(placed, placing.warnings());
  }

  /**
   * Places each point of some words on its own, at the nearest point of the surface.
   *
   * @throws IllegalArgumentException if a typed word is no point
   * @throws IOException as {@link #curves(Path)} does
   */
  public Placement<P> points(List<String> words) throws IOException {
    var placing = new Placing<>(canvas);
    var points = new ArrayList<P>();
    for (String word : words) {
      placing.points(word).forEach(point -> points.add(point.nearest()));
    }
    return new Placement<>(points, placing.warnings());
  }

  /**
   * Places the two points on each line of a table.
   *
   * @throws IOException as {@link #curves(Path)} does
   */
  public Placement<Pair<P>> pairs(Path file) throws IOException {
    var placing = new Placing<>(canvas);
    List<GivenPoint<P>> ends = placing.pairs(file);
    List<Pair<P>> pairs =
        IntStream.range(0, ends.size() / 2)
            .mapToObj(i -> new Pair<>(ends.get(2 * i).nearest(), ends.get(2 * i + 1).nearest()))
            .toList();
    return new Placement<>(pairs, placing.warnings());
  }
}
