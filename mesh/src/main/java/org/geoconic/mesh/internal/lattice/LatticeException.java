package org.geoconic.mesh.internal.lattice;

/** Work on the lattice gave up at a node. Only the caller knows where in space that is. */
public final class LatticeException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  private final long x;
  private final long y;

  public LatticeException(String problem, LatticeNode where) {
    super(problem);
    this.x = where.x();
    this.y = where.y();
  }

  public LatticeNode where() {
    return new LatticeNode(x, y);
  }
}
