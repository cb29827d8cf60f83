package org.geoconic.plugin.curve;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Stage;

/** Refines each stage of a curve until the style says to stop. */
final class Refiner<P> {
  /** As a share of a stage's mean side at level 0: on a circle, turns of under 3 degrees. */
  private static final double DEFAULT_TOLERANCE = 2.5e-4;

  /**
   * Corners, borders and cone points never flatten, so the default gives up at about this many
   * vertices, though never before the first of these levels or after the second.
   */
  private static final int DEFAULT_MAX_VERTICES = 1024;

  private static final int DEFAULT_LEVELS_FROM = 6;
  private static final int DEFAULT_LEVELS_TO = 8;

  /** A tolerance that cannot be met is given up at about this many vertices. */
  private static final int ADAPTIVE_MAX_VERTICES = Curves.MAX_VERTICES / 4;

  /** So many points were not clicked. They get the larger of the two counts of vertices below. */
  private static final int DENSE_POINTS = 128;

  private static final int DENSE_VERTICES = 2048;
  private static final int VERTICES_PER_TRIANGLE = 16;

  /** An error of this share of a control edge shows as a kink. */
  private static final double ROUGH = 0.05;

  /** What is kept of a finished stage, which may hold far more than its polygon. */
  record Piece<P>(Polygon<P> polygon, int curvatureStride, boolean startsSharp) {
    Piece<P> startingSharp() {
      return new Piece<>(polygon, curvatureStride, true);
    }
  }

  /** The pieces in order, the deepest level among them, and what the user should know. */
  record Result<P>(List<Piece<P>> pieces, int levels, List<String> warnings) {}

  private final CurveStyle style;
  private final int maxLevels;

  /** Whether a warning may depend on the error at the last level, which is costly to measure. */
  private final boolean judgesLastLevel;

  private final double tolerance;
  private final List<Piece<P>> finished = new ArrayList<>();
  private int deepest;
  private double worstError;

  private Refiner(Stage<P> start, CurveStyle style, int maxLevels, boolean judgesLastLevel) {
    Polygon<P> polygon = start.polygon();
    this.style = style;
    this.maxLevels = maxLevels;
    this.judgesLastLevel = judgesLastLevel;
    // Relative to this stage alone, so that an arc does not change when a distant point moves.
    this.tolerance =
        style.tolerance().orElse(DEFAULT_TOLERANCE * polygon.length() / polygon.sideCount());
    descend(start, 0);
  }

