package org.geoconic.mesh.internal.junction;

import static org.geoconic.mesh.internal.Topology.next;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.DistinctPoints;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.mesh.internal.Topology;

/** Finds the vertices that open edges must be split at, to match other open edges exactly. */
public final class JunctionSearch {
  /**
   * A vertex that lies on an open edge.
   *
   * @param fraction how far along the halfedge, strictly between 0 and 1
   */
  public record Junction(int vertex, double fraction) {}

  /** How far six printed digits put a vertex off its edge, as a share of the diagonal. */
  private static final double TEXT_ERROR = 1e-5;

  /** The same for 32-bit floats, as a share of the largest coordinate. */
  private static final double FLOAT_ERROR = 0x1p-22;

  /** A mesh more diagonals than this from the origin was never stored in floats. */
  private static final double FLOAT_RANGE = 256;

  /** Beside a short edge, a gap wider than this share of it is a hole and not rounding. */
  private static final double WIDEST_GAP = 0.01;

  /** Nearer to an end than so many errors, a vertex is a near miss of that end, as along a slit. */
  private static final double END_MARGIN = 4;

  private static final int MOST_OPEN_EDGES = 1_000_000;
  private static final long MOST_TESTS = 100_000_000;
  private static final int MOST_JUNCTIONS = 2_000_000;

  private final Topology topology;
  private final int[] open;
  private final double error;
  private final double weld;
  private final DistinctPoints sites;
  private final VertexTree index;
  private final IntList near = new IntList();
  private long tests;

  private JunctionSearch(Topology topology, int[] open, Bounds3D box, double weld) {
    this.topology = topology;
    this.open = open;
    this.weld = weld;
    double diagonal = box.getDiagonal().norm();
    double size = Math.min(box.getCentroid().norm() + diagonal, FLOAT_RANGE * diagonal);
    this.error = Math.max(TEXT_ERROR * diagonal, FLOAT_ERROR * size);
    this.sites = new DistinctPoints(open.length);
    var distinct = new IntList();
    for (int halfedge : open) {
      if (site(topology.vertex(halfedge)) == distinct.size()) {
        distinct.add(topology.vertex(halfedge));
      }
    }
    this.index = new VertexTree(topology, distinct.toArray());
  }

  /**
   * Returns the junctions on each open halfedge that has any, in order along it; or nothing if the
   * open edges are too many or too crowded to search.
   *
   * @param weld a gap that the user has allowed, beyond rounding error
   */
  public static Optional<SortedMap<Integer, List<Junction>>> find(
      Topology topology, Bounds3D box, double weld) {
    var open = new IntList();
    for (int h = 0; h < 3 * topology.faceCount(); h++) {
      if (topology.twin(h) == Topology.NONE && !topology.isIgnored(h / 3)) {
        open.add(h);
      }
    }
    if (open.isEmpty()) {
      return Optional.of(new TreeMap<>());
    }
    return open.size() > MOST_OPEN_EDGES
        ? Optional.empty()
        : new JunctionSearch(topology, open.toArray(), box, weld).search();
  }

  private Optional<SortedMap<Integer, List<Junction>>> search() {
    double stride = Arrays.stream(open).mapToDouble(this::roughLength).average().orElseThrow();
    SortedMap<Integer, List<Junction>> found = new TreeMap<>();
    int count = 0;
    for (int i = 0; i < open.length; i++) {
      Cancellation.check(i);
      List<Junction> along = along(open[i], stride);
      if (!along.isEmpty()) {
        found.put(open[i], along);
        count += along.size();
      }
      if (tests > MOST_TESTS || count > MOST_JUNCTIONS) {
        return Optional.empty();
      }
    }
    if (!found.isEmpty()) {
      dropUnmatched(found);
    }
    return Optional.of(found);
  }

