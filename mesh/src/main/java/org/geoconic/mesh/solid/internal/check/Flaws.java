package org.geoconic.mesh.solid.internal.check;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.geoconic.mesh.solid.Fault;

/** The faces that are at fault in a mesh. What is noted does not depend on the order of noting. */
final class Flaws {
  /** A kind of fault, and whether it takes rounding to floats to bring it about. */
  record Sort(Fault.Kind kind, boolean onlyAsFloats) {}

  /** For each sort, the faces, each with the lowest face that it is at odds with or else itself. */
  private final Map<Sort, NavigableMap<Integer, Integer>> bySort =
      new TreeMap<>(Comparator.comparing(Sort::onlyAsFloats).thenComparing(Sort::kind));

  void note(Fault.Kind kind, boolean onlyAsFloats, int face, int other) {
    var faces = bySort.computeIfAbsent(new Sort(kind, onlyAsFloats), sort -> new TreeMap<>());
    faces.merge(face, other, Math::min);
    faces.merge(other, face, Math::min);
  }

  Map<Sort, NavigableMap<Integer, Integer>> bySort() {
    return bySort;
  }

  /** Tells whether a face has a flaw of some kind, in either precision. */
  boolean has(Fault.Kind kind, int face) {
    return has(new Sort(kind, false), face) || has(new Sort(kind, true), face);
  }

  /** Returns the faces that are flat or meet others. */
  BitSet tangled() {
    var tangled = new BitSet();
    bySort.forEach(
        (sort, faces) -> {
          if (sort.kind() != Fault.Kind.OPEN && sort.kind() != Fault.Kind.INSIDE_OUT) {
            faces.keySet().forEach(tangled::set);
          }
        });
    return tangled;
  }

  private boolean has(Sort sort, int face) {
    var faces = bySort.get(sort);
    return faces != null && faces.containsKey(face);
  }
}
