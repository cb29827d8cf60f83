package org.geoconic.cli.output;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.EdgeKind;

/** Says in a legend or a table what drew a curve. A scheme has no say in an edge that follows. */
public final class CurveMethod {
  private CurveMethod() {}

  /**
   * Returns words such as "fair", "along valley" or "fair, along ridge".
   *
   * @param scheme what to call the curve's scheme, if it has any effect
   */
  public static String of(Curve<?> curve, String scheme) {
    int edges = curve.controlPoints().size() - (curve.isClosed() ? 0 : 1);
    var kinds = IntStream.range(0, edges).mapToObj(curve.style()::edgeKind).distinct().toList();
    String features =
        kinds.stream()
            .filter(EdgeKind::follows)
            .map(EdgeKind::word)
            .collect(Collectors.joining(" and "));
    if (features.isEmpty()) {
      return scheme;
    }
    return (kinds.contains(EdgeKind.SMOOTH) ? scheme + ", " : "") + "along " + features;
  }
}
