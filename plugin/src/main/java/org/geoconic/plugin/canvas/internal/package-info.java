/** Chooses where a given position lands on a surface, and tells when that is doubtful. */
@NullMarked
package org.geoconic.plugin.canvas.internal;

import org.jspecify.annotations.NullMarked;
