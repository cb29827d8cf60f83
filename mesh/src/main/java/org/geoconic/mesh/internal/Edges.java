package org.geoconic.mesh.internal;

import java.util.Arrays;
import java.util.BitSet;

/** Gathers the halfedges that join the same two sites, by a counting sort on the lower site. */
final class Edges {
  /** Receives the halfedges of one edge, in rising order. The list is reused. */
  interface Visitor {
    void visit(IntList halfedges);
  }

  private Edges() {}

  static void forEach(int[] corners, int[] sites, BitSet ignored, Visitor visitor) {
    int[] ends = new int[sites.length + 1];
    for (int h = 0; h < corners.length; h++) {
      if (!ignored.get(h / 3)) {
        ends[lower(corners, sites, h) + 1]++;
      }
    }
    for (int site = 0; site < sites.length; site++) {
      ends[site + 1] += ends[site];
    }
    long[] keys = new long[ends[sites.length]];
    for (int h = 0; h < corners.length; h++) {
      if (!ignored.get(h / 3)) {
        long upper = Math.max(sites[corners[h]], sites[corners[Topology.next(h)]]);
        keys[ends[lower(corners, sites, h)]++] = (upper << 32) | h;
      }
    }
    var edge = new IntList();
    for (int site = 0, from = 0; site < sites.length; from = ends[site++]) {
      Arrays.sort(keys, from, ends[site]);
      for (int i = from; i < ends[site]; i++) {
        edge.add((int) keys[i]);
        if (i + 1 == ends[site] || keys[i + 1] >>> 32 != keys[i] >>> 32) {
          visitor.visit(edge);
          edge.clear();
        }
      }
    }
  }

  private static int lower(int[] corners, int[] sites, int h) {
    return Math.min(sites[corners[h]], sites[corners[Topology.next(h)]]);
  }
}
