/**
 * Constrained Delaunay triangulation on an integer lattice, where orientation is exact. A cut uses
 * it in each crossed face, and a cap for its flat layout. Not API.
 */
@NullMarked
package org.geoconic.mesh.internal.lattice;

import org.jspecify.annotations.NullMarked;
