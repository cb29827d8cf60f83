package org.geoconic.plugin.canvas.internal;

import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.io.internal.points.PointWord;

/**
 * A point as the user gave it, and the surface's nearest.
 *
 * @param file the file's name, or "" if the point was typed
 * @param position the given coordinates; a vertex or a place on a triangle has none
 * @param distance from there to the nearest point
 */
public record GivenPoint<P>(
    String file, PointWord word, Optional<Vector3D> position, P nearest, double distance) {
  boolean isTyped() {
    return file.isEmpty();
  }

  /** Names the point as the user would. */
  String name() {
    return isTyped() ? word.text() : "the point at " + word.describe() + " of " + file;
  }
}
