/**
 * Splines by knot insertion, from "Curvature of approximating curve subdivision schemes" by
 * Karčiauskas and Peters. Open ends behave as if the polygon were reflected through them.
 */
@NullMarked
package org.geoconic.plugin.scheme.internal.spline;

import org.jspecify.annotations.NullMarked;
