package org.geoconic.plugin.scheme.internal.interpolating;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** Points of the plane at distinct knots, and the polynomial through them. */
record Nodes(List<Node> all) {
  record Node(double t, Vector2D p) {}

  /** Returns the polynomial's value. */
  Vector2D at(double t) {
    Vector2D.Sum sum = Vector2D.Sum.create();
    for (int j = 0; j < all.size(); j++) {
      sum.addScaled(weight(j, t), all.get(j).p);
    }
    return sum.get();
  }

  /** Returns the polynomial's value in the middle of the stencil's edge. */
  Vector2D middle() {
    return at(0.5);
  }

  /** Returns the polynomial's value as a new node. */
  Node node(double t) {
    return new Node(t, at(t));
  }

  /** Returns the Lagrange weight of the jth node. */
  double weight(int j, double t) {
    double weight = 1;
    for (int k = 0; k < all.size(); k++) {
      if (k != j) {
        weight *= (t - all.get(k).t) / (all.get(j).t - all.get(k).t);
      }
    }
    return weight;
  }

  double t(int j) {
    return all.get(j).t;
  }

  /** Returns the nodes from first to last, counted from 0. */
  Nodes part(int first, int last) {
    return new Nodes(all.subList(first, last + 1));
  }

  Nodes after(Node first) {
    return new Nodes(Stream.concat(Stream.of(first), all.stream()).toList());
  }

  Nodes before(Node last) {
    return new Nodes(Stream.concat(all.stream(), Stream.of(last)).toList());
  }
}
