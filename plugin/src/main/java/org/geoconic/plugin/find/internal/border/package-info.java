/** The borders between labels: cleaned, traced, fitted, and checked by a cut. */
@NullMarked
package org.geoconic.plugin.find.internal.border;

import org.jspecify.annotations.NullMarked;
