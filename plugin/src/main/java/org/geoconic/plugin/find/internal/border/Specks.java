package org.geoconic.plugin.find.internal.border;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.find.internal.border.Territories.Territory;

/** Takes the noise out of labels. Labels without specks are left exactly as they are. */
public final class Specks {
  /**
   * A territory this much smaller than its label's largest is a stray. Any other must be this much
   * smaller than a stray to be a speck.
   */
  private static final double MINOR = 0.1;

  /** However coarse the mesh, so few tiles are a speck at ten times the size. */
  private static final int FEW_TILES = 3;

  /**
   * With so many specks, and more of them than of other territories, the borders are ragged too.
   */
  private static final int NOISY = 10;

  /** With this share of its border on creases, a small territory is a face of a CAD part. */
  private static final double ENCLOSED = 0.8;

  private static final int VOTERS = 24;
  private static final int BALLOTS = 3;
  private static final int MOST_ROUNDS = 32;
  private static final int MOST_LISTED = 10;

  private Specks() {}

  /** Gives each speck, which has less than a share of the area, the label of a neighbour. */
  public static Territories removed(Territories given, double share, Consumer<String> warnings) {
    int count = find(given, share, false).cardinality();
    if (count == 0) {
      return given;
    }
    boolean noisy = count >= NOISY && 2 * count > given.all().size();
    Territories clean = given;
    for (int ballot = 0; noisy && ballot < BALLOTS; ballot++) {
      clean = voted(clean);
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      BitSet specks = find(clean, share, noisy);
      if (specks.isEmpty()) {
        break;
      }
      clean = absorbed(clean, specks);
    }
    warnings.accept(
        "removed %s from the labels%s, which relabels %s%% of the area%s"
            .formatted(
                Rounding.count(count, "speck"),
                noisy ? " and evened their ragged borders" : "",
                Rounding.text(100 * changedArea(given, clean) / given.area(), 2),
                lostLabels(given, clean)));
    return clean;
  }

  private static BitSet find(Territories territories, double share, boolean noisy) {
    List<Territory> all = territories.all();
    Map<Integer, Double> largest =
        all.stream().collect(Collectors.toMap(Territory::label, Territory::area, Math::max));
    double least = share * territories.area();
    double[] perimeters = new double[all.size()];
    double[] creases = new double[all.size()];
    for (int wall : territories.frontier()) {
      double length = territories.tiling.length(wall);
      for (int side = 0; side < 2; side++) {
        perimeters[territories.beside(wall, side)] += length;
        creases[territories.beside(wall, side)] += territories.tiling.isCrease(wall) ? length : 0;
      }
    }
    var specks = new BitSet();
    for (int i = 0; i < all.size(); i++) {
      Territory one = all.get(i);
      boolean minor = noisy || one.area() < MINOR * largest.getOrDefault(one.label(), 0.0);
      double limit = one.tiles() <= FEW_TILES ? least / MINOR : minor ? least : MINOR * least;
      boolean meant = !noisy && creases[i] > ENCLOSED * perimeters[i];
      specks.set(i, perimeters[i] > 0 && (one.area() == 0 || (one.area() < limit && !meant)));
    }
    return specks;
  }

  /** A speck joins the neighbour with the longest border, and another speck only if it must. */
  private static Territories absorbed(Territories territories, BitSet specks) {
    Map<Integer, Map<Integer, Double>> borders = new HashMap<>();
    List<Territory> all = territories.all();
    Comparator<Integer> bySize =
        Comparator.<Integer>comparingDouble(i -> all.get(i).area()).thenComparing(i -> i);
    for (int wall : territories.frontier()) {
      for (int side = 0; side < 2; side++) {
        int own = territories.beside(wall, side);
        int other = territories.beside(wall, 1 - side);
        if (specks.get(own) && (!specks.get(other) || bySize.compare(other, own) > 0)) {
          borders
              .computeIfAbsent(own, key -> new TreeMap<>())
              .merge(other, territories.tiling.length(wall), Double::sum);
        }
      }
    }
    int[] labels = all.stream().mapToInt(Territory::label).toArray();
    Comparator<Map.Entry<Integer, Double>> best =
        Comparator.<Map.Entry<Integer, Double>, Boolean>comparing(
                border -> !specks.get(border.getKey()))
            .thenComparing(Map.Entry::getValue);
    borders.forEach(
        (speck, around) ->
            labels[speck] =
                all.get(around.entrySet().stream().max(best).orElseThrow().getKey()).label());
    return new Territories(territories.tiling, tile -> labels[territories.of(tile)]);
  }

  /** Gives each tile at a border the label that most of the tiles round it have. */
  private static Territories voted(Territories territories) {
    Tiling tiling = territories.tiling;
    var atBorder = new BitSet();
    for (int wall : territories.frontier()) {
      atBorder.set(tiling.tile(wall, 0));
      atBorder.set(tiling.tile(wall, 1));
    }
    int[] askedFor = new int[tiling.size()];
    return new Territories(
        tiling,
        tile -> atBorder.get(tile) ? vote(territories, tile, askedFor) : territories.label(tile));
  }

  private static int vote(Territories territories, int tile, int[] askedFor) {
    Cancellation.check(tile);
    Tiling tiling = territories.tiling;
    var voters = new IntList();
    voters.add(tile);
    askedFor[tile] = ~tile;
    int quorum = tiling.followsEdges() ? VOTERS : VOTERS / 2; // a vertex stands for two faces
    // Whole rings vote, so that no direction is favoured.
    for (int i = 0, ringEnd = 1;
        i < voters.size() && (i < ringEnd || voters.size() < quorum);
        i++) {
      ringEnd = i < ringEnd ? ringEnd : voters.size();
      for (int wall : tiling.wallsOf(voters.get(i))) {
        int next = tiling.across(wall, voters.get(i));
        if (askedFor[next] != ~tile) {
          askedFor[next] = ~tile;
          voters.add(next);
        }
      }
    }
    Map<Integer, Integer> votes = new TreeMap<>();
    for (int voter : voters.toArray()) {
      votes.merge(territories.label(voter), 1, Integer::sum);
    }
    return votes.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
  }

  private static double changedArea(Territories before, Territories after) {
    Tiling tiling = before.tiling;
    return IntStream.range(0, tiling.size())
        .filter(tile -> tiling.exists(tile) && before.label(tile) != after.label(tile))
        .mapToDouble(tiling::area)
        .sum();
  }

  private static String lostLabels(Territories before, Territories after) {
    var lost = new TreeSet<Integer>();
    before.all().forEach(territory -> lost.add(territory.label()));
    after.all().forEach(territory -> lost.remove(territory.label()));
    String first =
        lost.stream().limit(MOST_LISTED).map(String::valueOf).collect(Collectors.joining(", "));
    return lost.isEmpty()
        ? ""
        : "; nothing is left of label " + first + (lost.size() > MOST_LISTED ? " and others" : "");
  }
}
