/**
 * Puts polylines into a mesh as edges, and finds the regions between them. The result is a {@link
 * org.geoconic.mesh.cut.internal.split.Refinement} and its {@link
 * org.geoconic.mesh.cut.internal.split.Partition}. Not API.
 */
@NullMarked
package org.geoconic.mesh.cut.internal.split;

import org.jspecify.annotations.NullMarked;
