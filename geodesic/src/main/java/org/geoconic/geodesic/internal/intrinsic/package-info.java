/**
 * The lengths and angles of a mesh, points and directions on it, and what every search shares.
 *
 * <p>Plane coordinates are in the <em>frame</em> of a halfedge: its tail is the origin, it runs
 * along the x axis, and its face lies above. The corner of that face opposite the halfedge is its
 * <em>apex</em>.
 */
@NullMarked
package org.geoconic.geodesic.internal.intrinsic;

import org.jspecify.annotations.NullMarked;
