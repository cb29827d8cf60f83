package org.geoconic.plugin.canvas.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;

/**
 * Chooses a sheet for each point of a curve, by Viterbi's algorithm, as a map is matched to a
 * track. A detour between neighbours has a cost, and so has leaving the nearest sheet. A curve with
 * no detour thus keeps all its nearest points.
 */
final class SheetChoice {
  /** A sheet is about as near if it is within these multiples of a point's and the usual miss. */
  private static final double OWN_MISS = 4;

  private static final double USUAL_MISS = 2;

  /** Where the curve could not exist otherwise, a point may move by this share of a step. */
  private static final double TO_REJOIN = 0.1;

  /** A share of the diagonal: the farthest that another sheet may be beyond the nearest. */
  private static final double WIDEST_GAP = 0.05;

  /** A path this many times as long as a step is no detour. Each further step costs 1. */
  private static final double DIRECT = 1.2;

  /** The cost of leaving the nearest sheet, plus up to 1 the farther off the other is. */
  private static final double TO_MOVE = 0.25;

  private static final double LONG_DETOUR = 3;
  private static final double NO_PATH = 1000;

  /**
   * The cost of a sheet behind the nearest. Only two long detours outweigh it, since a loop round a
   * thin plate has its points on both sides on purpose.
   */
  private static final double THROUGH_WALL = 4;

  /** A curve of more points counts as this many, so that a long stray run can come back. */
  private static final double VOTERS = 12;

  private record Option(MeshPoint point, double cost) {}

  private final MeshSurface surface;
  private final TriangleMesh mesh;
  private final NearbySheets sheets;
  private final List<GivenPoint<MeshPoint>> points;
  private final int links;
  private final double usualMiss;
  private final double usualStep;

  private SheetChoice(MeshSurface surface, List<GivenPoint<MeshPoint>> points, boolean closed) {
    this.surface = surface;
    this.mesh = surface.mesh();
    this.sheets = new NearbySheets(mesh);
    this.points = points;
    this.links = closed ? points.size() : points.size() - 1;
    this.usualMiss = median(points.stream().mapToDouble(GivenPoint::distance));
    this.usualStep =
        median(IntStream.range(0, links).mapToDouble(i -> chord(nearest(i), nearest(i + 1))));
  }

  /** Returns the chosen place of each point. */
  static List<MeshPoint> of(
      MeshSurface surface, List<GivenPoint<MeshPoint>> points, boolean closed) {
    List<MeshPoint> nearest = points.stream().map(GivenPoint::nearest).toList();
    if (points.size() < 2) {
      return nearest;
    }
    var choice = new SheetChoice(surface, points, closed);
    return choice.isOnOneSheet() ? nearest : choice.cheapest();
  }

  private boolean isOnOneSheet() {
    return IntStream.range(0, links).allMatch(i -> sheets.runTogether(nearest(i), nearest(i + 1)));
  }

  private List<MeshPoint> cheapest() {
    boolean torn =
        points.stream().anyMatch(p -> sheets.part(p.nearest()) != sheets.part(nearest(0)));
    List<List<Option>> options = points.stream().map(point -> options(point, torn)).toList();
    var costs = new ArrayList<double[][]>();
    for (int i = 0; i < links; i++) {
      costs.add(linkCosts(options.get(i), options.get((i + 1) % points.size())));
    }
    int[] picks = CheapestChain.through(costs, options.stream().map(SheetChoice::costs).toList());
    return IntStream.range(0, picks.length)
        .mapToObj(i -> options.get(i).get(picks[i]).point)
        .toList();
  }

  private List<Option> options(GivenPoint<MeshPoint> given, boolean torn) {
    Cancellation.check();
    double size = mesh.bounds().getDiagonal().norm();
    double miss = given.distance();
    double asNear = OWN_MISS * miss + USUAL_MISS * usualMiss;
    double reach =
        Math.min(Math.max(asNear, torn ? TO_REJOIN * usualStep : 0), miss + WIDEST_GAP * size);
    var options = new ArrayList<>(List.of(new Option(given.nearest(), 0)));
    if (given.position().isEmpty() || miss > FarSnaps.FROM_FILE * size || reach < 1e-9 * size) {
      return options;
    }
    Vector3D position = given.position().get();
    Vector3D toNearest = mesh.position(given.nearest()).subtract(position);
    List<MeshPoint> found = sheets.around(position, given.nearest(), reach);
    for (MeshPoint other : found.subList(1, found.size())) {
      Vector3D toOther = mesh.position(other).subtract(position);
      boolean samePart = sheets.part(other) == sheets.part(given.nearest());
      boolean behind = samePart && toOther.dot(toNearest) > 0.5 * toOther.norm() * miss;
      double contrast = (toOther.norm() - miss) / (toOther.norm() + miss + Double.MIN_NORMAL);
      double cost = (behind ? THROUGH_WALL : TO_MOVE) + contrast;
      if (!samePart || toOther.norm() <= asNear) {
        options.add(new Option(other, cost * Math.min(1, VOTERS / points.size())));
      }
    }
    return options;
  }

  private double[][] linkCosts(List<Option> from, List<Option> to) {
    double[][] costs = new double[from.size()][to.size()];
    for (int a = 0; a < from.size() && from.size() + to.size() > 2; a++) {
      for (int b = 0; b < to.size(); b++) {
        costs[a][b] = detour(from.get(a).point, to.get(b).point);
      }
    }
    return costs;
  }

  private double detour(MeshPoint a, MeshPoint b) {
    if (sheets.part(a) != sheets.part(b)) {
      return NO_PATH;
    }
    double step = Math.max(chord(a, b), usualStep);
    // A path that leaves this ball is a long detour, and would be slow to find.
    if (!sheets.joinedWithin(a, b, step * (DIRECT + LONG_DETOUR) / 2)) {
      return LONG_DETOUR;
    }
    double steps = step == 0 ? 0 : surface.geodesic(a, b).length() / step;
    return Math.max(0, Math.min(LONG_DETOUR, steps - DIRECT));
  }

  private MeshPoint nearest(int index) {
    return points.get(index % points.size()).nearest();
  }

  private double chord(MeshPoint a, MeshPoint b) {
    return mesh.position(a).distance(mesh.position(b));
  }

  private static double[] costs(List<Option> options) {
    return options.stream().mapToDouble(Option::cost).toArray();
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
