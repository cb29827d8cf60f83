package org.geoconic.mesh.solid.internal.sheet;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.solid.internal.exact.BoxTree;
import org.geoconic.mesh.solid.internal.exact.Crossings;
import org.geoconic.mesh.solid.internal.exact.Enclosure;
import org.geoconic.mesh.solid.internal.exact.NearestFaces;
import org.geoconic.mesh.solid.internal.exact.Soup;
import org.geoconic.mesh.solid.internal.exact.TrianglePair;

/**
 * The space that one sheet may take: the material of the body that its rims lie on. Other bodies
 * are no obstacle, since a sheet in the material meets them only where they overlap it anyway.
 */
public final class Room {
  /**
   * Where a point is with regard to the skin.
   *
   * @param value the distance, negative outside the material
   * @param inward the unit direction in which that grows
   */
  record Depth(double value, Vector3D inward) {}

  /** Floats matter only if the rims span this many of their steps; no sheet would pass else. */
  private static final double FLOAT_STEPS = 1000;

  /** Depths are measured to the skin within this share of the rims' diagonal from their box. */
  private static final double SIGHT = 0.08;

  private final Surroundings surroundings;
  private final Skin skin;
  private final List<Integer> rim;
  private final Bounds3D box;
  private final Bounds3D sight;
  private final BitSet bodies = new BitSet();
  private final boolean asFloats;
  private final TrianglePair pair = new TrianglePair();

  /**
   * Finds the room for a sheet whose first points are the tails of some halfedges.
   *
   * @param rim halfedges of the skin, each of which the sheet runs against
   */
  public Room(Surroundings surroundings, List<Integer> rim) {
    this.surroundings = surroundings;
    this.skin = surroundings.skin();
    this.rim = rim;
    this.box = Bounds3D.from(rim.stream().map(skin.triangles()::corner).toList());
    this.sight = Surroundings.grown(box, SIGHT);
    rim.forEach(h -> bodies.set(skin.body(h / 3)));
    float far = (float) Math.max(box.getMin().norm(), box.getMax().norm());
    this.asFloats = FLOAT_STEPS * Math.ulp(far) < box.getDiagonal().norm();
  }

  /** Tells whether a sheet lies in the material, and touches nothing but its rims. */
  public boolean admits(Soup sheet) {
    return startsInward(sheet) && conflicts(sheet, 1).isEmpty();
  }

  /**
   * Tells whether a point near the rims is in the material, and further from the skin than this.
   */
  public boolean isDeeper(Vector3D point, double least) {
    return depth(point, Double.POSITIVE_INFINITY).value > least;
  }

  /** Tells whether the skin is in the way between two points. */
  public boolean isBlocked(Vector3D from, Vector3D to) {
    Vector3D beside = to.add(1e-3 * from.distance(to), from.vectorTo(to).orthogonal());
    var needle = Soup.of(List.of(from, to, beside), new int[] {0, 1, 2});
    return isObstructed(needle, 0, 0, surroundings.skinIn(needle.bounds()), List.of());
  }

  Skin skin() {
    return skin;
  }

  List<Integer> rim() {
    return rim;
  }

  /**
   * Returns the faces of a sheet that are flat, or cross the sheet itself or anything else. The
   * search ends when it has found so many.
   */
  BitSet conflicts(Soup sheet, int enough) {
    int[] faces = sheet.faces().toArray();
    Bounds3D reach = sheet.bounds();
    BoxTree near = surroundings.skinIn(reach);
    List<BoxTree> others = surroundings.sheetsIn(reach);
    var itself = new BoxTree(sheet, faces, asFloats);
    var found = new BitSet();
    for (int i = 0, count = 0; i < faces.length && count < enough; i++) {
      Cancellation.check(i);
      int face = faces[i];
      int movable =
          IntStream.range(0, 3).map(k -> sheet.point(3 * face + k) < rim.size() ? 0 : 1 << k).sum();
      if (isObstructed(sheet, face, movable, near, others)
          || itself.anyNear(
              sheet, face, b -> (b > face || found.get(b)) && folds(sheet, face, b, found))) {
        found.set(face);
        count++;
      }
    }
    return found;
  }

