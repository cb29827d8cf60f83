/** Turns the border of a part into curves of few control points. */
@NullMarked
package org.geoconic.plugin.find.internal.outline;

import org.jspecify.annotations.NullMarked;
