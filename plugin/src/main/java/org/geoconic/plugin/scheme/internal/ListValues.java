package org.geoconic.plugin.scheme.internal;

import java.util.function.IntUnaryOperator;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Per;

/**
 * The arguments of a scheme, with the size of the control polygon that its lists are written for.
 */
public record ListValues(Arguments arguments, int points, boolean closed) {
  /**
   * Returns the arguments for another polygon, on which each list value stays with its point.
   *
   * @param oldPoint the point of this polygon that each of the other's takes its values from
   */
  public Arguments refitted(int newPoints, boolean newClosed, IntUnaryOperator oldPoint) {
    Arguments fitted = arguments;
    for (Parameter parameter : arguments.parameters()) {
      String name = parameter.name();
      Per per = parameter.per().orElse(null);
      if (per != null && arguments.numbers(name).length > 1) {
        double[] old = arguments.list(name, points, closed);
        double[] values = new double[Math.max(1, per.count(newPoints, newClosed))];
        for (int part = 0; part < values.length; part++) {
          int point = oldPoint.applyAsInt(per.pointOf(part, newPoints, newClosed));
          values[part] = old[per.partAt(point, points, closed)];
        }
        fitted = fitted.with(name, values);
      }
    }
    return fitted;
  }
}
