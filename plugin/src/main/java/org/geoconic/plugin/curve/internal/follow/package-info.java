/** Curves that run along the valleys, ridges and creases of a mesh. */
@NullMarked
package org.geoconic.plugin.curve.internal.follow;

import org.jspecify.annotations.NullMarked;
