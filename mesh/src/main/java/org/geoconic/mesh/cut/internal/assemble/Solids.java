package org.geoconic.mesh.cut.internal.assemble;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.cut.internal.split.Partition;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.solid.internal.cap.Cap;
import org.geoconic.mesh.solid.internal.cap.Rim;
import org.geoconic.mesh.solid.internal.exact.BoxTree;
import org.geoconic.mesh.solid.internal.exact.Enclosure;
import org.geoconic.mesh.solid.internal.sheet.Skin;

/** The solids that caps between all regions divide a mesh into, and the regions that bound each. */
final class Solids {
  private final Skin skin;
  private final Partition regions;
  private final CapPlan plan;

  /** Leads from each region toward the first of its solid. */
  private final int[] leaders;

  private final List<List<Integer>> members;

  Solids(Skin skin, Partition regions) {
    this.skin = skin;
    this.regions = regions;
    int[] starts = regions.walls().stream().filter(regions::separates).toArray();
    this.plan = new CapPlan(skin, regions, region -> region, starts, false);
    this.leaders = IntStream.range(0, regions.count()).toArray();
    for (Cap cap : plan.caps()) {
      for (Rim rim : cap.rims()) {
        unite(plan.front(rim), plan.front(cap.rims().get(0)));
        unite(plan.back(rim), plan.back(cap.rims().get(0)));
      }
    }
    if (skin.hasCavities()) {
      adoptCavities();
    }
    var byLeader = new TreeMap<Integer, List<Integer>>();
    for (int region = 0; region < leaders.length; region++) {
      leaders[region] = leader(region);
      byLeader.computeIfAbsent(leaders[region], first -> new ArrayList<>()).add(region);
    }
    this.members = byLeader.values().stream().map(List::copyOf).toList();
  }

  CapPlan plan() {
    return plan;
  }

  List<List<Integer>> members() {
    return members;
  }

  /** Returns the regions that bound the same solid as one. */
  BitSet with(int region) {
    var together = new BitSet();
    IntStream.range(0, leaders.length)
        .filter(other -> leaders[other] == leaders[region])
        .forEach(together::set);
    return together;
  }

  /** A closed surface is a cavity if the others of its body have material round it. */
  private void adoptCavities() {
    var skinTree = new BoxTree(skin.triangles(), skin.triangles().faces().toArray(), false);
    List<BoxTree> capTrees =
        plan.caps().stream()
            .map(cap -> new BoxTree(cap.triangles(), cap.triangles().faces().toArray(), false))
            .toList();
    var hosts = new TreeMap<Integer, Integer>();
    for (int region = 0; region < leaders.length; region++) {
      Cancellation.check();
      if (leader(region) == region && skin.isCavity(skin.shell(firstFace(region)))) {
        SortedMap<Integer, Integer> windings = windings(region, skinTree, capTrees);
        if (windings.values().stream().mapToInt(Integer::intValue).sum() > 0) {
          windings.values().removeIf(winding -> winding <= 0);
          hosts.put(region, windings.firstKey());
        }
      }
    }
    hosts.forEach(this::unite);
  }

  /** Returns how each other closed surface of a region's body winds round a point of the region. */
  private SortedMap<Integer, Integer> windings(
      int region, BoxTree skinTree, List<BoxTree> capTrees) {
    int largest =
        regions
            .faces(region)
            .boxed()
            .max(Comparator.comparingDouble(f -> skin.triangles().area(f)))
            .orElseThrow();
    Vector3D point = skin.triangles().centre(largest);
    var windings = new TreeMap<Integer, Integer>();
    Enclosure.forEachPassage(
        skinTree,
        point,
        (face, sign) -> windings.merge(leader(regions.of(face)), sign, Integer::sum));
    for (int i = 0; i < capTrees.size(); i++) {
      Rim rim = plan.caps().get(i).rims().get(0);
      int winding = Enclosure.winding(capTrees.get(i), point);
      windings.merge(leader(plan.front(rim)), winding, Integer::sum);
      windings.merge(leader(plan.back(rim)), -winding, Integer::sum);
    }
    windings
        .keySet()
        .removeIf(other -> other == region || skin.body(firstFace(other)) != skin.body(largest));
    return windings;
  }

  private int firstFace(int region) {
    return regions.measures(region).firstFace();
  }

  private void unite(int a, int b) {
    int first = leader(a);
    int second = leader(b);
    leaders[Math.max(first, second)] = Math.min(first, second);
  }

  private int leader(int region) {
    int leader = region;
    while (leaders[leader] != leader) {
      leader = leaders[leader];
    }
    return leader;
  }
}
