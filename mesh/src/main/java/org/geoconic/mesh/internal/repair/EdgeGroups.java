package org.geoconic.mesh.internal.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Topology;

/** Gathers the halfedges that join the same two sites, by a counting sort on the lower site. */
final class EdgeGroups {
  /** The upper site and the halfedge, for each lower site in turn. */
  private final long[] keys;

  private final int[] ends;

  EdgeGroups(int[] corners, int[] sites) {
    ends = new int[sites.length + 1];
    for (int h = 0; h < corners.length; h++) {
      ends[Math.min(sites[corners[h]], sites[corners[Topology.next(h)]]) + 1]++;
    }
    for (int site = 0; site < sites.length; site++) {
      ends[site + 1] += ends[site];
    }
    keys = new long[corners.length];
    for (int h = 0; h < corners.length; h++) {
      int tail = sites[corners[h]];
      int head = sites[corners[Topology.next(h)]];
      keys[ends[Math.min(tail, head)]++] = ((long) Math.max(tail, head) << 32) | h;
    }
    for (int site = 0, from = 0; site < sites.length; from = ends[site++]) {
      Arrays.sort(keys, from, ends[site]);
    }
  }

  /** Visits each edge's halfedges in rising order, less those of some faces. The list is reused. */
  void forEach(BitSet ignored, Consumer<IntList> visitor) {
    var edge = new IntList();
    for (int site = 0, from = 0; site + 1 < ends.length; from = ends[site++]) {
      for (int i = from; i < ends[site]; i++) {
        if (!ignored.get((int) keys[i] / 3)) {
          edge.add((int) keys[i]);
        }
        if (!edge.isEmpty() && (i + 1 == ends[site] || keys[i + 1] >>> 32 != keys[i] >>> 32)) {
          visitor.accept(edge);
          edge.clear();
        }
      }
    }
  }
}
