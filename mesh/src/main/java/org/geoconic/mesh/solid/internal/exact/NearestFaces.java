package org.geoconic.mesh.solid.internal.exact;

import java.util.function.IntPredicate;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.IntList;

/**
 * A search for the faces of a tree that are nearest to a point. Far from a dense surface, very many
 * are nearly as near, so beyond a given reach it settles for one at up to twice the distance.
 */
public final class NearestFaces {
  /** Faces whose squared distances are within this factor meet at the nearest point. */
  private static final double TIE = 1 + 1e-9;

  private final BoxTree tree;
  private final Vector3D point;
  private final double reachSq;
  private final IntPredicate among;
  private final IntList found = new IntList();
  private double least = Double.POSITIVE_INFINITY;

  /** Searches those of a tree's faces that pass a test. */
  public NearestFaces(BoxTree tree, Vector3D point, double reach, IntPredicate among) {
    this.tree = tree;
    this.point = point;
    this.reachSq = reach * reach;
    this.among = among;
    visit(0);
  }

  public double distance() {
    return Math.sqrt(least);
  }

  /** Returns the nearest face, with any that tie with it. */
  public int[] faces() {
    return found.toArray();
  }

  private void visit(int node) {
    if (tree.isLeaf(node)) {
      for (int i = tree.start(node); i < tree.end(node); i++) {
        if (matters(tree.faceGapSq(i, point)) && among.test(tree.face(i))) {
          offer(tree.face(i));
        }
      }
      return;
    }
    int second = tree.secondChild(node);
    double toFirst = tree.gapSq(node + 1, point);
    double toSecond = tree.gapSq(second, point);
    if (matters(Math.min(toFirst, toSecond))) {
      visit(toFirst <= toSecond ? node + 1 : second);
    }
    if (matters(Math.max(toFirst, toSecond))) {
      visit(toFirst <= toSecond ? second : node + 1);
    }
  }

  private boolean matters(double gapSq) {
    return gapSq <= least * TIE && (gapSq <= reachSq || gapSq <= least / 4);
  }

  private void offer(int face) {
    double distanceSq = tree.triangles().nearest(face, point).distanceSq();
    if (distanceSq * TIE < least) {
      found.clear();
    }
    if (distanceSq <= least * TIE) {
      found.add(face);
      least = Math.min(least, distanceSq);
    }
  }
}
