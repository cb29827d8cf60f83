/** What goes where on a page: a drawing or a plot, beside its legend. */
@NullMarked
package org.geoconic.render.picture.internal.layout;

import org.jspecify.annotations.NullMarked;
