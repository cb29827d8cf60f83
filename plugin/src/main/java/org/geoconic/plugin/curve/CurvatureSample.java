package org.geoconic.plugin.curve;

/**
 * How sharply a curve bends within its surface at one place.
 *
 * @param place where it was measured
 * @param curvature one over the radius; positive where the curve turns {@link CurvePoint#left left}
 * @param <P> a point on the surface
 */
public record CurvatureSample<P>(CurvePoint<P> place, double curvature) {}
