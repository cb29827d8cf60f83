package org.geoconic.plugin.trim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.cut.Cut;
import org.geoconic.mesh.internal.Lazy;

/**
 * A cut's regions under their names. Immutable, yet naming one more takes constant time: versions
 * that follow each other share one log, and each reads only as far as its own last entry.
 */
final class RegionNames {
  /** A region under its new name, and the point that chose it. */
  record Naming(Region region, MeshPoint seed) {}

  /** The regions that were named, in order. Guarded by itself. */
  private static final class Log {
    private final List<Naming> entries = new ArrayList<>();
    private final Map<Integer, Integer> byRegion = new HashMap<>();
    private final Map<String, Integer> byName = new HashMap<>();

    void add(Naming naming) {
      byRegion.put(naming.region.index(), entries.size());
      byName.put(naming.region.name(), entries.size());
      entries.add(naming);
    }
  }

  private final Cut cut;
  private final List<Region> unnamed;
  private final Map<String, Integer> usualNames;
  private final Log log;
  private final int size;
  private final Lazy<List<Region>> all = new Lazy<>(this::gather);

  private RegionNames(Cut cut, List<Region> unnamed, Map<String, Integer> usualNames, Log log) {
    this.cut = cut;
    this.unnamed = unnamed;
    this.usualNames = usualNames;
    this.log = log;
    this.size = log.entries.size();
  }

  /** Names each region after its number. */
  static RegionNames of(Cut cut) {
    List<Region> regions =
        IntStream.range(0, cut.regionCount())
            .mapToObj(index -> new Region(cut, index, ""))
            .toList();
    var usualNames = new HashMap<String, Integer>();
    regions.forEach(region -> usualNames.put(region.name(), region.index()));
    return new RegionNames(cut, regions, usualNames, new Log());
  }

  List<Region> all() {
    return all.get();
  }

  Region get(int index) {
    synchronized (log) {
      return isNamed(index)
          ? log.entries.get(log.byRegion.getOrDefault(index, size)).region
          : unnamed.get(index);
    }
  }

  List<Naming> namings() {
    synchronized (log) {
      return List.copyOf(log.entries.subList(0, size));
    }
  }

  boolean isNamed(int index) {
    synchronized (log) {
      return log.byRegion.getOrDefault(index, size) < size;
    }
  }

  RegionNames with(int index, String name, MeshPoint seed) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("the name of region " + index + " is blank");
    }
    synchronized (log) {
      int holder = holder(name);
      if (holder >= 0 && holder != index && (holder < index || !isNamed(index))) {
        throw new IllegalArgumentException(
            "regions %s and %s are both named \"%s\"".formatted(holder, index, name));
      }
      if (isNamed(index)) {
        if (holder == index) {
          return this;
        }
        throw new IllegalArgumentException(
            "\"%s\" and \"%s\" name the same region: no curve separates their seeds"
                .formatted(get(index).name(), name));
      }
      Log longer = log;
      if (log.entries.size() > size) {
        longer = new Log();
        log.entries.subList(0, size).forEach(longer::add);
      }
      longer.add(new Naming(new Region(cut, index, name), seed));
      return new RegionNames(cut, unnamed, usualNames, longer);
    }
  }

  /** Returns the region that has a name, or -1. */
  private int holder(String name) {
    int entry = log.byName.getOrDefault(name, size);
    if (entry < size) {
      return log.entries.get(entry).region.index();
    }
    int usual = usualNames.getOrDefault(name, -1);
    return isNamed(usual) ? -1 : usual;
  }

  private List<Region> gather() {
    return IntStream.range(0, unnamed.size()).mapToObj(this::get).toList();
  }
}
