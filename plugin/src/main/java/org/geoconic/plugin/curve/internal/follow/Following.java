package org.geoconic.plugin.curve.internal.follow;

import java.util.List;
import org.geoconic.geodesic.Surface;
import org.geoconic.plugin.curve.EdgeKind;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Schemes;
import org.geoconic.plugin.scheme.Stage;

/** The edges of one curve that follow features. */
public record Following<P>(Polygon<P> control, List<String> warnings) {
  private static final Arguments THROUGH =
      Arguments.of(Schemes.named(Schemes.DEFAULT_INTERPOLATING));

  /** Finds the features for those edges of a control polygon that follow one. */
  public static <P> Following<P> of(Surface<P> surface, Polygon<P> clicked, List<EdgeKind> kinds) {
    return new Following<>(
        clicked,
        kinds.stream().anyMatch(EdgeKind::follows)
            ? List.of("features are not followed yet, so the curve only passes through its points")
            : List.of());
  }

  /** Returns level 0 of a curve whose every edge follows, and which has no corner. */
  public List<Stage<P>> start() {
    return THROUGH.scheme().start(control, THROUGH);
  }

  /** Returns level 0 of the following edges from one control point to another. */
  public List<Stage<P>> startBetween(int first, int last) {
    return THROUGH.scheme().start(control.between(first, last), THROUGH);
  }
}
