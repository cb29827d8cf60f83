package org.geoconic.mesh.solid.internal.exact;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.MortonOrder;

/**
 * A tree of boxes over some triangles, which is quick to build and finds the faces that may touch.
 * The boxes hold the faces as they were when it was built. Safe to share between threads.
 */
public final class BoxTree {
  /** Takes two faces. */
  public interface PairVisitor {
    void visit(int first, int second);
  }

  /** A leaf has a bit of an int for each face. */
  private static final int LEAF_SIZE = 16;

  private final Soup triangles;
  private final boolean alsoAsFloats;
  private final int[] faces;

  /** Boxes are floats measured from here. Rounding keeps order, so no overlap is lost to it. */
  private final double[] origin = new double[3];

  private final float[] faceBoxes;
  private final float[] boxes;

  /** For each node: its first face, the end of its faces, and its second child or else 0. */
  private final int[] nodes;

  /**
   * Builds the tree.
   *
   * @param alsoAsFloats whether each box also holds its face as rounded to floats
   */
  public BoxTree(Soup triangles, int[] chosen, boolean alsoAsFloats) {
    this.triangles = triangles;
    this.alsoAsFloats = alsoAsFloats;
    long[] keys = Arrays.stream(chosen).asLongStream().toArray();
    var built = new IntList();
    split(keys, 0, keys.length, built);
    this.nodes = built.toArray();
    this.faces = new int[keys.length];
    this.faceBoxes = new float[6 * keys.length];
    this.boxes = new float[2 * nodes.length];
    if (chosen.length > 0) {
      Arrays.setAll(origin, axis -> triangles.coordinate(triangles.point(3 * chosen[0]), axis));
    }
    double[] box = new double[6];
    for (int i = 0; i < keys.length; i++) {
      faces[i] = (int) keys[i];
      triangles.bound(faces[i], box);
      store(box, faceBoxes, 6 * i);
    }
    fit();
  }

  public Soup triangles() {
    return triangles;
  }

  /** Visits, once, each two faces whose boxes touch. */
  public void forEachPair(PairVisitor visitor) {
    forEachPair(visitor, () -> false);
  }

  /** Visits those pairs until soon after the caller has had enough. */
  public void forEachPair(PairVisitor visitor, BooleanSupplier enough) {
    pairsWithin(0, visitor, enough);
  }

  /** Visits each of some further triangles with each face whose box touches its own. */
  public void forEachPair(IntStream others, PairVisitor visitor) {
    double[] box = new double[6];
    float[] stored = new float[6];
    others.forEach(
        other -> {
          Cancellation.check(other);
          triangles.bound(other, box);
          store(box, stored, 0);
          search(
              0,
              stored,
              face -> {
                visitor.visit(other, face);
                return false;
              });
        });
  }

  /** Tests the faces whose boxes touch that of any triangle, until one passes. */
  public boolean anyNear(Soup others, int face, IntPredicate test) {
    double[] box = new double[6];
    others.bound(face, box);
    return anyIn(box, test);
  }

  /**
   * Tests the faces whose boxes touch a box, until one passes.
   *
   * @param box the least x, y and z, then the greatest
   */
  public boolean anyIn(double[] box, IntPredicate test) {
    float[] stored = new float[6];
    store(box, stored, 0);
    return search(0, stored, test);
  }

  /** Tests the faces whose boxes touch a box, until one passes. */
  public boolean anyIn(Bounds3D box, IntPredicate test) {
    return anyIn(
        Stream.of(box.getMin(), box.getMax())
            .flatMapToDouble(p -> Arrays.stream(p.toArray()))
            .toArray(),
        test);
  }

  /** Returns the square of the distance from a point to a node's box. */
  double gapSq(int node, Vector3D point) {
    return gapSq(boxes, node, point);
  }

  /** Returns that to the box of the face at a place in the tree's order. */
  double faceGapSq(int place, Vector3D point) {
    return gapSq(faceBoxes, place, point);
  }

  int face(int place) {
    return faces[place];
  }

  private double gapSq(float[] all, int box, Vector3D point) {
    return gapSq(all, 6 * box, point.getX() - origin[0])
        + gapSq(all, 6 * box + 1, point.getY() - origin[1])
        + gapSq(all, 6 * box + 2, point.getZ() - origin[2]);
  }

  /** Allows for the rounding of a box to floats. */
  private static double gapSq(float[] all, int at, double offset) {
    double below = all[at] - offset;
    double gap = below > 0 ? below : offset - all[at + 3];
    gap = gap * (1 - 0x1p-23) - 0x1p-23 * Math.abs(offset);
    return gap > 0 ? gap * gap : 0;
  }

  private boolean search(int node, float[] box, IntPredicate test) {
    if (!touch(boxes, 6 * node, box, 0)) {
      return false;
    }
    if (!isLeaf(node)) {
      return search(node + 1, box, test) || search(secondChild(node), box, test);
    }
    for (int i = start(node); i < end(node); i++) {
      if (touch(faceBoxes, 6 * i, box, 0) && test.test(faces[i])) {
        return true;
      }
    }
    return false;
  }

  private void pairsWithin(int node, PairVisitor visitor, BooleanSupplier enough) {
    if (isLeaf(node)) {
      pairsOfLeaves(node, node, visitor);
    } else {
      pairsWithin(node + 1, visitor, enough);
      pairsWithin(secondChild(node), visitor, enough);
      pairsBetween(node + 1, secondChild(node), visitor, enough);
    }
  }

