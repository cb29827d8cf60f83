package org.geoconic.mesh.solid.internal.check;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.TreeMap;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.solid.internal.exact.BoxTree;
import org.geoconic.mesh.solid.internal.exact.Enclosure;
import org.geoconic.mesh.solid.internal.exact.Soup;

/**
 * The components of a mesh as shells: what each encloses, and how the closed ones nest. A shell
 * inside an odd number of others is a cavity, and should face inward.
 */
public final class Shells {
  /** A ball's volume is 0.094 of its area to the power 1.5; a sheet that is less has no inside. */
  private static final double ROUND = 0.02;

  private final int[] firstFaces;
  private final double[] volumes;
  private final BitSet open = new BitSet();
  private final BitSet curled = new BitSet();
  private final int[] depths;
  private final int[] containers;

  /** Measures the shells, and if asked, finds which lie inside which. */
  Shells(Topology topology, Soup triangles, boolean nested) {
    firstFaces = new int[topology.componentCount()];
    volumes = new double[firstFaces.length];
    depths = new int[firstFaces.length];
    containers = new int[firstFaces.length];
    Arrays.fill(firstFaces, NONE);
    Arrays.fill(containers, NONE);
    for (int face = 0; face < topology.faceCount(); face++) {
      int shell = topology.component(face);
      if (shell != NONE) {
        firstFaces[shell] = firstFaces[shell] == NONE ? face : firstFaces[shell];
        volumes[shell] += triangles.volume(face, triangles.point(3 * firstFaces[shell]));
        if (hasBorder(topology, face)) {
          open.set(shell);
        }
      }
    }
    if (open.stream().anyMatch(shell -> volumes[shell] < 0)) {
      double[] areas = new double[count()];
      triangles.faces().forEach(face -> areas[topology.component(face)] += triangles.area(face));
      open.stream()
          .filter(shell -> -volumes[shell] > ROUND * areas[shell] * Math.sqrt(areas[shell]))
          .forEach(curled::set);
    }
    if (nested && count() - open.cardinality() > 1) {
      int[] closed = triangles.faces().filter(f -> !open.get(topology.component(f))).toArray();
      var tree = new BoxTree(triangles, closed, false);
      for (int shell = open.nextClearBit(0); shell < count(); ) {
        nest(shell, topology, tree);
        shell = open.nextClearBit(shell + 1);
      }
    }
  }

  public int count() {
    return volumes.length;
  }

  public int firstFace(int shell) {
    return firstFaces[shell];
  }

  /** Returns the sum of the shells' signed volumes. */
  public double volume() {
    return Arrays.stream(volumes).sum();
  }

  public boolean isClosed(int shell) {
    return !open.get(shell);
  }

  public boolean isCavity(int shell) {
    return depths[shell] % 2 == 1;
  }

  /** Returns the smallest shell round a shell, or {@link Topology#NONE}. */
  public int container(int shell) {
    return containers[shell];
  }

  /** Tells whether a shell is closed and its normals point into the material. */
  public boolean isInsideOut(int shell) {
    return isClosed(shell) && (isCavity(shell) ? volumes[shell] >= 0 : volumes[shell] <= 0);
  }

  /**
   * Tells that too, but also of an open shell that curls well round the side its normals are on.
   */
  public boolean seemsInsideOut(int shell) {
    return isClosed(shell) ? isInsideOut(shell) : curled.get(shell);
  }

  static boolean hasBorder(Topology topology, int face) {
    return topology.twin(3 * face) == NONE
        || topology.twin(3 * face + 1) == NONE
        || topology.twin(3 * face + 2) == NONE;
  }

  private void nest(int shell, Topology topology, BoxTree tree) {
    Cancellation.check();
    var windings = new TreeMap<Integer, Integer>();
    Enclosure.forEachPassage(
        tree,
        tree.triangles().corner(3 * firstFaces[shell]),
        (face, sign) -> windings.merge(topology.component(face), sign, Integer::sum));
    windings.forEach(
        (other, winding) -> {
          // Only a larger shell can be round this one, though a smaller one may cross it.
          if (winding != 0 && size(other) > size(shell)) {
            depths[shell]++;
            if (containers[shell] == NONE || size(other) < size(containers[shell])) {
              containers[shell] = other;
            }
          }
        });
  }

  private double size(int shell) {
    return Math.abs(volumes[shell]);
  }
}
