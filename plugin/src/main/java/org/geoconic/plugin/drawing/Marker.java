package org.geoconic.plugin.drawing;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A dot of constant size on the screen, drawn over the strokes with a thin white rim.
 *
 * @param position its centre
 * @param normal the surface's unit normal there, or zero if it does not lie on one
 * @param color the colour, as {@code 0xAARRGGBB}
 * @param diameter the size in pixels of a screen of ordinary density
 */
public record Marker(Vector3D position, Vector3D normal, int color, double diameter) {
  /**
   * Checks that the dot can be drawn.
   *
   * @throws IllegalArgumentException if a number is not finite, or the diameter is not positive
   */
  public Marker {
    if (!(position.isFinite() && normal.isFinite() && diameter > 0 && Double.isFinite(diameter))) {
      throw new IllegalArgumentException(
          "a marker at %s cannot have the normal %s and the diameter %s"
              .formatted(position, normal, diameter));
    }
  }
}
