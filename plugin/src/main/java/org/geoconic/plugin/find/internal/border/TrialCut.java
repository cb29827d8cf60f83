package org.geoconic.plugin.find.internal.border;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.trim.Segmentation;

/**
 * Compares the regions of a real cut with the territories, and finds the curves that are at fault.
 */
record TrialCut(
    Territories territories,
    List<Divide> divides,
    List<Curve<MeshPoint>> curves,
    Segmentation regions,
    List<MeshPoint> seeds) {
  /** The shares of a territory, and of the mesh, that may end up in another region. */
  private static final double OF_TERRITORY = 0.1;

  private static final double OF_MESH = 0.01;

  /** Of the curves at a stray region, none is more than so many times as far as the nearest. */
  private static final double AS_NEAR = 4;

  BitSet blamed() {
    var blamed = new BitSet();
    int[] owners = new int[regions.regions().size()];
    Arrays.fill(owners, NONE);
    for (int territory = 0; territory < seeds.size(); territory++) {
      int region = regions.regionAt(seeds.get(territory)).index();
      if (owners[region] != NONE) {
        int smaller = area(territory) < area(owners[region]) ? territory : owners[region];
        blame(blamed, i -> borders(i, smaller));
      }
      owners[region] = territory;
    }
    regions.nonSeparatingCurves().forEach(blamed::set);
    blameStrays(owners, blamed);
    if (blamed.isEmpty()) {
      blameLosses(owners, blamed);
    }
    return blamed;
  }

  /** A region with no seed lies where curves cross each other, themselves or the rim. */
  private void blameStrays(int[] owners, BitSet blamed) {
    if (Arrays.stream(owners).noneMatch(owner -> owner == NONE)) {
      return;
    }
    TriangleMesh whole = regions.whole().mesh();
    Map<Integer, Vector3D> places = new HashMap<>();
    for (int face = 0; face < whole.faceCount(); face++) {
      int region = regions.regionOf(face).index();
      for (int side = 0; side < 3 && owners[region] == NONE; side++) {
        int other = whole.adjacency().faceAcross(face, side).orElse(face);
        if (regions.regionOf(other).index() != region) {
          places.putIfAbsent(region, whole.position(new MeshPoint(face, 1, 1, 1)));
        }
      }
    }
    List<List<Vector3D>> lines =
        curves.stream()
            .map(curve -> curve.polyline().stream().map(curve.surface()::position).toList())
            .toList();
    places.forEach(
        (region, place) -> {
          Cancellation.check();
          double[] distances = lines.stream().mapToDouble(line -> distance(place, line)).toArray();
          double size = regions.regions().get(region).boundaryLength() / 2;
          double reach = Math.max(size, AS_NEAR * Arrays.stream(distances).min().orElse(0));
          blame(blamed, i -> distances[i] <= reach);
        });
  }

  private void blameLosses(int[] owners, BitSet blamed) {
    Tiling tiling = territories.tiling;
    double[] lost = new double[seeds.size()];
    Map<List<Integer>, Double> between = new HashMap<>();
    for (int tile = 0; tile < tiling.size(); tile++) {
      Cancellation.check(tile);
      int own = territories.of(tile);
      int now = own == NONE ? NONE : owners[regions.regionAt(tiling.centre(tile)).index()];
      if (now != own) {
        lost[own] += tiling.area(tile);
        between.merge(pair(own, now), tiling.area(tile), Double::sum);
      }
    }
    boolean tooMuch = Arrays.stream(lost).sum() > OF_MESH * territories.area();
    double usual = between.values().stream().mapToDouble(area -> area).average().orElse(0);
    blame(
        blamed,
        i -> {
          Divide divide = divides.get(i);
          double moved = between.getOrDefault(pair(divide.left, divide.right), 0.0);
          boolean shrunk =
              IntStream.of(divide.left, divide.right)
                  .anyMatch(t -> lost[t] > OF_TERRITORY * area(t));
          return moved > 0 && (shrunk || (tooMuch && moved >= usual / 2));
        });
  }

  private void blame(BitSet blamed, IntPredicate atFault) {
    IntStream.range(0, divides.size()).filter(atFault).forEach(blamed::set);
  }

  private boolean borders(int divide, int territory) {
    return divides.get(divide).left == territory || divides.get(divide).right == territory;
  }

  private double area(int territory) {
    return territories.all().get(territory).area();
  }

  private static List<Integer> pair(int one, int other) {
    return List.of(Math.min(one, other), Math.max(one, other));
  }

  private static double distance(Vector3D point, List<Vector3D> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(i -> Segments.distance(point, line.get(i - 1), line.get(i)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
