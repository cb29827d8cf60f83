package org.geoconic.plugin.scheme.internal.interpolating;

import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.internal.Knots;

/** The value of the quintic through six points. */
public final class WarrenSixPoint extends MaskScheme {
  public WarrenSixPoint() {
    super(
        "warren-six-point",
        Family.INTERPOLATING,
        "C2",
        "The quintic through six points",
        Knots.SPACING,
        PREPARE,
        PREPARE_INSERTION);
  }

  @Override
  <P> InsertionRule<P> rule(Arguments arguments) {
    return s -> s.place(0.5, s.nodes(-2, 3).middle());
  }
}
