/**
 * Straight lines on a surface: the plane, the unit sphere, or a triangle mesh.
 *
 * <p>A subdivision scheme only asks for the point a fraction of the way from one point to another,
 * so one that is written against {@link org.geoconic.geodesic.Surface} runs on all of them.
 *
 * <p>Surfaces and geodesics are immutable and safe to share between threads, and the same input
 * gives the same output. A long query stops with {@link java.util.concurrent.CancellationException}
 * when its thread is interrupted.
 */
@NullMarked
package org.geoconic.geodesic;

import org.jspecify.annotations.NullMarked;
