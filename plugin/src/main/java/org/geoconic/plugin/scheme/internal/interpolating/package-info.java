/**
 * Schemes that keep the old points and give each edge a new one, from "Non-uniform interpolatory
 * subdivision based on local interpolants of minimal degree" by Karčiauskas and Peters.
 *
 * <p>A wide rule is evaluated on the polygon unrolled into the plane, and its result is carried
 * back by one straight walk from the edge. Unrolling needs only lengths and turns, so it costs no
 * search, has no cut locus, and cannot jump a hole.
 */
@NullMarked
package org.geoconic.plugin.scheme.internal.interpolating;

import org.jspecify.annotations.NullMarked;
