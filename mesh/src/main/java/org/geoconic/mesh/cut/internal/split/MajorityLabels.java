package org.geoconic.mesh.cut.internal.split;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geoconic.mesh.Attributes;

/** Gives each face of the original file the region that holds most of its area. */
public final class MajorityLabels {
  /** Shares this close are a tie, which the lower region wins whatever the rounding. */
  private static final double TIE = 1e-9;

  private MajorityLabels() {}

  public static int[] of(Refinement mesh, Partition regions) {
    Attributes attributes = mesh.source().attributes();
    int[] owners =
        IntStream.range(0, mesh.faceCount())
            .map(face -> attributes.sourceFace(mesh.parent(face)))
            .toArray();
    // A patch names a face at its rim as its source, but is no part of that face.
    int[] faces =
        IntStream.range(0, mesh.faceCount())
            .filter(face -> !mesh.source().provenance().isPatch(mesh.parent(face)))
            .toArray();
    int[] labels = new int[attributes.sourceFaceCount()];
    Arrays.fill(labels, NONE);
    var divided = new BitSet();
    for (int face : faces) {
      if (labels[owners[face]] != NONE && labels[owners[face]] != regions.of(face)) {
        divided.set(owners[face]);
      }
      labels[owners[face]] = regions.of(face);
    }
    var shares = new HashMap<Integer, Map<Integer, Double>>();
    for (int face : faces) {
      if (divided.get(owners[face])) {
        shares
            .computeIfAbsent(owners[face], owner -> new TreeMap<>())
            .merge(regions.of(face), mesh.area(face), Double::sum);
      }
    }
    shares.forEach((owner, areas) -> labels[owner] = largest(areas));
    return labels;
  }

  private static int largest(Map<Integer, Double> areas) {
    return areas.entrySet().stream()
        .reduce((best, next) -> next.getValue() > best.getValue() * (1 + TIE) ? next : best)
        .orElseThrow()
        .getKey();
  }
}
