/**
 * Geodesics on a triangle mesh. Not API.
 *
 * <p>{@link org.geoconic.geodesic.internal.Solver} shows how the parts fit: a search finds a strip
 * of faces, the strip is unfolded, and the path in it is pulled tight.
 *
 * <p>Plane coordinates are in the <em>frame</em> of a halfedge: its tail is the origin, it runs
 * along the x axis, and its face lies above. The corner of that face opposite the halfedge is its
 * <em>apex</em>.
 */
@NullMarked
package org.geoconic.geodesic.internal;

import org.jspecify.annotations.NullMarked;
