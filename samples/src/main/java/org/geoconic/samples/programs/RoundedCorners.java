package org.geoconic.samples.programs;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.Stage;

/**
 * A third party's scheme: the polygon with small round corners. Only the tests register it, so the
 * command line does not list it.
 */
public final class RoundedCorners extends Scheme {
  /** Describes the scheme, for {@link java.util.ServiceLoader}. */
  public RoundedCorners() {
    super(
        "rounded-corners",
        Family.CORNER_CUTTING,
        "C1",
        "The polygon with its corners rounded off",
        Parameter.number(
            "cut", "The share cut first from each end", "0.1", Range.closed(0.01, 0.4)));
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
    return List.of(new Cutting<>(control, arguments.number("cut")));
  }

  private record Cutting<P>(Polygon<P> polygon, double cut) implements Stage<P> {
    @Override
    public List<Stage<P>> refine() {
      int last = polygon.sideCount() - 1;
      boolean open = !polygon.isClosed();
      List<Spot<P>> spots = new ArrayList<>();
      for (int side = 0; side <= last; side++) {
        spots.add(polygon.along(side, open && side == 0 ? 0 : cut));
        spots.add(polygon.along(side, open && side == last ? 1 : 1 - cut));
      }
      return List.of(new Cutting<>(polygon.through(spots), 0.25));
    }
  }
}
