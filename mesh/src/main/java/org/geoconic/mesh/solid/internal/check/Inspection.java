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
import org.geoconic.mesh.solid.Fault;
import org.geoconic.mesh.solid.internal.exact.BoxTree;
import org.geoconic.mesh.solid.internal.exact.Crossings;
import org.geoconic.mesh.solid.internal.exact.Soup;
import org.geoconic.mesh.solid.internal.exact.TrianglePair;

/**
 * One search of a mesh for flaws. Repair has already split every pinched vertex and crowded edge
 * into nodes, so these show up, like all other contacts, as faces that touch without being joined.
 */
final class Inspection {
  /**
   * What was found. It does not refer to the mesh.
   *
   * @param isThorough false if the search ended early, or left out floats as too coarse
   */
  record Findings(Flaws flaws, Shells shells, boolean isThorough) {}

  /** If floats flatten more than one face in this many, they heap up too many pairs to try. */
  private static final int HOPELESS = 10;

  /** Faces that lie in a heap all touch each other. The search ends after this many contacts. */
  private static final int MOST_CONTACTS = 250_000;

  private final Topology topology;
  private final Soup triangles;
  private final Flaws flaws = new Flaws();
  private final TrianglePair pair = new TrianglePair();
  private int flatAsFloats;
  private int contacts;

  private Inspection(Topology topology) {
    this.topology = topology;
    this.triangles = Soup.of(topology);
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
    new BoxTree(triangles, triangles.faces().toArray(), fitsFloats())
        .forEachPair(
            (a, b) -> {
              if (!fans.hasBoth(a, b)) {
                checkPair(a, b);
              }
            },
            this::hasSeenEnough);
    return finish();
  }

  private Findings inspect(BitSet suspects) {
    var joined = new BitSet();
    suspects.stream().filter(face -> !topology.isIgnored(face)).forEach(joined::set);
    joined.stream().forEach(this::checkArea);
    Crossings.forEachNearPair(triangles, joined, fitsFloats(), this::checkPair);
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
    var shells = new Shells(topology, triangles, !hasSeenEnough());
    checkFacing(shells, false);
    if (flaws.bySort().isEmpty()) {
      checkFacing(new Shells(topology, triangles.asFloats(), true), true);
    }
    return new Findings(flaws, shells, fitsFloats() && !hasSeenEnough());
  }

  /** Nesting means nothing where shells cross or are open, so then only a lone one is judged. */
  private void checkFacing(Shells shells, boolean asFloats) {
    boolean nests = flaws.bySort().keySet().stream().allMatch(Flaws.Sort::onlyAsFloats);
    IntStream.range(0, shells.count())
        .filter(shell -> shells.isInsideOut(shell) && (nests || shells.count() == 1))
        .map(shells::firstFace)
        .forEach(face -> flaws.note(INSIDE_OUT, asFloats, face, face));
  }

  private boolean hasSeenEnough() {
    return contacts > MOST_CONTACTS;
  }

  private void noteContact(Fault.Kind kind, boolean onlyAsFloats, int a, int b) {
    flaws.note(kind, onlyAsFloats, a, b);
    contacts++;
  }

  private boolean fitsFloats() {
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
    if (pair.first(triangles, a).second(triangles, b).isClearlyApart()) {
      return;
    }
    int joined = Crossings.sharedPoints(triangles, a, b);
    if (pair.sharedCorners() != joined || (joined == 2 && !areNeighbors(a, b))) {
      noteContact(NON_MANIFOLD, false, a, b);
    } else if (pair.crosses()) {
      noteContact(SELF_INTERSECTING, false, a, b);
    } else if (fitsFloats() && pair.crossesAsFloats()) {
      noteContact(SELF_INTERSECTING, true, a, b);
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
