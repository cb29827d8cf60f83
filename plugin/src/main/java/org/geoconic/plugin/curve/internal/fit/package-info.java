/**
 * Fits a conic spline to dense or noisy points. {@link Course} says where the points run, and
 * {@link FirstGuess} puts a few control points on it. {@link Fitter} then adds and removes control
 * points, while {@link Adjustment} moves them by least squares.
 *
 * <p>Distances are measured in space, to the arcs as they really lie on the surface. Only the
 * derivatives come from the plane, so a rough surface costs control points and never accuracy.
 */
@NullMarked
package org.geoconic.plugin.curve.internal.fit;

import org.jspecify.annotations.NullMarked;
