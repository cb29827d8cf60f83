/** The GLFW window: its size and density, and the queue of what the user did. */
@NullMarked
package org.geoconic.render.window.internal.display;

import org.jspecify.annotations.NullMarked;
