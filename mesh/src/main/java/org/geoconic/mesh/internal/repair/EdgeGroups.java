package org.geoconic.mesh.internal.repair;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.geoconic.mesh.internal.IntList;

/**
 * Gathers the halfedges that join the same two sites, by a counting sort on the lower site.
 *
 * <p>Nearly every edge is <em>plain</em>: it has one face, or two different ones, which become
 * twins at once. Where a site has any other edge, all the edges that rise from it are left
 * <em>unsettled</em>.
 */
final class EdgeGroups {
  /** The site at each halfedge's tail. */
  private final int[] tails;

  private final int[] twins;
  private final BitSet collapsed = new BitSet();

  /** The halfedges of the unsettled edges, with NONE after each edge. */
  private final IntList unsettled = new IntList();

  private boolean windingsDiffer;

  /** Fills {@code twins} for the plain edges, and with NONE elsewhere. */
  EdgeGroups(int[] corners, int[] sites, int[] twins) {
    this.tails = Sites.areShared(sites) ? sitesOf(corners, sites) : corners;
    this.twins = twins;
    Arrays.fill(twins, NONE);
    int[] ends = countBySite(sites.length);
    int[] sorted = sortBySite(ends);
    int[] firstPlaces = new int[sites.length];
    Arrays.fill(firstPlaces, NONE);
    for (int site = 0, from = 0; site < sites.length; from = ends[site++]) {
      if (!pairPlain(site, sorted, from, ends[site], firstPlaces)) {
        leaveUnsettled(site, sorted, from, ends[site]);
      }
    }
  }

  /** Returns the faces with two corners at one site, which belong to no edge. */
  BitSet collapsed() {
    return collapsed;
  }

  /** Tells whether the two faces of some plain edge may wind against each other. */
  boolean windingsDiffer() {
    return windingsDiffer;
  }

  /**
   * Visits each unsettled edge's halfedges in rising order, less those of some faces. The list is
   * reused.
   */
  void forEachUnsettled(BitSet ignored, Consumer<IntList> visitor) {
    var edge = new IntList();
    for (int i = 0; i < unsettled.size(); i++) {
      int h = unsettled.get(i);
      if (h != NONE && !ignored.get(h / 3)) {
        edge.add(h);
      } else if (h == NONE && !edge.isEmpty()) {
        visitor.accept(edge);
        edge.clear();
      }
    }
  }

  private static int[] sitesOf(int[] corners, int[] sites) {
    int[] tails = new int[corners.length];
    for (int h = 0; h < corners.length; h++) {
      tails[h] = sites[corners[h]];
    }
    return tails;
  }

  /** Returns where each site's halfedges will start. */
  private int[] countBySite(int siteCount) {
    int[] starts = new int[siteCount + 1];
    for (int h = 0; h < tails.length; h += 3) {
      int a = tails[h];
      int b = tails[h + 1];
      int c = tails[h + 2];
      if (a == b || b == c || c == a) {
        collapsed.set(h / 3);
      } else {
        starts[Math.min(a, b) + 1]++;
        starts[Math.min(b, c) + 1]++;
        starts[Math.min(c, a) + 1]++;
      }
    }
    for (int site = 0; site < siteCount; site++) {
      starts[site + 1] += starts[site];
    }
    return starts;
  }

  /** Moves each start on to the end of its site's halfedges. */
  private int[] sortBySite(int[] starts) {
    int[] sorted = new int[tails.length];
    for (int h = 0; h < tails.length; h += 3) {
      int a = tails[h];
      int b = tails[h + 1];
      int c = tails[h + 2];
      if (a != b && b != c && c != a) {
        sorted[starts[Math.min(a, b)]++] = h;
        sorted[starts[Math.min(b, c)]++] = h + 1;
        sorted[starts[Math.min(c, a)]++] = h + 2;
      }
    }
    return sorted;
  }

  /**
   * Pairs the halfedges that rise from one site, until it meets an edge that is not plain.
   *
   * @param firstPlaces where in {@code sorted} the latest edge to each upper site begins
   */
  private boolean pairPlain(int site, int[] sorted, int from, int to, int[] firstPlaces) {
    for (int i = from; i < to; i++) {
      int h = sorted[i];
      int upper = otherEnd(h, site);
      if (firstPlaces[upper] < from) {
        firstPlaces[upper] = i;
        continue;
      }
      int g = sorted[firstPlaces[upper]];
      if (twins[g] != NONE || tails[previous(g)] == tails[previous(h)]) {
        return false;
      }
      twins[g] = h;
      twins[h] = g;
      windingsDiffer |= tails[g] == tails[h];
    }
    return true;
  }

  private void leaveUnsettled(int site, int[] sorted, int from, int to) {
    long[] keys = new long[to - from];
    for (int i = from; i < to; i++) {
      twins[sorted[i]] = NONE;
      keys[i - from] = ((long) otherEnd(sorted[i], site) << 32) | sorted[i];
    }
    Arrays.sort(keys);
    for (int i = 0; i < keys.length; i++) {
      unsettled.add((int) keys[i]);
      if (i + 1 == keys.length || keys[i + 1] >>> 32 != keys[i] >>> 32) {
        unsettled.add(NONE);
      }
    }
  }

  private int otherEnd(int halfedge, int site) {
    return tails[halfedge] ^ tails[next(halfedge)] ^ site;
  }
}
