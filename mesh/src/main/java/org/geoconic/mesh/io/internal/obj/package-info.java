/** Wavefront OBJ, with its MTL material libraries. */
@NullMarked
package org.geoconic.mesh.io.internal.obj;

import org.jspecify.annotations.NullMarked;
