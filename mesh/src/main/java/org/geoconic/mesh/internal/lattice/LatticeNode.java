package org.geoconic.mesh.internal.lattice;

import org.geoconic.mesh.MeshPoint;

/**
 * A point of a face, on a lattice as fine as a double: x and y are the weights of corners 1 and 2,
 * in units of 1 / {@link #ONE}. Every face is the same right triangle here, even one with no area,
 * and points on a side are exactly collinear.
 */
public record LatticeNode(long x, long y) {
  public static final long ONE = 1L << 52;

  public static LatticeNode of(MeshPoint point) {
    return new LatticeNode(Math.round(point.b() * ONE), Math.round(point.c() * ONE));
  }

  /** Returns the node at a lattice distance along the side that starts at a corner. */
  public static LatticeNode onSide(int side, long along) {
    return switch (side) {
      case 0 -> new LatticeNode(along, 0);
      case 1 -> new LatticeNode(ONE - along, along);
      default -> new LatticeNode(0, ONE - along);
    };
  }

  /** Returns 1 if a, b, c turn left, -1 if they turn right and 0 if they are collinear, exactly. */
  public static int turn(LatticeNode a, LatticeNode b, LatticeNode c) {
    long ux = b.x - a.x;
    long uy = b.y - a.y;
    long vx = c.x - a.x;
    long vy = c.y - a.y;
    int high = Long.compare(Math.multiplyHigh(ux, vy), Math.multiplyHigh(uy, vx));
    return Integer.signum(high != 0 ? high : Long.compareUnsigned(ux * vy, uy * vx));
  }

  /** Tells whether the segments ab and cd meet at one point inside both. */
  public static boolean cross(LatticeNode a, LatticeNode b, LatticeNode c, LatticeNode d) {
    return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
  }

  /** Returns twice the signed area of a triangle, rounded. */
  public static double area(LatticeNode a, LatticeNode b, LatticeNode c) {
    return (double) (b.x - a.x) * (double) (c.y - a.y)
        - (double) (b.y - a.y) * (double) (c.x - a.x);
  }

  public long weight(int corner) {
    return switch (corner) {
      case 0 -> ONE - x - y;
      case 1 -> x;
      default -> y;
    };
  }

  public boolean isInside() {
    return x > 0 && y > 0 && x + y < ONE;
  }

  /** Returns the side of the face that both nodes lie on, or -1. */
  public int sideWith(LatticeNode other) {
    for (int side = 0; side < 3; side++) {
      if (weight((side + 2) % 3) == 0 && other.weight((side + 2) % 3) == 0) {
        return side;
      }
    }
    return -1;
  }

  /** Returns how far along a side a node on that side lies. */
  public long along(int side) {
    return weight((side + 1) % 3);
  }

  public LatticeNode toward(LatticeNode other, double t) {
    return new LatticeNode(
        x + Math.round(t * (double) (other.x - x)), y + Math.round(t * (double) (other.y - y)));
  }

  public MeshPoint on(int face) {
    return new MeshPoint(face, (double) weight(0) / ONE, (double) x / ONE, (double) y / ONE);
  }
}
