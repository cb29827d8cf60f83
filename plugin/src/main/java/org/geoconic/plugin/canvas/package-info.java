/**
 * The surfaces that people draw on, behind one face: the plane, the unit sphere and a mesh, each
 * with the ways to name, snap and pick its points.
 */
@NullMarked
package org.geoconic.plugin.canvas;

import org.jspecify.annotations.NullMarked;
