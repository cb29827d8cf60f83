package org.geoconic.mesh.solid.internal.shell;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.solid.internal.remesh.EditableMesh;

/**
 * Takes an offset out of the hollows that are too tight for it. A vertex there is <em>buried</em>:
 * it has no room at its height. The buried parts shrink like a soap film and lose their vertices,
 * until they bridge the hollow. A tube that shrinks to nothing is cut through.
 */
final class Hollows {
  private static final int MOST_PASSES = 60;
  private static final int BISECTIONS = 4;

  /** Short edges go first: those within so many heights, and this many times more each pass. */
  private static final double FIRST_REACH = 0.4;

  private static final double REACH_GROWTH = 1.3;

  /** An edge longer than so many heights is split where it enters a hollow. */
  private static final double LONG = 1.5;

  private final Offset offset;
  private final EditableMesh mesh;
  private final BitSet buried = new BitSet();

  Hollows(Offset offset) {
    this.offset = offset;
    this.mesh = offset.mesh();
  }

  /** Returns the vertices that are still buried. */
  BitSet clear(boolean bridging) {
    for (int vertex : offset.vertices()) {
      Cancellation.check(vertex);
      buried.set(vertex, !offset.lift(vertex, mesh.position(vertex)));
    }
    buried.stream().forEach(this::markShore);
    if (bridging) {
      new Bridges(offset, buried).build();
    }
    double reach = FIRST_REACH;
    for (int pass = 0; pass < MOST_PASSES && !buried.isEmpty(); pass++, reach *= REACH_GROWTH) {
      Cancellation.check();
      for (int vertex : buried.stream().toArray()) {
        remove(vertex, reach);
      }
      buried.stream().filter(vertex -> !mesh.isUsed(vertex)).forEach(buried::clear);
      buried.stream().forEach(vertex -> offset.move(vertex, offset.middleRound(vertex)));
      for (int vertex : buried.stream().toArray()) {
        buried.set(vertex, !offset.lift(vertex, mesh.position(vertex)));
      }
    }
    dropCrumbs();
    return buried;
  }

  private void markShore(int vertex) {
    for (int other : mesh.neighbors(vertex)) {
      if (offset.isOfSkin(other)
          || buried.get(other)
          || mesh.length(vertex, other) < LONG * offset.height(other)) {
        continue;
      }
      Optional<Offset.Spot> shore = Optional.empty();
      double share = 0.5;
      for (int i = 2; i < 2 + BISECTIONS; i++) {
        Vector3D place = mesh.position(other).lerp(mesh.position(vertex), share);
        Optional<Offset.Spot> spot = offset.spotNear(place, offset.height(other));
        share += Math.scalb(spot.isPresent() ? 1.0 : -1.0, -i);
        shore = spot.isPresent() ? spot : shore;
      }
      shore.ifPresent(spot -> offset.split(other, vertex, spot));
    }
  }

  private void remove(int vertex, double reach) {
    if (!mesh.isUsed(vertex)) {
      return;
    }
    if (!offset.isOnRim(vertex) && mesh.isTetrahedron(vertex)) {
      Arrays.stream(partOf(vertex, new BitSet())).forEach(mesh::removeFace);
      return;
    }
    int kept = offset.nearestPartner(vertex);
    if (kept == NONE || mesh.length(vertex, kept) > reach * offset.height(vertex)) {
      return;
    }
    if (offset.canMerge(vertex, kept)) {
      offset.merge(vertex, kept);
      return;
    }
    for (int other : offset.partners(vertex)) {
      if (mesh.length(vertex, other) < reach * offset.height(vertex)
          && offset.canMerge(vertex, other)) {
        offset.merge(vertex, other);
        return;
      }
    }
    int third = mesh.neck(vertex, kept);
    if (third != NONE && isInner(vertex) && isInner(kept) && isInner(third)) {
      cutThrough(new int[] {vertex, kept, third});
    }
  }

  private boolean isInner(int vertex) {
    return !offset.isOfSkin(vertex) && !offset.isOnRim(vertex);
  }

  /** Gives the faces on the left of a neck their own vertices, and closes both stumps. */
  private void cutThrough(int[] neck) {
    int[][] left = new int[3][];
    for (int k = 0; k < 3; k++) {
      var faces = new IntList();
      for (int end = neck[(k + 1) % 3]; end != neck[(k + 2) % 3]; end = mesh.apex(neck[k], end)) {
        faces.add(mesh.faceLeftOf(neck[k], end));
      }
      left[k] = faces.toArray();
    }
    int[] copies = Arrays.stream(neck).map(offset::copy).toArray();
    for (int k = 0; k < 3; k++) {
      for (int face : left[k]) {
        mesh.replace(face, neck[k], copies[k]);
      }
      buried.set(neck[k]);
      buried.set(copies[k]);
    }
    mesh.addFace(neck[0], neck[1], neck[2]);
    mesh.addFace(copies[0], copies[2], copies[1]);
  }

  /** Removes closed parts of the offset that are smaller than its height. */
  private void dropCrumbs() {
    var seen = new BitSet();
    for (int vertex : offset.vertices()) {
      if (!seen.get(vertex)) {
        int[] part = partOf(vertex, seen);
        double volume =
            Arrays.stream(part)
                .mapToDouble(
                    f ->
                        mesh.position(vertex)
                            .vectorTo(mesh.position(mesh.corner(f, 0)))
                            .dot(mesh.normal(f)))
                .sum();
        if (Arrays.stream(part).allMatch(offset::has)
            && Math.abs(volume / 6) < Math.pow(offset.height(vertex), 3)) {
          Arrays.stream(part).forEach(mesh::removeFace);
        }
      }
    }
    buried.stream().filter(vertex -> !mesh.isUsed(vertex)).forEach(buried::clear);
  }

  /** Returns the faces that hang together with a vertex, and notes their vertices as seen. */
  private int[] partOf(int start, BitSet seen) {
    var faces = new IntList();
    var pending = new IntList();
    seen.set(start);
    pending.add(start);
    while (!pending.isEmpty()) {
      int vertex = pending.removeLast();
      for (int face : mesh.facesAt(vertex)) {
        int other = mesh.after(face, vertex);
        if (mesh.corner(face, 0) == vertex) {
          faces.add(face);
        }
        if (!seen.get(other)) {
          seen.set(other);
          pending.add(other);
        }
      }
    }
    return faces.toArray();
  }
}
