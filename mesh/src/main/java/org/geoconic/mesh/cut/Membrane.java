package org.geoconic.mesh.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.cut.Triangulation.Triangle;

/**
 * The triangles of one cap. They are chosen in the flat layout, where they cannot fail to fit, and
 * the inner points then settle into the harmonic surface that the rims span, much like a soap film.
 * Points are numbered rim by rim, and then inside.
 */
final class Membrane {
  private static final int SURROUND = CapLayout.SURROUND.size();

  /** Over-relaxation converges well within these sweeps on the few hundred inner points. */
  private static final int SWEEPS = 200;

  private static final double OVER_RELAXATION = 1.8;

  private final List<Vector3D> rimPoints = new ArrayList<>();
  private final List<Edge> rimEdges = new ArrayList<>();
  private final Triangulation flat;
  private final Vector3D center;

  /** Takes the edges that are in use, and adds its own to them. */
  Membrane(CapLayout layout, Set<Span> taken) {
    this.center = layout.rims().get(0).center();
    layout.rims().forEach(rim -> rimPoints.addAll(rim.points()));
    var nodes = new ArrayList<>(CapLayout.SURROUND);
    for (List<Node> ring : layout.rings()) {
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
    this.flat = new Triangulation(Frame.SQUARE, nodes, rimEdges);
    splitChords(taken);
  }

  List<Triangle> triangles() {
    return flat.enclosedLeftOf(rimEdges.get(0)).stream()
        .map(t -> new Triangle(t.a() - SURROUND, t.b() - SURROUND, t.c() - SURROUND))
        .toList();
  }

  List<Vector3D> innerPoints() {
    var offsets = new Vector3D[flat.nodes().size() - SURROUND];
    Arrays.setAll(offsets, i -> isOnRim(i) ? rimPoints.get(i).subtract(center) : Vector3D.ZERO);
    List<Map<Integer, Double>> weights = weights();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = rimPoints.size(); i < offsets.length; i++) {
        Vector3D pull = Vector3D.ZERO;
        double total = Double.MIN_NORMAL;
        for (var neighbor : weights.get(i - rimPoints.size()).entrySet()) {
          double weight = Math.max(0, neighbor.getValue());
          pull = pull.add(weight, offsets[neighbor.getKey()].subtract(offsets[i]));
          total += weight;
        }
        offsets[i] = offsets[i].add(OVER_RELAXATION / total, pull);
      }
    }
    return Arrays.stream(offsets, rimPoints.size(), offsets.length).map(center::add).toList();
  }

  /** Puts a point on each edge across the cap that the piece, or another cap, has already. */
  private void splitChords(Set<Span> taken) {
    Set<Edge> border = Set.copyOf(rimEdges);
    var middles = new ArrayList<Node>();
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
  private List<Map<Integer, Double>> weights() {
    List<Node> nodes = flat.nodes().subList(SURROUND, flat.nodes().size());
    var weights = new ArrayList<Map<Integer, Double>>();
    nodes.stream().skip(rimPoints.size()).forEach(node -> weights.add(new HashMap<>()));
    for (Triangle triangle : triangles()) {
      for (int k = 0; k < 3; k++) {
        Edge side = triangle.side(k);
        Node apex = nodes.get(triangle.corner(k + 2));
        double weight = Frame.SQUARE.cotangent(apex, nodes.get(side.from()), nodes.get(side.to()));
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
