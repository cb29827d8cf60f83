/** Paints a mesh into pixels without OpenGL, and finds what it hides. */
@NullMarked
package org.geoconic.render.picture.internal.raster;

import org.jspecify.annotations.NullMarked;
