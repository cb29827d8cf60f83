/** What keys and buttons do, and the help that lists them. */
@NullMarked
package org.geoconic.render.window.internal.actions;

import org.jspecify.annotations.NullMarked;
