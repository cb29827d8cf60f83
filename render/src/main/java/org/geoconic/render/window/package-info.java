/**
 * The editor's window: GLFW, OpenGL 3.3 core and Nuklear. It draws what an {@link
 * org.geoconic.plugin.editor.Editor} shows and forwards input to it; it knows no algorithm.
 *
 * <p>Three units are in use. GLFW reports the mouse in <em>screen coordinates</em> and OpenGL draws
 * <em>pixels</em>; everything else is measured in <em>points</em>, which look the same size on
 * every monitor. No class here touches AWT, which can hang beside GLFW on macOS.
 */
@NullMarked
package org.geoconic.render.window;

import org.jspecify.annotations.NullMarked;
