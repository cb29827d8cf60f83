/** Straight lines through strips of faces laid flat: pulling a path tight, and walking ahead. */
@NullMarked
package org.geoconic.geodesic.internal.unfold;

import org.jspecify.annotations.NullMarked;
