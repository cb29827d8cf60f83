package org.geoconic.plugin.find.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.scene.Sketch;

/**
 * Makes a fair curve through a few points of a contour, adding one wherever it strays. A fitted
 * conic spline has fewer, but round a limb's root it can only bend near them, and looks cornered.
 */
final class FairSketch {
  private static final int FIRST_SPANS_OF_A_LOOP = 6;
  private static final int MOST_ROUNDS = 8;

  /** Later levels hardly move a fair curve. */
  private static final int TRIAL_LEVELS = 2;

  /** A curve that is still this many tolerances away when no point can be added is doubtful. */
  private static final double ASTRAY = 4;

  private final MeshSurface surface;
  private final CurveStyle style;
  private final double tolerance;

  /** Those of a loop end with the first again. */
  private final List<MeshPoint> points;

  private final List<Vector3D> positions;
  private final double[] leeways;

  /** Which of the points are control points. */
  private final BitSet chosen = new BitSet();

  private FairSketch(MeshSurface surface, Contour contour, double tolerance) {
    this.surface = surface;
    this.style = CurveStyle.DEFAULT.withScheme("fair").withClosed(contour.closed());
    this.tolerance = tolerance;
    this.points = new ArrayList<>(contour.points());
    if (contour.closed()) {
      startAtOutermost();
    }
    this.positions = points.stream().map(surface::position).toList();
    this.leeways = points.stream().mapToDouble(point -> contour.leeway(point, tolerance)).toArray();
    chooseEvenly(contour.closed() ? FIRST_SPANS_OF_A_LOOP : 2);
  }

  static Sketch<MeshPoint> along(
      MeshSurface surface, Contour contour, double tolerance, Consumer<String> warnings) {
    return new FairSketch(surface, contour, tolerance).refined(warnings);
  }

  private Sketch<MeshPoint> refined(Consumer<String> warnings) {
    double[] misses = misses();
    for (int round = 0; round < MOST_ROUNDS && splitStraying(misses); round++) {
      misses = misses();
    }
    double worst = Arrays.stream(misses).max().orElseThrow();
    if (worst > ASTRAY * tolerance) {
      warnings.accept("the outline strays from the part's border by " + Rounding.text(worst, 3));
    }
    return sketch();
  }

  /** That is often a corner, and no pose or numbering changes it. */
  private void startAtOutermost() {
    Vector3D centre = Vector3D.centroid(points.stream().map(surface::position).toList());
    MeshPoint outermost =
        Collections.max(
            points, Comparator.comparingDouble(point -> surface.position(point).distance(centre)));
    Collections.rotate(points, -points.indexOf(outermost));
    points.add(outermost);
  }

  private void chooseEvenly(int spans) {
    double[] stations = new double[points.size()];
    for (int i = 1; i < stations.length; i++) {
      stations[i] = stations[i - 1] + positions.get(i).distance(positions.get(i - 1));
    }
    int last = stations.length - 1;
    for (int span = 1, i = 0; span < spans; span++) {
      double wanted = stations[last] * span / spans;
      i = Math.min(last, i + 1);
      while (i < last - (spans - span) && stations[i] + stations[i + 1] < 2 * wanted) {
        i++;
      }
      chosen.set(i);
    }
    chosen.set(0);
    chosen.set(last);
  }

  /** Adds a point to the middle half of each span that strays, and tells whether any did. */
  private boolean splitStraying(double[] misses) {
    int[] ends = chosen.stream().toArray();
    Comparator<Integer> byMiss = Comparator.comparingDouble(i -> misses[i]);
    for (int span = 1; span < ends.length; span++) {
      int from = ends[span - 1] + 1;
      int to = ends[span];
      if (IntStream.range(from, to).anyMatch(i -> misses[i] > leeways[i])) {
        int margin = (to - from) / 4;
        IntStream.range(from + margin, to - margin).boxed().max(byMiss).ifPresent(chosen::set);
      }
    }
    return chosen.cardinality() > ends.length;
  }

  /** Returns the distance from each point to the curve as it stands. */
  private double[] misses() {
    List<Vector3D> line =
        sketch().withStyle(style.withLevels(TRIAL_LEVELS)).solve(surface).polyline().stream()
            .map(surface::position)
            .toList();
    return positions.stream().mapToDouble(position -> distance(position, line)).toArray();
  }

  private Sketch<MeshPoint> sketch() {
    int count = chosen.cardinality() - (style.isClosed() ? 1 : 0);
    return new Sketch<>(chosen.stream().limit(count).mapToObj(points::get).toList(), style);
  }

  private static double distance(Vector3D position, List<Vector3D> line) {
    double least = position.distance(line.get(0));
    for (int i = 1; i < line.size(); i++) {
      Vector3D start = line.get(i - 1);
      Vector3D end = line.get(i);
      // Most segments are short and far off, which is quickly seen.
      if (position.distanceSq(end) < 2 * (least * least + start.distanceSq(end))) {
        least = Math.min(least, Segments.distance(position, start, end));
      }
    }
    return least;
  }
}
