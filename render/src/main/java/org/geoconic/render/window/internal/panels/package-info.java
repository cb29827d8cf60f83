/** The cards over the view, laid out anew from the editor's state for each event. */
@NullMarked
package org.geoconic.render.window.internal.panels;

import org.jspecify.annotations.NullMarked;
