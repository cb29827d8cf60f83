/** What to draw, as plain values that the window, a picture file or a host toolkit can show. */
@NullMarked
package org.geoconic.plugin.drawing;

import org.jspecify.annotations.NullMarked;
