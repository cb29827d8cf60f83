/** Exact distances by window propagation. */
@NullMarked
package org.geoconic.geodesic.internal.exact;

import org.jspecify.annotations.NullMarked;
