/** Menus and questions that must be answered before the work goes on. */
@NullMarked
package org.geoconic.render.window.internal.dialogs;

import org.jspecify.annotations.NullMarked;
