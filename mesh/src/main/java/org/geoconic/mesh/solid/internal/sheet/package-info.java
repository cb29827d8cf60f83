/**
 * A sheet of triangles that hangs from fixed rims inside a body: how it is reshaped, kept clear of
 * the body's skin, and tested against it.
 */
@NullMarked
package org.geoconic.mesh.solid.internal.sheet;

import org.jspecify.annotations.NullMarked;
