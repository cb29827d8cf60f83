/**
 * Traces where the distance from a curve has one value. The surface comes as triangular {@link
 * Tile}s, each with the {@link Emitter}s that give the exact distance anywhere in it, so the result
 * does not depend on how large the tiles are.
 */
@NullMarked
package org.geoconic.plugin.curve.internal.contour;

import org.jspecify.annotations.NullMarked;
