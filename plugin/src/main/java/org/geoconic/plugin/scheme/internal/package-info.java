/** The built-in schemes, a package for each family, and what two families share. */
@NullMarked
package org.geoconic.plugin.scheme.internal;

import org.jspecify.annotations.NullMarked;
