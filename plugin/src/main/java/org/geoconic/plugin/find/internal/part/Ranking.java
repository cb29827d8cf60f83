package org.geoconic.plugin.find.internal.part;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.geoconic.plugin.find.internal.cells.CellGraph;

/** Scores the cuts of a sweep, and keeps the best that differ. All terms are logarithms. */
public final class Ranking {
  /** A rise in strain beyond this says no more: it only grows with the length of a limb. */
  private static final double ENOUGH_DEPTH = 1.2;

  /** Of two parts that are as clear, a click means the smaller, by this power of their areas. */
  private static final double MODESTY = 0.4;

  /** Below this share of the mesh's area, being smaller is no further merit. */
  private static final double SMALL = 0.005;

  /** A region is the more likely the body itself, the more of the mesh it has. This weighs that. */
  private static final double BULK = 3;

  /** The merit of a score of a half. */
  private static final double FAIR_MERIT = 3.5;

  /** Strains and areas that differ by less than this are those of one border. */
  private static final double ALIKE = 0.04;

  /** There is a part only if some cut's neck and valley add up to this. Facets give less. */
  private static final double CLEAR = 0.6;

  /** Regions that overlap by more than this are one choice. */
  public static final double SAME_CHOICE = 0.97;

  /** Regions that overlap by more than this are one part, with two places for its border. */
  public static final double SAME_PART = 0.93;

  private static final int MOST_CHOICES = 5;

  /**
   * A part, as cells.
   *
   * @param score from 0 to 1
   * @param price that of its {@link BandCut}
   */
  public record Proposal(BitSet cells, double score, double price) {}

  private Ranking() {}

  /** Returns the parts that the pins allow, best first. */
  public static List<Proposal> around(Terrain terrain, Pins pins) {
    Pins click = Pins.at(pins.click());
    List<Proposal> plain = rank(terrain.graph(), HeatSweep.cuts(terrain, click), false);
    // Points that agree with the answer leave it as it is.
    if (pins.equals(click) || (!plain.isEmpty() && pins.allow(plain.get(0).cells))) {
      return plain.stream().filter(proposal -> pins.allow(proposal.cells)).toList();
    }
    return rank(terrain.graph(), HeatSweep.cuts(terrain, pins), !pins.outside().isEmpty());
  }

  /** Returns the area that two sets of cells share, over the area that they cover. */
  public static double overlap(CellGraph graph, BitSet one, BitSet other) {
    var shared = (BitSet) one.clone();
    shared.and(other);
    var covered = (BitSet) one.clone();
    covered.or(other);
    return graph.area(shared) / graph.area(covered);
  }

  private static List<Proposal> rank(CellGraph graph, List<BandCut> cuts, boolean insisted) {
    List<Proposal> all = new ArrayList<>();
    boolean anyPart = insisted;
    for (int i = 0; i < cuts.size(); i++) {
      BandCut cut = cuts.get(i);
      if (insisted || cut.isSetOff()) {
        double neck = Math.min(depth(cuts, i, -1), depth(cuts, i, 1));
        anyPart |= neck - Math.log(cut.price()) >= CLEAR;
        double merit =
            evidence(cuts, i) - MODESTY * Math.log(Math.max(cut.area(), SMALL)) - BULK * cut.area();
        double score = 1 / (1 + Math.exp((FAIR_MERIT - merit) / 2));
        all.add(new Proposal(cut.cells(), score, cut.price()));
      }
    }
    all.sort(Comparator.comparingDouble(Proposal::score).reversed());
    List<Proposal> kept = new ArrayList<>();
    for (Proposal next : anyPart ? all : List.<Proposal>of()) {
      if (kept.size() < MOST_CHOICES
          && kept.stream().allMatch(old -> overlap(graph, old.cells, next.cells) < SAME_CHOICE)) {
        kept.add(next);
      }
    }
    return kept;
  }

  /**
   * A border is a part's if it is less strained than those within and beyond it, lies in a valley,
   * is found from several bands, is its own, and cuts off one piece. Those within count double, as
   * any border near the root of a limb is less strained than those on the body.
   */
  private static double evidence(List<BandCut> cuts, int index) {
    BandCut cut = cuts.get(index);
    long finders =
        cuts.stream().filter(each -> Math.abs(Math.log(each.area() / cut.area())) < ALIKE).count();
    return (4 * depth(cuts, index, -1) + 2 * depth(cuts, index, 1)) / 3
        - 1.5 * (Math.log(cut.price()) + borrowed(cuts, cut))
        + Math.log((double) finders)
        - Math.log(cut.remains()) / 2;
  }

  /**
   * Returns the share of a border that is a larger and better part's, as a cusp's is its tooth's.
   */
  private static double borrowed(List<BandCut> cuts, BandCut cut) {
    double most = 0;
    for (BandCut other : cuts) {
      if (SAME_PART * other.area() > cut.area()
          && other.strain() < cut.strain() + ALIKE
          && !cut.standsApartIn(other)) {
        long shared = cut.links().stream().filter(other.links()::get).count();
        most = Math.max(most, (double) shared / cut.links().cardinality());
      }
    }
    return most;
  }

  /** Returns how far the strain rises in one direction, before it falls below a cut's own. */
  private static double depth(List<BandCut> cuts, int index, int direction) {
    double own = cuts.get(index).strain();
    double highest = own;
    for (int i = index; i >= 0 && i < cuts.size(); i += direction) {
      if (cuts.get(i).strain() < own - ALIKE && !cuts.get(index).standsApartIn(cuts.get(i))) {
        break;
      }
      highest = Math.max(highest, cuts.get(i).strain());
    }
    return Math.min(highest - own, ENOUGH_DEPTH);
  }
}
