/**
 * Opening, finding and replacing files, and the limits on them. Each mesh format has a package
 * below this one, and a line in {@code FormatRegistry}.
 */
@NullMarked
package org.geoconic.mesh.io.internal;

import org.jspecify.annotations.NullMarked;
