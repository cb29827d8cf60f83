/** Geomview's object file format, OFF. */
@NullMarked
package org.geoconic.mesh.io.internal.off;

import org.jspecify.annotations.NullMarked;
