package org.geoconic.mesh.cut.internal.assemble;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import org.geoconic.mesh.cut.internal.split.Partition;
import org.geoconic.mesh.cut.internal.split.Refinement;
import org.geoconic.mesh.internal.IntList;

/** Where a choice of regions ends, and what that means for the vertices there. */
final class Outline {
  private final Refinement mesh;
  private final Partition regions;
  private final BitSet chosen;
  private final boolean slit;
  private final int[] faces;
  private final int[] newBorder;

  Outline(Refinement mesh, Partition regions, BitSet chosen, boolean slit) {
    this.mesh = mesh;
    this.regions = regions;
    this.chosen = chosen;
    this.slit = slit;
    this.faces = chosen.stream().flatMap(regions::faces).toArray();
    Arrays.sort(faces);
    var border = new IntList();
    for (int face : faces) {
      for (int h = 3 * face; h < 3 * face + 3; h++) {
        if (regions.walls().get(h) && isBorder(h)) {
          border.add(h);
        }
      }
    }
    this.newBorder = border.toArray();
  }

  /** Returns the chosen regions' faces in rising order. */
  int[] faces() {
    return faces;
  }

  /** Returns the border halfedges that have the piece on their other side too. */
  int[] lips() {
    return Arrays.stream(newBorder).filter(h -> contains(mesh.twin(h) / 3)).toArray();
  }

  /** Returns the halfedges that leave the tail of a border halfedge, up to the next border. */
  List<Integer> fanFrom(int border) {
    var fan = new ArrayList<>(List.of(border));
    for (int h = border; !isBorder(previous(h)); fan.add(h)) {
      h = mesh.twin(previous(h));
    }
    return fan;
  }

  private boolean contains(int face) {
    return !regions.isOmitted(face) && chosen.get(regions.of(face));
  }

  /**
   * Gives each fan of faces round a point of the new border its own vertices. That opens a slit,
   * and keeps a piece manifold where it touches itself.
   */
  void separateFans(Draft draft) {
    var done = new HashSet<Integer>();
    for (int border : newBorder) {
      for (int corner : new int[] {border, next(border)}) {
        if (!done.contains(corner)) {
          List<Integer> fan = mesh.fan(corner);
          done.addAll(fan);
          separate(fan, draft);
        }
      }
    }
  }

  /** Makes faces that are joined share their vertices, so that no seam is mistaken for a slit. */
  void closeSeams(Draft draft) {
    for (int i = 0; i < 3 * draft.faceCount(); i++) {
      int h = 3 * draft.model(i / 3) + i % 3;
      if (mesh.isIgnored(h / 3)) {
        continue;
      }
      if (!isBorder(h) && mesh.vertex(h) != mesh.vertex(next(mesh.twin(h)))) {
        draft.merge(draft.vertexAt(h), draft.vertexAt(next(mesh.twin(h))));
      }
      if (mesh.vertex(h) >= mesh.source().vertexCount() && mesh.length(h) == 0) {
        draft.merge(draft.vertexAt(h), draft.vertexAt(next(h)));
      }
    }
  }

  /** Returns the halfedges, in order, of each border that the cut made or changed. */
  List<List<Integer>> newLoops() {
    var loops = new ArrayList<List<Integer>>();
    var seen = new HashSet<Integer>();
    for (int start : newBorder) {
      var loop = new ArrayList<Integer>();
      for (int h = start; seen.add(h); h = nextOnBorder(h)) {
        loop.add(h);
      }
      if (!loop.isEmpty()) {
        loops.add(loop);
      }
    }
    return loops;
  }

  /** Returns the halfedges along curves where the piece ends, in rising order. */
  int[] newBorder() {
    return newBorder;
  }

  private boolean isBorder(int halfedge) {
    int twin = mesh.twin(halfedge);
    return twin == NONE || !contains(twin / 3) || (slit && regions.walls().get(halfedge));
  }

  private int nextOnBorder(int halfedge) {
    int h = next(halfedge);
    while (!isBorder(h)) {
      h = next(mesh.twin(h));
    }
    return h;
  }

  private void separate(List<Integer> fan, Draft draft) {
    int first = 0;
    while (!contains(fan.get(first) / 3) || !isBorder(fan.get(first))) {
      first++;
    }
    var taken = new HashSet<Integer>();
    var ofThisFan = new HashMap<Integer, Integer>();
    for (int i = 0; i < fan.size(); i++) {
      int h = fan.get((first + i) % fan.size());
      if (contains(h / 3)) {
        if (isBorder(h)) {
          ofThisFan.clear();
        }
        draft.setVertexAt(
            h, ofThisFan.computeIfAbsent(mesh.vertex(h), v -> taken.add(v) ? v : draft.copy(v)));
      }
    }
  }
}
