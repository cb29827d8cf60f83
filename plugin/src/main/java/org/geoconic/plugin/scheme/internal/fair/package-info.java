/**
 * The curve of least bending through given points.
 *
 * <p>Its energy is the integral of the squared acceleration along the surface, after Hofer and
 * Pottmann, "Energy-minimizing splines in manifolds". Each step unrolls the polygon onto the plane
 * as Jupp and Kent do in "Fitting smooth paths to spherical data", finds the least energy there,
 * and walks each vertex to its new place.
 */
@NullMarked
package org.geoconic.plugin.scheme.internal.fair;

import org.jspecify.annotations.NullMarked;
