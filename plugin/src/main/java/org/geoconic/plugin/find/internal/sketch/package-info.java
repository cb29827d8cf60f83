/** Turns a dense line on a mesh into a curve of few control points. */
@NullMarked
package org.geoconic.plugin.find.internal.sketch;

import org.jspecify.annotations.NullMarked;
