/** Proven lower bounds on distances, which let an exact search drop most of its windows. */
@NullMarked
package org.geoconic.geodesic.internal.bound;

import org.jspecify.annotations.NullMarked;
