package org.geoconic.mesh.solid.internal.cap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.lattice.Edge;
import org.geoconic.mesh.internal.lattice.LatticeMetric;
import org.geoconic.mesh.internal.lattice.LatticeNode;
import org.geoconic.mesh.internal.lattice.Triangulation;
import org.geoconic.mesh.internal.lattice.Triangulation.Triangle;

/**
 * The triangles of one cap. They are chosen in the flat layout, where they cannot fail to fit, and
 * the inner points then settle into the harmonic surface that the rims span, much like a soap film.
 * Points are numbered rim by rim, and then inside.
 */
public final class Membrane {
  /** An inner point's neighbours, with weights that are not negative and sum to 1. */
  private static final class Springs {
    private final int[] neighbors;
    private final double[] shares;

    Springs(Map<Integer, Double> weights) {
      double[] positive = weights.values().stream().mapToDouble(w -> Math.max(0, w)).toArray();
      double total = Arrays.stream(positive).sum();
      this.neighbors = weights.keySet().stream().mapToInt(Integer::intValue).toArray();
      this.shares = Arrays.stream(positive).map(weight -> weight / total).toArray();
    }

    double mean(double[] values) {
      double mean = 0;
      for (int i = 0; i < neighbors.length; i++) {
        mean += shares[i] * values[neighbors[i]];
      }
      return mean;
    }
  }

  private static final int SURROUND = CapLayout.SURROUND.size();

  /** Over-relaxation converges well within these sweeps on the few hundred inner points. */
  private static final int SWEEPS = 200;

  private static final double OVER_RELAXATION = 1.8;

  private final List<Vector3D> rimPoints = new ArrayList<>();
  private final List<Edge> rimEdges = new ArrayList<>();
  private final List<Rim> rims;
  private final List<Triangle> triangles;
  private final Vector3D center;
  private final List<Springs> springs;

  /** Takes the edges that are in use, and adds its own to them. */
  Membrane(CapLayout layout, Set<Span> taken) {
    this.rims = layout.rims();
    this.center = layout.rims().get(0).center();
    layout.rims().forEach(rim -> rimPoints.addAll(rim.points()));
    var nodes = new ArrayList<>(CapLayout.SURROUND);
    for (List<LatticeNode> ring : layout.rings()) {
      for (int i = 0; i < ring.size(); i++) {
        rimEdges.add(new Edge(nodes.size() + i, nodes.size() + (i + 1) % ring.size()));
      }
      nodes.addAll(ring);
    }
    nodes.addAll(layout.innerNodes());
    if (nodes.size() == SURROUND + 3) {
      // Without a point inside, the cap of a single triangle would be its duplicate.
      nodes.add(nodes.get(3).toward(nodes.get(4), 0.5).toward(nodes.get(5), 1.0 / 3));
    }
    var flat = new Triangulation(LatticeMetric.SQUARE, nodes, rimEdges);
    splitChords(flat, taken);
    this.triangles =
        flat.enclosedLeftOf(rimEdges.get(0)).stream()
            .map(t -> new Triangle(t.a() - SURROUND, t.b() - SURROUND, t.c() - SURROUND))
            .toList();
    this.springs = weights(flat).stream().map(Springs::new).toList();
  }

  /** Returns the outer rim, then the holes. */
  public List<Rim> rims() {
    return rims;
  }

  public List<Triangle> triangles() {
    return triangles;
  }

  public List<Vector3D> innerPoints() {
    double[] x = relax(offsets(Vector3D::getX));
    double[] y = relax(offsets(Vector3D::getY));
    double[] z = relax(offsets(Vector3D::getZ));
    return IntStream.range(0, x.length)
        .mapToObj(i -> center.add(Vector3D.of(x[i], y[i], z[i])))
        .toList();
  }

  /**
   * Returns numbers for the inner points from finite ones for the rims' points. They settle as the
   * coordinates do, so a linear field stays linear, and they keep to the rims' range.
   */
  public double[] interpolate(double[] onRims) {
    DoubleSummaryStatistics range = Arrays.stream(onRims).summaryStatistics();
    // The coordinates start from the outer rim's mean too, so both settle equally far.
    double middle = Arrays.stream(onRims, 0, rims.get(0).size()).average().orElseThrow();
    return Arrays.stream(relax(Arrays.stream(onRims).map(value -> value - middle).toArray()))
        .map(offset -> Math.max(range.getMin(), Math.min(range.getMax(), middle + offset)))
        .toArray();
  }

  /** Returns one coordinate of each point of the rims, measured from the centre. */
  private double[] offsets(ToDoubleFunction<Vector3D> coordinate) {
    return rimPoints.stream().map(center::vectorTo).mapToDouble(coordinate).toArray();
  }

  /** Returns the values that the inner points settle at, starting from 0. */
  private double[] relax(double[] onRims) {
    double[] values = Arrays.copyOf(onRims, onRims.length + springs.size());
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = onRims.length; i < values.length; i++) {
        values[i] += OVER_RELAXATION * (springs.get(i - onRims.length).mean(values) - values[i]);
      }
    }
    return Arrays.copyOfRange(values, onRims.length, values.length);
  }

  /** Puts a point on each edge across the cap that the piece, or another cap, has already. */
  private void splitChords(Triangulation flat, Set<Span> taken) {
    Set<Edge> border = Set.copyOf(rimEdges);
    var middles = new ArrayList<LatticeNode>();
    for (Triangle triangle : flat.enclosedLeftOf(rimEdges.get(0))) {
      for (int k = 0; k < 3; k++) {
        int a = triangle.corner(k);
        int b = triangle.corner(k + 1);
        if (a < b
            && isOnRim(b - SURROUND)
            && !border.contains(triangle.side(k))
            && !taken.add(Span.of(rimPoints.get(a - SURROUND), rimPoints.get(b - SURROUND)))) {
          middles.add(flat.nodes().get(a).toward(flat.nodes().get(b), 0.5));
        }
      }
    }
    middles.forEach(flat::insert);
  }

  /** Returns each inner point's neighbours with their cotangent weights. */
  private List<Map<Integer, Double>> weights(Triangulation flat) {
    List<LatticeNode> nodes = flat.nodes().subList(SURROUND, flat.nodes().size());
    var weights = new ArrayList<Map<Integer, Double>>();
    nodes.stream().skip(rimPoints.size()).forEach(node -> weights.add(new HashMap<>()));
    for (Triangle triangle : triangles) {
      for (int k = 0; k < 3; k++) {
        Edge side = triangle.side(k);
        LatticeNode apex = nodes.get(triangle.corner(k + 2));
        double weight =
            LatticeMetric.SQUARE.cotangent(apex, nodes.get(side.from()), nodes.get(side.to()));
        for (Edge edge : List.of(side, side.reversed())) {
          if (!isOnRim(edge.from())) {
            weights.get(edge.from() - rimPoints.size()).merge(edge.to(), weight, Double::sum);
          }
        }
      }
    }
    return weights;
  }

  private boolean isOnRim(int point) {
    return point < rimPoints.size();
  }
}
