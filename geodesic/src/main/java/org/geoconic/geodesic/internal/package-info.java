/**
 * Geodesics on a triangle mesh. Not API.
 *
 * <p>{@link org.geoconic.geodesic.internal.PathFinder} shows how the parts fit: {@code march} finds
 * a strip of faces, {@code unfold} pulls the path in it tight, and {@code exact} looks for a
 * shorter one, with the help of {@code bound}. All stand on {@code intrinsic}. A new kind of search
 * gets a package beside them.
 */
@NullMarked
package org.geoconic.geodesic.internal;

import org.jspecify.annotations.NullMarked;
