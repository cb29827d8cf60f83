/** Choosing files, and opening, saving and exporting them without losing work. */
@NullMarked
package org.geoconic.render.window.internal.files;

import org.jspecify.annotations.NullMarked;
