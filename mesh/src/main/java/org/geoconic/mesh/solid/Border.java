package org.geoconic.mesh.solid;

import java.util.List;

/**
 * A loop of open edges that one patch can close.
 *
 * <p>It is <em>outer</em>, and no hole, if it spans more than 1% of the area of its part of the
 * mesh, and the surface does not head across it: the triangles along it face, on average, more than
 * 60 degrees away from the way that its patch would. So the edge of a plate or a mask and the open
 * end of a limb are outer.
 *
 * @param vertices its vertices in order; it passes no point twice
 * @param length the sum of its edges' lengths
 * @param area the area of its largest shadow on any plane
 * @param islands how many separate parts lie within it, which its patch would join to the rest
 * @param isOuter whether it is an outer border, and so no hole
 */
public record Border(
    List<Integer> vertices, double length, double area, int islands, boolean isOuter) {
  /** Copies the list. */
  public Border {
    vertices = List.copyOf(vertices);
  }
}
