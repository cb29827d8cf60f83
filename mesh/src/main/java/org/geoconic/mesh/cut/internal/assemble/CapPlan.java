package org.geoconic.mesh.cut.internal.assemble;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.geoconic.mesh.cut.internal.split.Partition;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.solid.internal.cap.Cap;
import org.geoconic.mesh.solid.internal.cap.Caps;
import org.geoconic.mesh.solid.internal.cap.Rim;
import org.geoconic.mesh.solid.internal.sheet.Skin;

/**
 * The caps that divide a body among labelled regions. Each is made once and bounds two solids, so
 * those fit together.
 *
 * <p>Where the rims of the labels share edges, they form a <em>network</em>: mostly just the two
 * sides of one loop. The label of its largest region is its <em>back</em>. Each other label's rim
 * gets a cap, and the back gets all of those from behind: it is what remains when the others are
 * lifted off. A network that reaches the mesh's own border has no back, and is left to each piece.
 */
final class CapPlan {
  /** A cap as one of its two solids has it. */
  record Side(Cap cap, boolean isFront) {}

  private final Skin skin;
  private final Partition regions;
  private final IntUnaryOperator labels;
  private final BitSet planned = new BitSet();

  /** For each halfedge that a cap may run against, a region on the other side of that cap. */
  private final Map<Integer, Integer> behind = new HashMap<>();

  private final List<Cap> caps;

  /**
   * Makes the caps.
   *
   * @param labels gives each region's label
   * @param starts halfedges between labels, at least one in each network
   * @param isBinary whether two labels must stay two solids, so that a cap never unites them
   */
  CapPlan(Skin skin, Partition regions, IntUnaryOperator labels, int[] starts, boolean isBinary) {
    this.skin = skin;
    this.regions = regions;
    this.labels = labels;
    var fronts = new ArrayList<List<Integer>>();
    networks(lobes(starts)).forEach(network -> fronts.addAll(fronts(network)));
    // The order must not depend on the side that asks.
    fronts.sort(Comparator.comparing(loop -> loop.get(0)));
    List<Rim> rims = Capping.rims(skin, fronts);
    this.caps =
        Caps.over(
            skin,
            rims,
            (a, b) ->
                behind.keySet().containsAll(b.halfedges())
                    && (isBinary
                        ? label(a.face()) == label(b.face())
                        : front(a) != back(b) && back(a) != front(b)));
  }

  List<Cap> caps() {
    return caps;
  }

  /** Tells whether the caps close the rim that a halfedge is in. */
  boolean closes(int halfedge) {
    return planned.get(halfedge);
  }

  /** Returns a region that a rim's cap closes. */
  int front(Rim rim) {
    return regions.of(rim.face());
  }

  /** Returns a region that a rim's cap closes from behind. */
  int back(Rim rim) {
    return behind.getOrDefault(rim.halfedges().get(0), NONE);
  }

  /** Returns the caps between some regions and the rest. */
  List<Side> round(BitSet chosen) {
    var sides = new ArrayList<Side>();
    for (Cap cap : caps) {
      boolean isFront = chosen.get(front(cap.rims().get(0)));
      if (isFront != chosen.get(back(cap.rims().get(0)))) {
        sides.add(new Side(cap, isFront));
      }
    }
    return sides;
  }

  /** Returns the borders that lead on from some halfedges, split wherever one meets itself. */
  private List<List<Integer>> lobes(int[] starts) {
    var lobes = new ArrayList<List<Integer>>();
    var traced = new BitSet();
    var pending = new IntList();
    Arrays.stream(starts).forEach(pending::add);
    while (!pending.isEmpty()) {
      var loop = new ArrayList<Integer>();
      for (int h = pending.removeLast(); h != NONE && !traced.get(h); h = nextOnBorder(h)) {
        traced.set(h);
        loop.add(h);
        pending.add(skin.twin(h));
      }
      if (!loop.isEmpty()) {
        // A piece starts its loops here too, and so finds the same lobes.
        loop.stream()
            .filter(regions.walls()::get)
            .min(Comparator.naturalOrder())
            .ifPresent(first -> Collections.rotate(loop, -loop.indexOf(first)));
        lobes.addAll(Capping.lobes(skin, loop, (g, h) -> {}));
      }
    }
    return lobes;
  }

  private List<List<List<Integer>>> networks(List<List<Integer>> lobes) {
    var unclaimed = new HashMap<Integer, List<Integer>>();
    lobes.forEach(lobe -> lobe.forEach(h -> unclaimed.put(h, lobe)));
    var networks = new ArrayList<List<List<Integer>>>();
    var pending = new IntList();
    for (List<Integer> first : lobes) {
      var network = new ArrayList<List<Integer>>();
      for (pending.add(first.get(0)); !pending.isEmpty(); ) {
        List<Integer> lobe = unclaimed.get(pending.removeLast());
        if (lobe != null) {
          network.add(lobe);
          lobe.forEach(unclaimed::remove);
          lobe.forEach(h -> pending.add(skin.twin(h)));
        }
      }
      if (!network.isEmpty()) {
        networks.add(network);
      }
    }
    return networks;
  }

  private List<List<Integer>> fronts(List<List<Integer>> network) {
    int[] all = network.stream().flatMap(List::stream).mapToInt(Integer::intValue).toArray();
    if (Arrays.stream(all).anyMatch(h -> skin.twin(h) == NONE)) {
      return List.of();
    }
    int largest = Arrays.stream(all).map(h -> regions.of(h / 3)).min().orElseThrow();
    int back = labels.applyAsInt(largest);
    for (int h : all) {
      planned.set(h);
      if (label(h / 3) != back) {
        behind.put(h, largest);
      } else if (network.size() == 2) {
        behind.put(h, regions.of(skin.twin(h) / 3));
      }
    }
    return network.stream().filter(loop -> label(loop.get(0) / 3) != back).toList();
  }

  private int nextOnBorder(int halfedge) {
    int h = next(halfedge);
    while (skin.twin(h) != NONE && label(skin.twin(h) / 3) == label(h / 3)) {
      h = next(skin.twin(h));
    }
    return h;
  }

  private int label(int face) {
    return labels.applyAsInt(regions.of(face));
  }
}
