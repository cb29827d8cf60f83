package org.geoconic.geodesic;

/**
 * The outcome of walking straight ahead.
 *
 * @param path the way that was walked
 * @param stoppedAtBorder whether a border ended the walk short of its length
 * @param <P> a point on the surface
 */
public record Trace<P>(Geodesic<P> path, boolean stoppedAtBorder) {}
