package org.geoconic.mesh.solid.internal.cap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.lattice.Edge;
import org.geoconic.mesh.internal.lattice.LatticeException;
import org.geoconic.mesh.internal.lattice.LatticeMetric;
import org.geoconic.mesh.internal.lattice.LatticeNode;
import org.geoconic.mesh.internal.lattice.Triangulation;
import org.geoconic.mesh.internal.lattice.Triangulation.Triangle;
import org.geoconic.mesh.solid.internal.exact.Soup;

/**
 * The triangles of one cap. They are chosen in the flat layout, where they cannot fail to fit, and
 * the inner points then settle into the harmonic surface that the rims span, much like a soap film.
 * Points are numbered rim by rim, and then inside.
 */
public final class Membrane {
  private static final int SURROUND = CapLayout.SURROUND.size();

  private final List<Vector3D> rimPoints;
  private final List<Edge> rimEdges = new ArrayList<>();
  private final List<Triangle> triangles;
  private final Springs springs;

  private Membrane(CapLayout layout, Set<Span> taken) {
    this.rimPoints = Rim.points(layout.rims());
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
    this.springs = new Springs(weights(flat));
  }

  /**
   * Returns the film over a rim, or over one with holes if their shadows lie apart inside its own.
   *
   * @param taken the edges that the film must not have
   */
  public static Optional<Cap> across(List<Rim> rims, Set<Span> taken) {
    return (rims.size() == 1 ? Optional.of(CapLayout.of(rims)) : CapLayout.projected(rims))
        .map(layout -> over(layout, taken));
  }

  static Cap over(CapLayout layout, Set<Span> taken) {
    Membrane film;
    try {
      film = new Membrane(layout, taken);
    } catch (LatticeException e) {
      Rim outer = layout.rims().get(0);
      throw new IllegalStateException(
          "cannot cap the border that passes %s: %s"
              .formatted(outer.points().get(0), e.getMessage()),
          e);
    }
    var points = new ArrayList<>(film.rimPoints);
    points.addAll(film.innerPoints(layout.rims().get(0).center()));
    int[] corners =
        film.triangles.stream().flatMapToInt(t -> IntStream.of(t.a(), t.b(), t.c())).toArray();
    return new Cap(layout.rims(), Soup.of(points, corners), film.springs);
  }

  private List<Vector3D> innerPoints(Vector3D center) {
    double[] x = springs.relax(offsets(center, Vector3D::getX));
    double[] y = springs.relax(offsets(center, Vector3D::getY));
    double[] z = springs.relax(offsets(center, Vector3D::getZ));
    return IntStream.range(0, x.length)
        .mapToObj(i -> center.add(Vector3D.of(x[i], y[i], z[i])))
        .toList();
  }

  /** Returns one coordinate of each point of the rims, measured from the centre. */
  private double[] offsets(Vector3D center, ToDoubleFunction<Vector3D> coordinate) {
    return rimPoints.stream().map(center::vectorTo).mapToDouble(coordinate).toArray();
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
            && taken.contains(Span.of(rimPoints.get(a - SURROUND), rimPoints.get(b - SURROUND)))) {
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
