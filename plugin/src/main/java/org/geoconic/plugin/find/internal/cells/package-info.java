/** A mesh as a graph of about equal cells, whose number does not depend on how it is divided. */
@NullMarked
package org.geoconic.plugin.find.internal.cells;

import org.jspecify.annotations.NullMarked;
