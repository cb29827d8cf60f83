/** A finished distance field, which takes memory only for the region that it covers. */
@NullMarked
package org.geoconic.geodesic.internal.field;

import org.jspecify.annotations.NullMarked;
