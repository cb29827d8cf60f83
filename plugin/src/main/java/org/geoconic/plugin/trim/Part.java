package org.geoconic.plugin.trim;

import java.util.List;
import org.geoconic.mesh.cut.Cut;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.mesh.cut.Piece;

/**
 * The regions of a {@link Segmentation} that make one object. With caps, they are those that bound
 * one solid, such as the outside and the inside of a bowl; without, each region is a part.
 */
public final class Part {
  private final Cut cut;
  private final List<Region> regions;
  private final String name;
  private final Finishing finishing;

  Part(Cut cut, List<Region> regions, String name, Finishing finishing) {
    this.cut = cut;
    this.regions = List.copyOf(regions);
    this.name = name;
    this.finishing = finishing;
  }

  /** Returns the regions, largest first. */
  public List<Region> regions() {
    return regions;
  }

  /** Returns the name of the first region that a seed named, or else that of the first region. */
  public String name() {
    return name;
  }

  /** Builds the finished mesh, anew on each call. The caps of all parts fit together. */
  public Piece piece() {
    return cut.part(regions.get(0).index(), finishing);
  }

  @Override
  public String toString() {
    return "Part[" + name + ", " + regions + "]";
  }
}
