package org.geoconic.mesh.solid.internal.check;

import static org.geoconic.mesh.solid.Fault.Kind.DEGENERATE;
import static org.geoconic.mesh.solid.Fault.Kind.INSIDE_OUT;
import static org.geoconic.mesh.solid.Fault.Kind.NON_MANIFOLD;
import static org.geoconic.mesh.solid.Fault.Kind.OPEN;
import static org.geoconic.mesh.solid.Fault.Kind.SELF_INTERSECTING;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.solid.internal.exact.BoxTree;
import org.geoconic.mesh.solid.internal.exact.Crossings;
import org.geoconic.mesh.solid.internal.exact.TrianglePair;
import org.geoconic.mesh.solid.internal.exact.Triangles;

/**
 * One search of a mesh for flaws. Repair has already split every pinched vertex and crowded edge
 * into nodes, so these show up, like all other contacts, as faces that touch without being joined.
 */
final class Inspection {
  /**
   * What was found. It does not refer to the mesh.
   *
   * @param isThorough false if floats are so coarse that crossings as floats were not looked for
   */
  record Findings(Flaws flaws, Shells shells, boolean isThorough) {}

  /** If floats flatten more than one face in this many, they heap up too many pairs to try. */
  private static final int HOPELESS = 10;

  private final Topology topology;
  private final Triangles triangles;
  private final Flaws flaws = new Flaws();
  private final TrianglePair pair = new TrianglePair();
  private int flatAsFloats;

  private Inspection(Topology topology) {
    this.topology = topology;
    this.triangles = Triangles.of(topology);
  }

  static Findings of(Topology topology) {
    return new Inspection(topology).inspectAll();
  }

  /**
   * Finds the same flaws, given that faces other than the suspects are not flat and do not meet.
   */
  static Findings of(Topology topology, BitSet suspects) {
    return new Inspection(topology).inspect(suspects);
  }

  private Findings inspectAll() {
    var fans = new PlainFans(topology, triangles);
    triangles.faces().filter(face -> !fans.hasBoth(face, face)).forEach(this::checkArea);
    new BoxTree(triangles, triangles.faces().toArray(), isThorough())
        .forEachPair(
            (a, b) -> {
              if (!fans.hasBoth(a, b)) {
                checkPair(a, b);
              }
            });
    return finish();
  }

  private Findings inspect(BitSet suspects) {
    var joined = new BitSet();
    suspects.stream().filter(face -> !topology.isIgnored(face)).forEach(joined::set);
    joined.stream().forEach(this::checkArea);
    Crossings.forEachNearPair(triangles, joined, isThorough(), this::checkPair);
    return finish();
  }

  private Findings finish() {
    for (int face = 0; face < topology.faceCount(); face++) {
      if (topology.isIgnored(face)) {
        flaws.note(isCollapsed(face) ? DEGENERATE : NON_MANIFOLD, false, face, face);
      } else if (Shells.hasBorder(topology, face)) {
        flaws.note(OPEN, false, face, face);
      }
    }
    var shells = new Shells(topology, triangles);
    checkFacing(shells, false);
    if (flaws.bySort().isEmpty()) {
      checkFacing(new Shells(topology, triangles.asFloats()), true);
    }
    return new Findings(flaws, shells, isThorough());
  }

  /** Nesting means nothing where shells cross or are open, so then only a lone one is judged. */
  private void checkFacing(Shells shells, boolean asFloats) {
    boolean nests = flaws.bySort().keySet().stream().allMatch(Flaws.Sort::onlyAsFloats);
    IntStream.range(0, shells.count())
        .filter(shell -> shells.isInsideOut(shell) && (nests || shells.count() == 1))
        .map(shells::firstFace)
        .forEach(face -> flaws.note(INSIDE_OUT, asFloats, face, face));
  }

  private boolean isThorough() {
    return flatAsFloats <= HOPELESS + topology.faceCount() / HOPELESS;
  }

  private void checkArea(int face) {
    if (pair.first(triangles, face).isFirstFlat()) {
      flaws.note(DEGENERATE, false, face, face);
    } else if (pair.isFirstFlatAsFloats()) {
      flaws.note(DEGENERATE, true, face, face);
      flatAsFloats++;
    }
  }

  private void checkPair(int a, int b) {
    pair.first(triangles, a).second(triangles, b);
    int joined = Crossings.sharedPoints(triangles, a, b);
    if (pair.sharedCorners() != joined || (joined == 2 && !areNeighbors(a, b))) {
      flaws.note(NON_MANIFOLD, false, a, b);
    } else if (pair.crosses()) {
      flaws.note(SELF_INTERSECTING, false, a, b);
    } else if (isThorough() && pair.crossesAsFloats()) {
      flaws.note(SELF_INTERSECTING, true, a, b);
    }
  }

  private boolean areNeighbors(int a, int b) {
    for (int h = 3 * a; h < 3 * a + 3; h++) {
      if (Math.floorDiv(topology.twin(h), 3) == b) {
        return true;
      }
    }
    return false;
  }

  private boolean isCollapsed(int face) {
    return IntStream.range(3 * face, 3 * face + 3)
        .anyMatch(h -> position(h).distance(position(Topology.next(h))) == 0);
  }

  private Vector3D position(int halfedge) {
    return topology.position(topology.vertex(halfedge));
  }
}
