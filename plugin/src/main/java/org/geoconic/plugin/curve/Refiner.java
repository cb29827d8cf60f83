package org.geoconic.plugin.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Stage;

/** Refines each stage of a curve until the style says to stop. */
final class Refiner<P> {
  /** As a share of a stage's mean side at level 0: it leaves turns of 3 degrees at the most. */
  private static final double DEFAULT_TOLERANCE = 2.5e-4;

  /** Corners, borders and cone points never flatten, and no eye can tell beyond this level. */
  private static final int DEFAULT_MAX_LEVELS = 7;

  /** A tolerance that cannot be met is given up at about this many vertices. */
  private static final int ADAPTIVE_MAX_VERTICES = Curves.MAX_VERTICES / 4;

  /** The finished stages in order, the deepest level among them, and what the user should know. */
  record Result<P>(List<Stage<P>> stages, int levels, List<String> warnings) {}

  private final CurveStyle style;
  private final int maxLevels;
  private final double tolerance;
  private final List<Stage<P>> finished = new ArrayList<>();
  private int deepest;
  private double worstError;

  private Refiner(Stage<P> start, CurveStyle style, int maxLevels) {
    Polygon<P> polygon = start.polygon();
    this.style = style;
    this.maxLevels = maxLevels;
    // Relative to this stage alone, so that an arc does not change when a distant point moves.
    this.tolerance =
        style.tolerance().orElse(DEFAULT_TOLERANCE * polygon.length() / polygon.sideCount());
    descend(start, 0);
  }

  static <P> Result<P> refine(Polygon<P> control, CurveStyle style) {
    List<Stage<P>> starts = style.scheme().start(control, style.arguments());
    int sides = starts.stream().mapToInt(stage -> stage.polygon().sideCount()).sum();
    checkSize(sides, style);
    int maxLevels = maxLevels(sides, style);
    List<Refiner<P>> runs =
        Parallel.map(starts.size(), i -> new Refiner<>(starts.get(i), style, maxLevels));

    List<Stage<P>> stages = runs.stream().flatMap(run -> run.finished.stream()).toList();
    int levels = runs.stream().mapToInt(run -> run.deepest).max().orElse(0);
    double error = runs.stream().mapToDouble(run -> run.worstError).max().orElse(0);
    List<String> warnings = new ArrayList<>();
    if (stages.stream().anyMatch(stage -> stage.polygon().metBorder())) {
      warnings.add(style.scheme() + " would leave the mesh here, so it was stopped at the border");
    }
    if (error > style.tolerance().orElse(Double.POSITIVE_INFINITY)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the tolerance was not reached: after %d levels the error is still about %.2g",
              levels,
              error));
    }
    return new Result<>(stages, levels, List.copyOf(warnings));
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

  private static int maxLevels(int sides, CurveStyle style) {
    int affordable = levelsWithin(ADAPTIVE_MAX_VERTICES, sides);
    return style
        .levels()
        .orElse(
            style.tolerance().isPresent() ? affordable : Math.min(affordable, DEFAULT_MAX_LEVELS));
  }

  private static int levelsWithin(int vertices, int sides) {
    return Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.max(1, vertices / sides)));
  }

  private void descend(Stage<P> stage, int level) {
    Parallel.checkCancelled();
    boolean adaptive = style.levels().isEmpty();
    double error = adaptive ? stage.error() : 0;
    boolean done = level == maxLevels || (adaptive && error <= tolerance);
    List<Stage<P>> next = done ? List.of() : stage.refine();
    if (next.isEmpty()) {
      finished.add(stage);
      deepest = Math.max(deepest, level);
      worstError = Math.max(worstError, error);
    }
    for (Stage<P> part : next) {
      descend(part, level + 1);
    }
  }
}
