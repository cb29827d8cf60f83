/**
 * PNG and SVG pictures, made with no display, no OpenGL, no AWT and no system font.
 *
 * <p>The mesh is painted by a supersampled depth buffer. Strokes never enter that buffer: rays cut
 * them into their visible runs, which are then drawn flat. So they cannot fight with the surface
 * for depth, and an SVG file holds the same runs as vectors.
 */
@NullMarked
package org.geoconic.render.picture;

import org.jspecify.annotations.NullMarked;
