/** Zip archives, which are read in memory and never unpacked to disk. */
@NullMarked
package org.geoconic.mesh.io.internal.zip;

import org.jspecify.annotations.NullMarked;
