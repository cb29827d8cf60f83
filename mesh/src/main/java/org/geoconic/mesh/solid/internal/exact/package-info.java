/**
 * Exact answers about triangles in space: whether two cross, which among many do, and what a closed
 * surface encloses. Each sign is tried in floating point, and worked out in integers if in doubt.
 */
@NullMarked
package org.geoconic.mesh.solid.internal.exact;

import org.jspecify.annotations.NullMarked;
