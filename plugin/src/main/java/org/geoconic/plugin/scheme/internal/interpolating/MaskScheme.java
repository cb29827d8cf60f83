package org.geoconic.plugin.scheme.internal.interpolating;

import java.util.List;
import java.util.function.IntFunction;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.PointCounts;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.Stage;
import org.geoconic.plugin.scheme.internal.Intervals;
import org.geoconic.plugin.scheme.internal.Knots;

/** The step that the interpolating schemes share: keep every point, and insert one by a rule. */
abstract class MaskScheme extends Scheme {
  static final Parameter PREPARE =
      Parameter.integer(
          "prepare", "Catmull-Rom steps to take first, for very uneven points", 0, 0, 20);
  static final Parameter PREPARE_INSERTION =
      Parameter.choice("insertion", "where those steps put new knots", "midpoint", "equalizing");

  MaskScheme(
      String name, Family family, String smoothness, String summary, Parameter... parameters) {
    super(name, family, smoothness, summary, parameters);
  }

  static Parameter tension(String byDefault, Range range) {
    return Parameter.number("w", "tension: the outermost weight of the mask", byDefault, range);
  }

  abstract <P> InsertionRule<P> rule(Arguments arguments);

  @Override
  public boolean isInterpolating() {
    return true;
  }

  @Override
  public PointCounts pointCounts(Arguments arguments, boolean closed) {
    return PointCounts.atLeast(closed ? 3 : 2);
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
    String spacing = parameters().contains(Knots.SPACING) ? arguments.text("knots") : "uniform";
    int prepare = parameters().contains(PREPARE) ? (int) arguments.number("prepare") : 0;
    InsertionRule<P> own = rule(arguments);
    InsertionRule<P> first = prepare > 0 ? CatmullRomSixPoint.preparation(arguments) : own;
    IntFunction<InsertionRule<P>> rules = level -> level < prepare ? first : own;
    return Knots.withoutRepeats(
        control, p -> List.of(new Level<>(p, Knots.measure(p, spacing), rules, 0)));
  }

  private record Level<P>(
      Polygon<P> polygon, Intervals h, IntFunction<InsertionRule<P>> rules, int level)
      implements Stage<P> {
    @Override
    public List<Stage<P>> refine() {
      InsertionRule<P> rule = rules.apply(level);
      List<Spot<P>> spots =
          Parallel.gather(
              polygon.vertexCount(),
              (q, i) -> {
                q.add(polygon.vertex(i));
                if (polygon.hasSide(i)) {
                  q.add(rule.insert(new Stencil<>(polygon, h, i)));
                }
              });
      return List.of(
          new Level<>(polygon.through(spots), h.split(i -> rule.fraction(h, i)), rules, level + 1));
    }
  }
}
