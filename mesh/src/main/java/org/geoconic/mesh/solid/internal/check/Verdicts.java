package org.geoconic.mesh.solid.internal.check;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.WeakHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.solid.Fault;
import org.geoconic.mesh.solid.Solidity;
import org.geoconic.mesh.solid.internal.check.Inspection.Findings;
import org.geoconic.mesh.solid.internal.exact.Crossings;
import org.geoconic.mesh.solid.internal.exact.Soup;

/** Turns a mesh's flaws into a verdict, and remembers them for as long as the mesh lives. */
public final class Verdicts {
  /** Tells whether a flaw between two faces, or in one given twice, was in the source. */
  private interface Ancestry {
    boolean explains(Fault.Kind kind, int face, int other);
  }

  private static final Map<Topology, Findings> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Verdicts() {}

  public static Solidity of(TriangleMesh mesh) {
    Topology topology = Topology.of(mesh);
    return verdict(topology, findings(topology), (kind, face, other) -> false);
  }

  /**
   * Judges a mesh that was made from another. If the source has been judged, only the faces that
   * are new or were at fault there are tested; the verdict is the same either way.
   *
   * @param parents gives the source's face that a face is part of, or a negative number
   */
  public static Solidity ofPiece(
      TriangleMesh piece, TriangleMesh source, IntUnaryOperator parents) {
    Topology topology = Topology.of(piece);
    Topology before = Topology.of(source);
    Findings earlier = KNOWN.get(before);
    if (earlier != null
        && earlier.isThorough()
        && piece.faceCount() > source.faceCount() / 16
        && !KNOWN.containsKey(topology)) {
      BitSet suspects = suspects(topology, before, earlier.flaws().tangled(), parents);
      if (suspects.cardinality() < topology.faceCount() / 4) {
        KNOWN.put(topology, Inspection.of(topology, suspects));
      }
    }
    return verdict(
        topology,
        findings(topology),
        (kind, face, other) ->
            had(before, kind, parents.applyAsInt(face))
                && had(before, kind, parents.applyAsInt(other)));
  }

  /** Returns a mesh's shells, without the costly search for crossings. */
  public static Shells shells(TriangleMesh mesh) {
    Topology topology = Topology.of(mesh);
    Findings known = KNOWN.get(topology);
    return known != null && known.isThorough()
        ? known.shells()
        : new Shells(topology, Soup.of(topology), true);
  }

  private static Findings findings(Topology topology) {
    Findings findings = KNOWN.get(topology);
    if (findings == null) {
      findings = Inspection.of(topology);
      KNOWN.put(topology, findings);
    }
    return findings;
  }

  private static boolean had(Topology source, Fault.Kind kind, int face) {
    if (face < 0) {
      return false;
    }
    int shell = source.component(face);
    return switch (kind) {
      case OPEN -> shell != NONE && Shells.hasBorder(source, face);
      case INSIDE_OUT ->
          shell != NONE
              && findings(source).flaws().has(kind, findings(source).shells().firstFace(shell));
      default -> findings(source).flaws().has(kind, face);
    };
  }

  /** Returns the faces that differ from their parents, in shape or in the nodes that they share. */
  private static BitSet suspects(
      Topology piece, Topology source, BitSet tangled, IntUnaryOperator parents) {
    var suspects = new BitSet();
    // The first node of the piece to stand for each of the source's, plus 1.
    int[] heirs = new int[source.nodeCount()];
    for (int face = 0; face < piece.faceCount(); face++) {
      int parent = parents.applyAsInt(face);
      boolean same = parent >= 0 && !tangled.get(parent);
      for (int k = 0; same && k < 3; k++) {
        int node = source.node(3 * parent + k);
        int heir = piece.node(3 * face + k) + 1;
        if (heirs[node] == 0 && coincide(piece, 3 * face + k, source, 3 * parent + k)) {
          heirs[node] = heir;
        }
        same = heir != 0 && heirs[node] == heir;
      }
      if (!same) {
        suspects.set(face);
      }
    }
    return suspects;
  }

  private static boolean coincide(Topology a, int g, Topology b, int h) {
    return a.position(a.vertex(g)).equals(b.position(b.vertex(h)));
  }

  private static Solidity verdict(Topology topology, Findings findings, Ancestry ancestry) {
    var faults = new ArrayList<Fault>();
    findings
        .flaws()
        .bySort()
        .forEach(
            (sort, partners) ->
                partners.keySet().stream()
                    .collect(
                        Collectors.partitioningBy(
                            f -> ancestry.explains(sort.kind(), f, partners.getOrDefault(f, f))))
                    .forEach(
                        (inSource, faces) -> {
                          if (!faces.isEmpty()) {
                            int face = faces.get(0);
                            int other = partners.getOrDefault(face, face);
                            Vector3D at = place(topology, sort.kind(), face, other);
                            faults.add(
                                new Fault(sort.kind(), faces, at, sort.onlyAsFloats(), inSource));
                          }
                        }));
    boolean closed = faults.stream().noneMatch(fault -> fault.kind() == Fault.Kind.OPEN);
    return new Solidity(
        closed ? OptionalDouble.of(findings.shells().volume()) : OptionalDouble.empty(), faults);
  }

  private static Vector3D place(Topology topology, Fault.Kind kind, int face, int other) {
    List<Vector3D> corners =
        IntStream.of(face, other)
            .flatMap(f -> IntStream.range(3 * f, 3 * f + 3))
            .mapToObj(h -> topology.position(topology.vertex(h)))
            .toList();
    for (int k = 0; k < 3; k++) {
      if (kind == Fault.Kind.OPEN && topology.twin(3 * face + k) == NONE) {
        return corners.get(k).lerp(corners.get((k + 1) % 3), 0.5);
      }
    }
    double[] xyz = corners.stream().flatMapToDouble(p -> Arrays.stream(p.toArray())).toArray();
    var both = new Soup(xyz, IntStream.range(0, 6).toArray());
    return face == other ? both.centre(0) : Crossings.place(both, 0, 1);
  }
}
