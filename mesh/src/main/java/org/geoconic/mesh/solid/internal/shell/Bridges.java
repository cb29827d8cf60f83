package org.geoconic.mesh.solid.internal.shell;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.solid.internal.remesh.EditableMesh;

/**
 * Joins an offset to itself across a gap, as between two fingers. Each side has a buried disc
 * there. Both are removed, and a band joins their edges.
 */
final class Bridges {
  /** The band gets no further round one edge than the other by more than this share. */
  private static final double MOST_LEAD = 0.15;

  private static final int MOST_WIDENINGS = 4;

  private final Offset offset;
  private final EditableMesh mesh;
  private final BitSet buried;
  private final List<int[]> groups = new ArrayList<>();
  private final int[] groupOf;

  /** Takes the buried vertices, and keeps that set up to date. */
  Bridges(Offset offset, BitSet buried) {
    this.offset = offset;
    this.mesh = offset.mesh();
    this.buried = buried;
    this.groupOf = new int[mesh.vertexCount()];
    Arrays.fill(groupOf, NONE);
    buried.stream().forEach(this::gather);
  }

  void build() {
    int[] facing = groups.stream().mapToInt(this::facing).toArray();
    for (int group = 0; group < facing.length; group++) {
      Cancellation.check();
      if (facing[group] > group && facing[facing[group]] == group) {
        int first = shrink(groups.get(group));
        int second = shrink(groups.get(facing[group]));
        if (first != NONE && second != NONE && areApart(first, second)) {
          join(first, second);
        }
      }
    }
    buried.stream().filter(vertex -> !mesh.isUsed(vertex)).forEach(buried::clear);
  }

  private void gather(int start) {
    if (groupOf[start] != NONE) {
      return;
    }
    var group = new IntList();
    group.add(start);
    groupOf[start] = groups.size();
    for (int i = 0; i < group.size(); i++) {
      for (int other : mesh.neighbors(group.get(i))) {
        if (buried.get(other) && groupOf[other] == NONE) {
          groupOf[other] = groups.size();
          group.add(other);
        }
      }
    }
    groups.add(group.toArray());
  }

  /** Returns the other group that rose from most of the skin that buries a group, or NONE. */
  private int facing(int[] group) {
    if (Arrays.stream(group).anyMatch(offset::isOnRim)) {
      return NONE;
    }
    var votes = new TreeMap<Integer, Integer>();
    for (int vertex : group) {
      int other = groupOf[offset.heirOf(offset.skin().foot(mesh.position(vertex)).node())];
      if (other != NONE && other != groupOf[vertex]) {
        votes.merge(other, 1, Integer::sum);
      }
    }
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(NONE);
  }

  /** Merges a group into one vertex, and returns that, or NONE if the group is no disc. */
  private int shrink(int[] group) {
    int[] left = mergeAll(group);
    for (int i = 0; i < MOST_WIDENINGS && left.length > 1; i++) {
      left = mergeAll(withPockets(left));
    }
    return left.length == 1 ? left[0] : NONE;
  }

  /**
   * Buries the vertices beside each edge of a group, as a pocket there keeps it from collapsing.
   */
  private int[] withPockets(int[] group) {
    var wider = new BitSet();
    for (int vertex : group) {
      wider.set(vertex);
      for (int other : mesh.neighbors(vertex)) {
        if (buried.get(other) && !offset.isOnRim(mesh.apex(vertex, other))) {
          wider.set(mesh.apex(vertex, other));
        }
      }
    }
    buried.or(wider);
    return wider.stream().toArray();
  }

  private int[] mergeAll(int[] group) {
    int[] left = group;
    for (int before = Integer.MAX_VALUE; left.length < before; ) {
      before = left.length;
      var grown = new BitSet();
      for (int vertex : left) {
        // Each vertex takes part in one merger a round, so that none gathers too many edges.
        for (int other : mesh.neighbors(vertex)) {
          if (buried.get(other)
              && !offset.isOnRim(other)
              && !grown.get(vertex)
              && !grown.get(other)
              && offset.canMerge(vertex, other)) {
            offset.merge(vertex, other);
            grown.set(other);
            break;
          }
        }
      }
      left = Arrays.stream(left).filter(mesh::isUsed).toArray();
    }
    return left;
  }

  private boolean areApart(int first, int second) {
    var beside = new BitSet();
    Arrays.stream(mesh.neighbors(first))
        .flatMap(vertex -> Arrays.stream(mesh.neighbors(vertex)))
        .forEach(beside::set);
    return mesh.isUsed(first) && Arrays.stream(mesh.neighbors(second)).noneMatch(beside::get);
  }

  private void join(int first, int second) {
    int startA = mesh.neighbors(first)[0];
    int startB =
        Arrays.stream(mesh.neighbors(second))
            .reduce((p, q) -> mesh.length(startA, q) < mesh.length(startA, p) ? q : p)
            .orElseThrow();
    int[] a = openRound(first, startA);
    int[] b = openRound(second, startB);
    int n = a.length - 1;
    int m = b.length - 1;
    // The edges face each other, so one is walked backward.
    for (int i = 0, j = m; i < n || j > 0; ) {
      double lead = (double) i / n - (double) (m - j) / m;
      boolean alongA =
          j == 0
              || (i < n
                  && (Math.abs(lead) < MOST_LEAD
                      ? mesh.length(a[i + 1], b[j]) < mesh.length(a[i], b[j - 1])
                      : lead < 0));
      if (alongA) {
        offset.addFace(a[i], a[i + 1], b[j]);
        i++;
      } else {
        offset.addFace(b[j - 1], b[j], a[i]);
        j--;
      }
    }
  }

  /** Removes a vertex, and returns its neighbours in order, from one of them to the same. */
  private int[] openRound(int vertex, int start) {
    int[] ring = new int[mesh.facesAt(vertex).length + 1];
    Arrays.setAll(ring, i -> i == 0 ? start : mesh.apex(vertex, ring[i - 1]));
    Arrays.stream(mesh.facesAt(vertex)).forEach(mesh::removeFace);
    return ring;
  }
}