  private void pairsBetween(int a, int b, PairVisitor visitor, BooleanSupplier enough) {
    if (!touch(boxes, 6 * a, boxes, 6 * b) || enough.getAsBoolean()) {
      return;
    }
    int larger = end(a) - start(a) >= end(b) - start(b) ? a : b;
    if (isLeaf(larger)) {
      pairsOfLeaves(a, b, visitor);
    } else {
      pairsBetween(larger + 1, a + b - larger, visitor, enough);
      pairsBetween(secondChild(larger), a + b - larger, visitor, enough);
    }
  }

  private void pairsOfLeaves(int a, int b, PairVisitor visitor) {
    Cancellation.check();
    int ofA = touching(start(a), end(a), boxes, 6 * b);
    for (; ofA != 0; ofA &= ofA - 1) {
      int i = start(a) + Integer.numberOfTrailingZeros(ofA);
      int first = a == b ? i + 1 : start(b);
      for (int ofB = touching(first, end(b), faceBoxes, 6 * i); ofB != 0; ofB &= ofB - 1) {
        visitor.visit(faces[i], faces[first + Integer.numberOfTrailingZeros(ofB)]);
      }
    }
  }

  /**
   * Returns a bit for each face in a range of a leaf that touches a box. A branch for each would be
   * guessed wrong half of the time.
   */
  private int touching(int from, int to, float[] all, int at) {
    float lowX = all[at];
    float lowY = all[at + 1];
    float lowZ = all[at + 2];
    float highX = all[at + 3];
    float highY = all[at + 4];
    float highZ = all[at + 5];
    int bits = 0;
    for (int i = 6 * to - 6; i >= 6 * from; i -= 6) {
      bits =
          (bits << 1)
              | (atMost(lowX, faceBoxes[i + 3])
                  & atMost(lowY, faceBoxes[i + 4])
                  & atMost(lowZ, faceBoxes[i + 5])
                  & atMost(faceBoxes[i], highX)
                  & atMost(faceBoxes[i + 1], highY)
                  & atMost(faceBoxes[i + 2], highZ));
    }
    return bits;
  }

  private static int atMost(float a, float b) {
    return a <= b ? 1 : 0;
  }

  /** Lists nodes with each first child right after its parent. */
  private void split(long[] keys, int from, int to, IntList built) {
    int at = built.size();
    built.add(from);
    built.add(to);
    built.add(0);
    if (to - from > LEAF_SIZE) {
      if ((keys[from] ^ keys[to - 1]) >>> 32 == 0) {
        Cancellation.check();
        MortonOrder.sort(this::cornerSum, keys, from, to);
      }
      long bit = Long.highestOneBit((keys[from] ^ keys[to - 1]) >>> 32) << 32;
      int found = Arrays.binarySearch(keys, from, to, keys[to - 1] & -bit);
      int middle = bit == 0 ? (from + to) >>> 1 : found < 0 ? -found - 1 : found;
      split(keys, from, middle, built);
      built.set(at + 2, built.size() / 3);
      split(keys, middle, to, built);
    }
  }

  private double cornerSum(int face, int axis) {
    return triangles.coordinate(triangles.point(3 * face), axis)
        + triangles.coordinate(triangles.point(3 * face + 1), axis)
        + triangles.coordinate(triangles.point(3 * face + 2), axis);
  }

  private void fit() {
    for (int node = nodes.length / 3 - 1; node >= 0; node--) {
      Arrays.fill(boxes, 6 * node, 6 * node + 3, Float.POSITIVE_INFINITY);
      Arrays.fill(boxes, 6 * node + 3, 6 * node + 6, Float.NEGATIVE_INFINITY);
      if (isLeaf(node)) {
        for (int i = start(node); i < end(node); i++) {
          include(node, faceBoxes, 6 * i);
        }
      } else {
        include(node, boxes, 6 * node + 6);
        include(node, boxes, 6 * secondChild(node));
      }
    }
  }

  private void include(int node, float[] from, int at) {
    for (int axis = 0, to = 6 * node; axis < 3; axis++, to++) {
      boxes[to] = Math.min(boxes[to], from[at + axis]);
      boxes[to + 3] = Math.max(boxes[to + 3], from[at + axis + 3]);
    }
  }

  private void store(double[] box, float[] into, int at) {
    for (int axis = 0; axis < 3; axis++) {
      double low = box[axis];
      double high = box[axis + 3];
      into[at + axis] = (float) ((alsoAsFloats ? Math.min(low, (float) low) : low) - origin[axis]);
      into[at + axis + 3] =
          (float) ((alsoAsFloats ? Math.max(high, (float) high) : high) - origin[axis]);
    }
  }

  @SuppressWarnings("ShortCircuitBoolean") // One branch is guessed right more often than six.
  private static boolean touch(float[] a, int i, float[] b, int j) {
    return a[i] <= b[j + 3]
        & b[j] <= a[i + 3]
        & a[i + 1] <= b[j + 4]
        & b[j + 1] <= a[i + 4]
        & a[i + 2] <= b[j + 5]
        & b[j + 2] <= a[i + 5];
  }

  int start(int node) {
    return nodes[3 * node];
  }

  int end(int node) {
    return nodes[3 * node + 1];
  }

  int secondChild(int node) {
    return nodes[3 * node + 2];
  }

  boolean isLeaf(int node) {
    return secondChild(node) == 0;
  }
}
