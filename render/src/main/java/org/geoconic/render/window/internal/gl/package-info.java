/** Draws a drawing with OpenGL, a layer at a time, through a turntable camera. */
@NullMarked
package org.geoconic.render.window.internal.gl;

import org.jspecify.annotations.NullMarked;
