/** Cards, buttons and text fields on Nuklear. Nothing here knows the editor. */
@NullMarked
package org.geoconic.render.window.internal.gui;

import org.jspecify.annotations.NullMarked;
