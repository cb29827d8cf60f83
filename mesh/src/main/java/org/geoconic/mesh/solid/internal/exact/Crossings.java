package org.geoconic.mesh.solid.internal.exact;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Finds the faces that are flat or {@linkplain TrianglePair cross}, as doubles or as floats. */
public final class Crossings {
  private Crossings() {}

  /**
   * Returns the faces that keep a surface from being embedded, in either precision: each suspect
   * that is flat, and both faces of each crossing that a suspect takes part in.
   */
  public static BitSet among(Soup triangles, BitSet suspects) {
    var found = new BitSet();
    var pair = new TrianglePair();
    suspects.stream()
        .filter(face -> pair.first(triangles, face).isFirstFlat() || pair.isFirstFlatAsFloats())
        .forEach(found::set);
    forEachNearPair(
        triangles,
        suspects,
        true,
        (a, b) -> {
          pair.first(triangles, a).second(triangles, b);
          if (pair.sharedCorners() != sharedPoints(triangles, a, b)
              || pair.crosses()
              || pair.crossesAsFloats()) {
            found.set(a);
            found.set(b);
          }
        });
    return found;
  }

  /** Tells whether two surfaces cross each other, as doubles. */
  public static boolean isAny(Soup first, Soup second) {
    var tree = new BoxTree(second, second.faces().toArray(), false);
    var pair = new TrianglePair();
    return first
        .faces()
        .anyMatch(
            a -> tree.anyNear(first, a, b -> pair.first(first, a).second(second, b).crosses()));
  }

  /** Visits, once, each two faces whose boxes touch and of which at least one is a suspect. */
  public static void forEachNearPair(
      Soup triangles, BitSet suspects, boolean alsoAsFloats, BoxTree.PairVisitor visitor) {
    var tree = new BoxTree(triangles, suspects.stream().toArray(), alsoAsFloats);
    tree.forEachPair(visitor);
    tree.forEachPair(triangles.faces().filter(face -> !suspects.get(face)), visitor);
  }

  /** Counts the corners of one face that name a point of another. */
  public static int sharedPoints(Soup triangles, int first, int second) {
    int count = 0;
    for (int i = 3 * first; i < 3 * first + 3; i++) {
      count += triangles.uses(second, triangles.point(i)) ? 1 : 0;
    }
    return count;
  }

  /** Returns a point where two faces meet, or nearly do. */
  public static Vector3D place(Soup triangles, int first, int second) {
    return Stream.concat(piercings(triangles, first, second), piercings(triangles, second, first))
        .min(
            Comparator.comparingDouble(
                p -> distanceSq(triangles, first, p) + distanceSq(triangles, second, p)))
        .orElseThrow();
  }

  /** Returns the point of each edge of a face that is nearest to another face's plane. */
  private static Stream<Vector3D> piercings(Soup triangles, int face, int plane) {
    Vector3D normal = triangles.normal(plane);
    Vector3D origin = triangles.corner(3 * plane);
    return Stream.of(0, 1, 2)
        .map(
            k -> {
              Vector3D a = triangles.corner(3 * face + k);
              Vector3D b = triangles.corner(3 * face + (k + 1) % 3);
              double t = normal.dot(origin.subtract(a)) / normal.dot(b.subtract(a));
              return a.lerp(b, t > 0 ? Math.min(t, 1) : 0);
            });
  }

  private static double distanceSq(Soup triangles, int face, Vector3D point) {
    return triangles.nearest(face, point).distanceSq();
  }
}
