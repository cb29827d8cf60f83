/** STL, in text and binary. */
@NullMarked
package org.geoconic.mesh.io.internal.stl;

import org.jspecify.annotations.NullMarked;