  /** Counts the conflicts among the first so many of some loose faces, which lie in a box. */
  int conflictsAmongFirst(int count, Soup faces, Bounds3D reach) {
    BoxTree near = surroundings.skinIn(reach);
    List<BoxTree> others = surroundings.sheetsIn(reach);
    int conflicts = 0;
    for (int face = 0; face < count; face++) {
      boolean found = isObstructed(faces, face, 0, near, others);
      for (int other = 0; other < faces.faceCount() && !found; other++) {
        pair.second(faces, other);
        found = other != face && crosses();
      }
      conflicts += found ? 1 : 0;
    }
    return conflicts;
  }

  /**
   * Makes a face the pair's first, and tells whether it is flat or meets the skin or another sheet.
   *
   * @param inner a bit for each corner that is on no rim, and so may not be at another's corner
   */
  private boolean isObstructed(
      Soup sheet, int face, int inner, BoxTree near, List<BoxTree> others) {
    pair.first(sheet, face);
    return pair.isFirstFlat()
        || (asFloats && pair.isFirstFlatAsFloats())
        || near.anyNear(sheet, face, b -> meets(near, b, inner) && isWall(b))
        || others.stream().anyMatch(tree -> tree.anyNear(sheet, face, b -> meets(tree, b, inner)));
  }

  private boolean meets(BoxTree obstacle, int face, int inner) {
    pair.second(obstacle.triangles(), face);
    return crosses() || (pair.sharedCornerBits() & inner) != 0;
  }

  /** Tests the pair's first face against another of its sheet, and notes that one if they meet. */
  private boolean folds(Soup sheet, int face, int other, BitSet found) {
    pair.second(sheet, other);
    boolean meet =
        other != face
            && (crosses() || pair.sharedCorners() != Crossings.sharedPoints(sheet, face, other));
    if (meet) {
      found.set(other);
    }
    return meet;
  }

  private boolean crosses() {
    return !pair.isClearlyApart() && (pair.crosses() || (asFloats && pair.crossesAsFloats()));
  }

  /**
   * Tells whether the skin cuts through itself at the rims, so that no sheet can be clear of it.
   */
  public boolean isHopeless() {
    BoxTree near = surroundings.skinIn(box);
    Soup faces = skin.triangles();
    return rim.stream()
        .anyMatch(
            h ->
                near.anyNear(
                    faces,
                    h / 3,
                    b ->
                        b != h / 3
                            && pair.first(faces, h / 3).second(faces, b).crosses()
                            && isWall(b)));
  }

  /** A sheet that crosses nothing is wholly on one side of the skin, so one edge tells which. */
  boolean startsInward(Soup sheet) {
    Soup faces = skin.triangles();
    int point =
        IntStream.range(0, rim.size())
            .filter(i -> skin.twin(rim.get(i)) != NONE)
            .boxed()
            .max(Comparator.comparingDouble(i -> faces.edgeLength(rim.get(i))))
            .orElse(NONE);
    if (point == NONE) {
      return true;
    }
    int h = rim.get(point);
    for (int i = 0; i < 3 * sheet.faceCount(); i++) {
      if (sheet.point(next(i)) == point && sheet.corner(i).distance(faces.corner(next(h))) == 0) {
        return skin.isInsideOut(h / 3)
            != Enclosure.isUnderEdge(faces, h, skin.twin(h), sheet.corner(previous(i)));
      }
    }
    throw new IllegalStateException("a cap misses its rim at " + skin.describe(h));
  }

  /**
   * Measures a depth, only roughly if it is beyond a reach. At an edge or a corner, the face that
   * the point is most squarely over tells the side.
   */
  Depth depth(Vector3D point, double reach) {
    BoxTree near = surroundings.skinIn(sight);
    var best = new Depth(0, Vector3D.ZERO);
    double squarest = -1;
    for (int face : new NearestFaces(near, point, reach, this::isWall).faces()) {
      Vector3D offset = skin.triangles().nearestPosition(face, point).vectorTo(point);
      double height = offset.dot(skin.inward(face));
      if (Math.abs(height) > squarest) {
        squarest = Math.abs(height);
        double value = Math.copySign(offset.norm(), height);
        boolean onSkin = Math.abs(value) < 1e-9 * box.getDiagonal().norm();
        best = new Depth(value, onSkin ? skin.inward(face) : offset.multiply(1 / value));
      }
    }
    return best;
  }

  private boolean isWall(int face) {
    return bodies.get(skin.body(face));
  }
}
