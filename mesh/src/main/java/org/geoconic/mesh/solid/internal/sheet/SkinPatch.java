package org.geoconic.mesh.solid.internal.sheet;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;

/** The faces on one side of some rims, which have no other border. */
final class SkinPatch {
  private final Skin skin;
  private final boolean isFront;
  private final Set<Integer> border = new HashSet<>();
  private final Set<Integer> seen = new HashSet<>();
  private final IntList faces = new IntList();
  private int visited;
  private boolean leaks;

  private SkinPatch(Skin skin, List<Integer> rim, boolean isFront) {
    this.skin = skin;
    this.isFront = isFront;
    for (int h : rim) {
      int own = isFront ? h : skin.twin(h);
      leaks |= own == NONE;
      if (!leaks) {
        border.add(own);
        reach(own / 3);
      }
    }
  }

  /** Floods both sides in step, so that the cost is that of the smaller. */
  static Optional<SkinPatch> within(Skin skin, List<Integer> rim) {
    var sides = List.of(new SkinPatch(skin, rim, true), new SkinPatch(skin, rim, false));
    while (!sides.get(0).leaks || !sides.get(1).leaks) {
      for (SkinPatch side : sides) {
        if (!side.leaks && !side.grow()) {
          return Optional.of(side);
        }
      }
    }
    return Optional.empty();
  }

  /** Tells whether this is the side of the rims' own halfedges. */
  boolean isFront() {
    return isFront;
  }

  int[] faces() {
    return faces.toArray();
  }

  boolean isBorder(int halfedge) {
    return border.contains(halfedge);
  }

  /** Visits one more face, or tells that there is none. */
  private boolean grow() {
    if (visited == faces.size()) {
      return false;
    }
    Cancellation.check(visited);
    int face = faces.get(visited++);
    for (int h = 3 * face; h < 3 * face + 3 && !leaks; h++) {
      if (!isBorder(h)) {
        leaks = skin.twin(h) == NONE || isBorder(skin.twin(h));
        reach(leaks ? face : skin.twin(h) / 3);
      }
    }
    return true;
  }

  private void reach(int face) {
    if (seen.add(face)) {
      faces.add(face);
    }
  }
}