  private List<Junction> along(int halfedge, double stride) {
    collectNear(halfedge, stride);
    if (near.isEmpty()) {
      return List.of();
    }
    Vector3D a = tail(halfedge);
    Vector3D b = tail(next(halfedge));
    double length = a.distance(b);
    double reach = reach(length);
    double margin = END_MARGIN * error / length;
    if (topology.areaVector(halfedge / 3).norm() <= reach * length) {
      // What lies beside the edge of so thin a face may be its own far side, as along a cut.
      return List.of();
    }
    List<Junction> found = new ArrayList<>();
    for (int i = 0; i < near.size(); i++) {
      Vector3D at = topology.position(near.get(i));
      double fraction = Segments.nearestFraction(at, a, b);
      if (fraction > margin && fraction < 1 - margin && Segments.distance(at, a, b) <= reach) {
        found.add(new Junction(near.get(i), fraction));
      }
    }

    return found.stream()
        .distinct()
        .sorted(Comparator.comparingDouble(Junction::fraction).thenComparing(Junction::vertex))
        .toList();
  }

  /** A vertex that only touches an edge, like the tip of a fin, would split it to no purpose. */
  private void dropUnmatched(SortedMap<Integer, List<Junction>> found) {
    Map<List<Integer>, Integer> uses = new HashMap<>();
    for (int halfedge : open) {
      for (var stretch : stretches(halfedge, found.getOrDefault(halfedge, List.of()))) {
        uses.merge(stretch, 1, Integer::sum);
      }
    }
    found.replaceAll(
        (halfedge, along) -> {
          var matched =
              stretches(halfedge, along).stream().map(s -> uses.getOrDefault(s, 0) > 1).toList();
          List<Junction> kept = new ArrayList<>();
          double last = 0;
          for (int i = 0; i < along.size(); i++) {
            if ((matched.get(i) || matched.get(i + 1)) && along.get(i).fraction() > last) {
              kept.add(along.get(i));
              last = along.get(i).fraction();
            }
          }
          return kept;
        });
    found.values().removeIf(List::isEmpty);
  }

  /** Names each part of a split halfedge by the sites at its ends, the lower first. */
  private List<List<Integer>> stretches(int halfedge, List<Junction> along) {
    List<List<Integer>> stretches = new ArrayList<>();
    int from = site(topology.vertex(halfedge));
    for (int i = 0; i <= along.size(); i++) {
      int to = site(i < along.size() ? along.get(i).vertex() : topology.vertex(next(halfedge)));
      stretches.add(List.of(Math.min(from, to), Math.max(from, to)));
      from = to;
    }
    return stretches;
  }

  private int site(int vertex) {
    Vector3D at = topology.position(vertex);
    return sites.number(at.getX(), at.getY(), at.getZ());
  }

  private Vector3D tail(int halfedge) {
    return topology.position(topology.vertex(halfedge));
  }

  private double reach(double length) {
    return Math.max(weld, Math.min(error, WIDEST_GAP * length));
  }

  /**
   * Lists the other vertices that may lie on a halfedge; nearly every edge of a scan has none. It
   * asks the index stride by stride, since the box round a long edge holds much else.
   */
  private void collectNear(int halfedge, double stride) {
    int start = topology.vertex(halfedge);
    int end = topology.vertex(next(halfedge));
    double length = roughLength(halfedge);
    double reach = 1.001 * reach(length); // With room for rounding.
    int strides = (int) Math.ceil(length / stride);
    double[] low = new double[3];
    double[] high = new double[3];
    near.clear();
    for (int i = 0; i < strides; i++) {
      for (int axis = 0; axis < 3; axis++) {
        double origin = topology.coordinate(start, axis);
        double step = (topology.coordinate(end, axis) - origin) / strides;
        low[axis] = origin + (step < 0 ? i + 1 : i) * step - reach;
        high[axis] = origin + (step < 0 ? i : i + 1) * step + reach;
      }
      index.visit(
          low,
          high,
          vertex -> {
            tests++;
            if (vertex != start && vertex != end) {
              near.add(vertex);
            }
          });
    }
  }

  /** Much quicker than {@link Vector3D#distance}, which works in extended precision. */
  private double roughLength(int halfedge) {
    Vector3D run = tail(halfedge).vectorTo(tail(next(halfedge)));
    return Math.sqrt(run.getX() * run.getX() + run.getY() * run.getY() + run.getZ() * run.getZ());
  }
}
