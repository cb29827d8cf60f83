/** Finds the nearest point and the first hit of a ray, in a tree of boxes. Not API. */
@NullMarked
package org.geoconic.mesh.internal.search;

import org.jspecify.annotations.NullMarked;
