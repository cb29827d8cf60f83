package org.geoconic.geodesic.internal.bound;

/**
 * A proven least distance to one goal. From any point of a path that a search is looking for, the
 * rest of that path is no shorter than the bound at a corner of the face, less the way to that
 * corner.
 */
public interface LowerBound {
  /** Returns the bound at a node; infinity if no such path passes any of its faces. */
  double from(int node);
}
