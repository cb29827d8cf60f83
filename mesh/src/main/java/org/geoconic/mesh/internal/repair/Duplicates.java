package org.geoconic.mesh.internal.repair;

import java.util.Arrays;
import java.util.BitSet;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Topology;

/**
 * Finds the faces that repeat an earlier one, in either winding. A patch of repeats is spared if it
 * is where two solids touch: every edge of it has faces enough for closed shells, and without it
 * one shell would be open.
 */
final class Duplicates {
  private final int[] corners;
  private final int[] sites;
  private final BitSet repeats = new BitSet();

  private Duplicates(int[] corners, int[] sites) {
    this.corners = corners;
    this.sites = sites;
  }

  static BitSet find(int[] corners, int[] sites, EdgeGroups edges, BitSet ignored) {
    var duplicates = new Duplicates(corners, sites);
    edges.forEachUnsettled(ignored, duplicates::markRepeats);
    return duplicates.repeats.isEmpty() ? duplicates.repeats : duplicates.needless(edges, ignored);
  }

  private void markRepeats(IntList edge) {
    if (edge.size() < 2 || (edge.size() == 2 && apex(edge.get(0)) != apex(edge.get(1)))) {
      return;
    }
    long[] byApex = new long[edge.size()];
    Arrays.setAll(byApex, i -> ((long) apex(edge.get(i)) << 32) | edge.get(i));
    Arrays.sort(byApex);
    for (int i = 1; i < byApex.length; i++) {
      if (byApex[i] >>> 32 == byApex[i - 1] >>> 32) {
        repeats.set((int) byApex[i] / 3);
      }
    }
  }

  private BitSet needless(EdgeGroups edges, BitSet ignored) {
    int[] patches = new int[corners.length / 3];
    Arrays.setAll(patches, face -> face);
    var loose = new BitSet();
    var sealing = new BitSet();
    edges.forEachUnsettled(
        ignored,
        edge -> {
          int count = 0;
          int last = -1;
          for (int i = 0; i < edge.size(); i++) {
            int face = edge.get(i) / 3;
            if (repeats.get(face)) {
              if (count++ > 0) {
                patches[root(patches, face)] = root(patches, last);
              }
              last = face;
            }
          }
          if (count > 0 && (edge.size() < 4 || edge.size() % 2 == 1)) {
            loose.set(last);
          } else if (count % 2 == 1) {
            sealing.set(last);
          }
        });
    BitSet spared = roots(patches, sealing);
    spared.andNot(roots(patches, loose));
    var needless = new BitSet();
    repeats.stream().filter(face -> !spared.get(root(patches, face))).forEach(needless::set);
    return needless;
  }

  private static BitSet roots(int[] patches, BitSet faces) {
    var roots = new BitSet();
    faces.stream().forEach(face -> roots.set(root(patches, face)));
    return roots;
  }

  /** Follows a face up a union-find forest, shortening the way. */
  static int root(int[] patches, int face) {
    int root = face;
    while (patches[root] != root) {
      patches[root] = patches[patches[root]];
      root = patches[root];
    }
    return root;
  }

  private int apex(int halfedge) {
    return sites[corners[Topology.previous(halfedge)]];
  }
}
