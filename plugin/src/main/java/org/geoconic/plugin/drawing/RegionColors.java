package org.geoconic.plugin.drawing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geoconic.plugin.trim.Region;
import org.geoconic.plugin.trim.RegionLabel;
import org.geoconic.plugin.trim.Segmentation;

/** The colours of regions, which are the same in pictures, mesh files and legends. */
public final class RegionColors {
  private static final int PERIOD = 1 << 20;

  private RegionColors() {}

  /**
   * Returns the colour of a region's label, or else that of its number. Fixed numbers do not share
   * the ten colours of {@link Palette#region}, because the teeth 11 and 21 are neighbours.
   */
  public static int of(Region region) {
    int number = region.number();
    return region
        .label()
        .color()
        .orElse(
            region.hasFixedNumber()
                ? LabelColors.of(Math.floorMod(number, PERIOD))
                : Palette.region(number));
  }

  /**
   * Returns each number that is in use, in rising order, with its name and colour. Where its
   * regions differ, the largest that has a name gives the name, and the largest gives the colour.
   */
  public static List<RegionLabel> legend(Segmentation segmentation) {
    Map<Integer, RegionLabel> labels = new TreeMap<>();
    for (Region region : segmentation.regions()) {
      labels.merge(region.number(), region.label().withColor(of(region)), RegionLabel::orElse);
    }
    for (Region region : segmentation.regions()) {
      labels.merge(region.number(), region.label().withName(region.name()), RegionLabel::orElse);
    }
    return List.copyOf(labels.values());
  }
}
