/**
 * A piece of work that can be saved and replayed: a surface, the cuts made so far, the curves on
 * what is left, and the camera.
 *
 * <p>A {@link org.geoconic.plugin.scene.Scene} is a sequence of {@link
 * org.geoconic.plugin.scene.Step}s, each drawn on the mesh that the one before it left. A {@link
 * org.geoconic.plugin.scene.PlacedStep} is one step on its canvas, ready to be solved.
 */
@NullMarked
package org.geoconic.plugin.scene;

import org.jspecify.annotations.NullMarked;
