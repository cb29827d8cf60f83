package org.geoconic.mesh.solid.internal.cap;

import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.solid.internal.exact.Soup;

/**
 * A surface that closes some rims, facing away from their fronts. Its points are numbered rim by
 * rim, and then inside. Immutable.
 */
public final class Cap {
  private final List<Rim> rims;
  private final Soup triangles;
  private final Springs springs;

  Cap(List<Rim> rims, Soup triangles, Springs springs) {
    this.rims = List.copyOf(rims);
    this.triangles = triangles;
    this.springs = springs;
  }

  Cap(List<Rim> rims, Soup triangles) {
    this(rims, triangles, Springs.along(triangles, Rim.halfedges(rims).size()));
  }

  /** Returns the outer rim, then the others. */
  public List<Rim> rims() {
    return rims;
  }

  public Soup triangles() {
    return triangles;
  }

  /** Returns the edges that have both ends on the rims. */
  public List<Span> chords() {
    int rimCount = Rim.halfedges(rims).size();
    return IntStream.range(0, 3 * triangles.faceCount())
        .filter(i -> triangles.point(i) < rimCount && triangles.point(Topology.next(i)) < rimCount)
        .mapToObj(i -> Span.of(triangles.corner(i), triangles.corner(Topology.next(i))))
        .toList();
  }

  /**
   * Returns numbers for the inner points from finite ones for the rims' points. In a film they
   * settle as the coordinates do, so a linear field stays linear.
   */
  public double[] interpolate(double[] onRims) {
    return springs.interpolate(onRims, rims.get(0).size());
  }
}
