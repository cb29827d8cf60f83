/**
 * Smooth curves on a surface. {@link org.geoconic.plugin.curve.Curves} builds a {@link
 * org.geoconic.plugin.curve.Curve} from control points and a {@link
 * org.geoconic.plugin.curve.CurveStyle}.
 *
 * <p>Curves are immutable and safe to share between threads. The same input gives the same curve,
 * to the bit, however many threads built it and whatever it reused.
 */
@NullMarked
package org.geoconic.plugin.curve;

import org.jspecify.annotations.NullMarked;
