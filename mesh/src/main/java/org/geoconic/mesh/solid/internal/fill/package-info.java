/**
 * Fills holes. A membrane gives a patch its first triangles; they are then remeshed to the size of
 * their neighbours and faired in turn, after Liepa, "Filling holes in meshes" (2003). Not API.
 */
@NullMarked
package org.geoconic.mesh.solid.internal.fill;

import org.jspecify.annotations.NullMarked;
