package org.geoconic.mesh.cut.internal.split;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Rounding;

/**
 * Finds the regions that nobody meant to draw. What a curve <em>cuts off</em> is the second largest
 * region that it borders, or the disc that it could enclose if that is less. A crumb is tiny beside
 * what each of its curves cuts off, so a small loop is none, and neither is a cell of a fine grid.
 */
public final class Crumbs {
  private static final double TINY = 0.01;
  private static final int PLACES_NAMED = 3;

  private Crumbs() {}

  /** Returns the crumbs, largest first. */
  public static List<Integer> of(Refinement mesh, Partition regions) {
    var bordered = new HashMap<Integer, TreeSet<Integer>>();
    var lengths = new HashMap<Integer, Double>();
    for (int wall : regions.walls().stream().filter(regions::separates).toArray()) {
      for (int curve : mesh.curvesAlong(wall)) {
        bordered.computeIfAbsent(curve, c -> new TreeSet<>()).add(regions.of(wall / 3));
        lengths.merge(curve, mesh.length(wall) / 2, Double::sum);
      }
    }
    var crumbs = new BitSet();
    var meant = new BitSet();
    bordered.forEach(
        (curve, sides) -> {
          double length = lengths.getOrDefault(curve, 0.0);
          double second = regions.measures(sides.stream().skip(1).findFirst().orElseThrow()).area();
          double cutOff = Math.min(second, length * length / (4 * Math.PI));
          sides.forEach(r -> (regions.measures(r).area() < TINY * cutOff ? crumbs : meant).set(r));
        });
    crumbs.andNot(meant);
    return crumbs.stream().boxed().toList();
  }

  /** Says how many crumbs there are, how small and where, and what merges them. */
  public static Optional<String> warning(Refinement mesh, Partition regions) {
    if (regions.isAllMerged()) {
      return Optional.of(
          "every region that the curves cut off is below the minimum area, so nothing is divided");
    }
    List<Integer> crumbs = of(mesh, regions);
    if (crumbs.isEmpty()) {
      return Optional.empty();
    }
    double total =
        IntStream.range(0, regions.count()).mapToDouble(r -> regions.measures(r).area()).sum();
    double largest = regions.measures(crumbs.get(0)).area();
    BigDecimal remedy = new BigDecimal(1.01 * largest / total, new MathContext(1, RoundingMode.UP));
    long others =
        IntStream.range(0, regions.count())
                .mapToObj(regions::measures)
                .filter(
                    region ->
                        region.newBorder() > 0 && region.area() < remedy.doubleValue() * total)
                .count()
            - crumbs.size();
    String places =
        crumbs.stream()
            .limit(PLACES_NAMED)
            .map(r -> place(mesh.middle(regions.measures(r).firstFace())))
            .collect(Collectors.joining(" and "));
    boolean one = crumbs.size() == 1;
    return Optional.of(
        "the curves cross or graze and leave %s, of area %s%s, %s %s; --min-area %s, a share of the whole area, merges %s%s"
            .formatted(
                Rounding.count(crumbs.size(), "crumb"),
                Rounding.text(largest, 2),
                one ? "" : " or less",
                crumbs.size() > PLACES_NAMED ? "the largest at" : "at",
                places,
                Rounding.text(remedy.doubleValue(), 1),
                one ? "it" : "them",
                others > 0
                    ? ", and " + Rounding.count(others, "other small region") + " too"
                    : ""));
  }

  /** Writes a position as a user would type it. */
  public static String place(Vector3D position) {
    return Arrays.stream(position.toArray())
        .mapToObj(x -> Rounding.text(x, 6))
        .collect(Collectors.joining(","));
  }
}
