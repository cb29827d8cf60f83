/** Searches a graph of cells for the parts round a click, and ranks them. */
@NullMarked
package org.geoconic.plugin.find.internal.part;

import org.jspecify.annotations.NullMarked;
