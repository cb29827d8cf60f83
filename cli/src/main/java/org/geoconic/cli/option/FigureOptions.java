package org.geoconic.cli.option;

import java.util.List;
import org.geoconic.cli.output.CurveMethod;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.drawing.Figure;
import picocli.CommandLine.Option;

/** What is drawn along with curves. */
public final class FigureOptions {
  private static final int LONGEST_VALUE = 32;

  @Option(names = "--comb", order = 790, description = "Draw each curve's curvature comb.")
  boolean comb;

  @Option(names = "--no-controls", order = 791, description = "Leave out the control polygons.")
  boolean noControls;

  /** Curves that differ in their names, schemes or parameters get a legend. */
  public <P> Figure<P> of(List<Curve<P>> curves) {
    Figure<P> figure = Figure.of(curves).withControls(!noControls).withCombs(comb);
    List<String> labels = curves.stream().map(FigureOptions::label).toList();
    return labels.stream().distinct().count() > 1 ? figure.withLabels(labels) : figure;
  }

  /** The lists of weights that a fit has found would tell a reader nothing. */
  private static String label(Curve<?> curve) {
    if (!curve.style().name().isEmpty()) {
      return curve.style().name();
    }
    var label = new StringBuilder(curve.style().scheme().name());
    curve.style().arguments().given().entrySet().stream()
        .filter(given -> given.getValue().length() <= LONGEST_VALUE)
        .forEach(given -> label.append(" " + given.getKey() + "=" + given.getValue()));
    return CurveMethod.of(curve, label.toString());
  }
}
