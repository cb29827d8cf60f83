/** What the mouse, keys and buttons do to the camera. */
@NullMarked
package org.geoconic.render.window.internal.camera;

import org.jspecify.annotations.NullMarked;
