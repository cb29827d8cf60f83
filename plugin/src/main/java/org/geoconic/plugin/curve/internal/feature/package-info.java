/**
 * Where a mesh folds: its curvature at a scale, and its sharp creases. Everything is measured when
 * it is first asked for, from the triangles nearby, and kept for as long as the mesh.
 *
 * <p>Angles and curvatures are positive where the surface is convex. The curvature tensor is that
 * of Cohen-Steiner and Morvan, "Restricted Delaunay triangulations and normal cycle".
 */
@NullMarked
package org.geoconic.plugin.curve.internal.feature;

import org.jspecify.annotations.NullMarked;
