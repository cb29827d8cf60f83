/** The 3D Manufacturing Format, with its materials and production extensions. */
@NullMarked
package org.geoconic.mesh.io.internal.threemf;

import org.jspecify.annotations.NullMarked;
