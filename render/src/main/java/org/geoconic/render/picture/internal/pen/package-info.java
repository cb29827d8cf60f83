/** Flat marks, and a pen for each file format. */
@NullMarked
package org.geoconic.render.picture.internal.pen;

import org.jspecify.annotations.NullMarked;
