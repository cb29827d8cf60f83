/** Approximate distances by fast marching, and the strip of faces that they lead back through. */
@NullMarked
package org.geoconic.geodesic.internal.march;

import org.jspecify.annotations.NullMarked;
