package org.geoconic.plugin.trim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geoconic.mesh.MeshPoint;

/** The labels of a cut's regions: those that seeds fix, and the lowest free numbers elsewhere. */
final class RegionNumbers {
  /** Every region goes by its index. */
  static final RegionNumbers NONE = new RegionNumbers(0, Map.of());

  private final Map<Integer, LabelSeed<MeshPoint>> seeds;
  private final RegionLabel[] labels;

  /** Takes the seed of each region that has one. */
  RegionNumbers(int regionCount, Map<Integer, LabelSeed<MeshPoint>> seeds) {
    this.seeds = Map.copyOf(seeds);
    this.labels = new RegionLabel[regionCount];
    Map<Integer, RegionLabel> byNumber = new HashMap<>();
    inOrder().forEach(s -> byNumber.merge(s.label().number(), s.label(), RegionLabel::orElse));
    int free = 0;
    for (int index = 0; index < regionCount; index++) {
      LabelSeed<MeshPoint> seed = seeds.get(index);
      while (byNumber.containsKey(free)) {
        free++;
      }
      labels[index] =
          seed == null
              ? RegionLabel.of(free++)
              : seed.label().orElse(byNumber.getOrDefault(seed.label().number(), seed.label()));
    }
  }

  Map<Integer, LabelSeed<MeshPoint>> byRegion() {
    return seeds;
  }

  /** Returns the seeds, that of the largest region first. */
  List<LabelSeed<MeshPoint>> inOrder() {
    return seeds.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Returns the number of the region with an index; -1, for no region, stays. */
  int number(int index) {
    return seeds.isEmpty() || index < 0 ? index : labels[index].number();
  }

  /** Returns a region with its label. A name of the region's own goes before the label's. */
  Region applyTo(Region region, boolean isNamed) {
    if (seeds.isEmpty()) {
      return region;
    }
    RegionLabel label = labels[region.index()];
    return region.labelled(
        isNamed ? label.withName(region.name()) : label, seeds.containsKey(region.index()));
  }
}
