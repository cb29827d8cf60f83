package org.geoconic.mesh.internal.lattice;

/** A directed edge between two numbered nodes. */
public record Edge(int from, int to) {
  /** Returns the one edge that stands for both directions. */
  public static Edge between(int a, int b) {
    return new Edge(Math.min(a, b), Math.max(a, b));
  }

  public Edge reversed() {
    return new Edge(to, from);
  }

  /** Most edges join nodes with close numbers, which the default hash would pile together. */
  @Override
  public int hashCode() {
    return from * 0x9E3779B1 + to;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Edge edge && from == edge.from && to == edge.to;
  }
}