  static <P> Result<P> refine(Surface<P> surface, MarkedPolygon<P> marked, CurveStyle style) {
    List<Stage<P>> starts = marked.runs().stream().flatMap(run -> run.stages().stream()).toList();
    int sides = starts.stream().mapToInt(stage -> stage.polygon().sideCount()).sum();
    checkSize(sides, style);
    int wanted = wantedLevels(sides, style);
    int shown =
        style.hasDenseLimit() && isDefault(style)
            ? levelsShown(surface, marked.control(), sides)
            : wanted;
    int affordable = style.levels().orElse(levelsWithin(ADAPTIVE_MAX_VERTICES, sides));
    int maxLevels = Math.min(wanted, Math.min(shown, affordable));
    boolean judged = style.tolerance().isPresent() || maxLevels < wanted;
    List<Refiner<P>> refiners =
        Parallel.map(starts.size(), i -> new Refiner<>(starts.get(i), style, maxLevels, judged));

    List<Piece<P>> pieces = new ArrayList<>();
    Iterator<Refiner<P>> inOrder = refiners.iterator();
    for (CurveRun<P> run : marked.runs()) {
      List<Piece<P>> own = new ArrayList<>();
      run.stages().forEach(stage -> own.addAll(inOrder.next().finished));
      pieces.addAll(run.complete(marked.control(), own));
    }
    int levels = refiners.stream().mapToInt(each -> each.deepest).max().orElse(0);
    double error = refiners.stream().mapToDouble(each -> each.worstError).max().orElse(0);
    List<String> warnings = new ArrayList<>(marked.warnings());
    if (pieces.stream().anyMatch(piece -> piece.polygon().metBorder())) {
      warnings.add(style.scheme() + " would leave the mesh, so the curve was held at the border");
    }
    if (error > style.tolerance().orElse(Double.POSITIVE_INFINITY)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the tolerance was not reached: after %d levels the error is still about %.2g",
              levels,
              error));
    }
    Polygon<P> control = marked.control();
    if (isDefault(style)
        && maxLevels < wanted
        && refiners.stream().anyMatch(each -> each.worstError > each.tolerance)) {
      if (affordable < shown) {
        warnings.add(
            "the limit of %s vertices lowered the levels from %s to %s"
                .formatted(ADAPTIVE_MAX_VERTICES, wanted, maxLevels));
      } else if (error > ROUGH * control.length() / control.sideCount()) {
        warnings.add(
            "the %s points are rough at a finer scale than the mesh can show, so the levels were lowered from %s to %s; fit a curve to them to smooth it"
                .formatted(control.vertexCount(), wanted, maxLevels));
      }
    }
    return new Result<>(List.copyOf(pieces), levels, List.copyOf(warnings));
  }

  /** Refuses a fixed number of levels that would double that many sides too often. */
  private static void checkSize(int sides, CurveStyle style) {
    int levels = style.levels().orElse(0);
    if ((long) sides << levels > Curves.MAX_VERTICES) {
      throw new IllegalArgumentException(
          "%s levels would give this curve %s vertices, but the limit is %s; use %s"
              .formatted(
                  levels,
                  (long) sides << levels,
                  Curves.MAX_VERTICES,
                  sides > Curves.MAX_VERTICES
                      ? "fewer points"
                      : "at most " + levelsWithin(Curves.MAX_VERTICES, sides) + " levels"));
    }
  }

  private static boolean isDefault(CurveStyle style) {
    return style.levels().isEmpty() && style.tolerance().isEmpty();
  }

  /**
   * Returns the levels beyond which the sides of a dense curve are far smaller than the triangles.
   */
  private static <P> int levelsShown(Surface<P> surface, Polygon<P> control, int sides) {
    if (control.vertexCount() < DENSE_POINTS || !(surface instanceof MeshSurface mesh)) {
      return CurveStyle.MAX_LEVELS;
    }
    double triangles = 0;
    for (Geodesic<P> side : control.sides()) {
      double area = mesh.mesh().area(((MeshPoint) side.start()).face());
      triangles += area > 0 ? side.length() / Math.sqrt(2 * area) : 0;
    }
    return levelsWithin((int) Math.max(DENSE_VERTICES, VERTICES_PER_TRIANGLE * triangles), sides);
  }

  private static int wantedLevels(int sides, CurveStyle style) {
    int visible =
        Math.max(
            DEFAULT_LEVELS_FROM,
            Math.min(DEFAULT_LEVELS_TO, levelsWithin(DEFAULT_MAX_VERTICES, sides)));
    return style.levels().orElse(style.tolerance().isPresent() ? CurveStyle.MAX_LEVELS : visible);
  }

  private static int levelsWithin(int vertices, int sides) {
    return Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.max(1, vertices / sides)));
  }

  private void descend(Stage<P> stage, int level) {
    Cancellation.check();
    boolean adaptive = style.levels().isEmpty();
    double error = adaptive && (level < maxLevels || judgesLastLevel) ? stage.error() : 0;
    boolean done = level == maxLevels || (adaptive && error <= tolerance);
    List<Stage<P>> next = done ? List.of() : stage.refine();
    if (next.isEmpty()) {
      finished.add(new Piece<>(stage.polygon(), stage.curvatureStride(), false));
      deepest = Math.max(deepest, level);
      worstError = Math.max(worstError, error);
    }
    for (Stage<P> part : next) {
      descend(part, level + 1);
    }
  }
}
