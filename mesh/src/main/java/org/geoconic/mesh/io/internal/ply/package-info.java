/** The Stanford polygon format, PLY. */
@NullMarked
package org.geoconic.mesh.io.internal.ply;

import org.jspecify.annotations.NullMarked;
