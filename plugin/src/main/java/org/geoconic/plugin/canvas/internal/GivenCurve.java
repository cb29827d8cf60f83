package org.geoconic.plugin.canvas.internal;

import java.util.List;

/** A curve as the user gave it, with each point at its nearest place on the surface. */
public record GivenCurve<P>(String name, List<GivenPoint<P>> points, boolean closed) {
  /** Returns the open curve through the points of some in turn. */
  public static <P> GivenCurve<P> joined(List<GivenCurve<P>> parts) {
    return new GivenCurve<>(
        parts.size() == 1 ? parts.get(0).name : "",
        parts.stream().flatMap(part -> part.points.stream()).toList(),
        false);
  }
}
