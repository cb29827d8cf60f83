package org.geoconic.mesh;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A channel of real numbers, such as a thickness or a velocity. NaN stands for no value. */
public final class RealChannel extends Channel {
  private final double[] values;

  private RealChannel(String name, Domain domain, int components, double[] values) {
    super(name, domain, components, values.length);
    this.values = values.clone();
  }

  /**
   * Copies one number for each element.
   *
   * @throws IllegalArgumentException if the name is empty
   */
  public static RealChannel of(String name, Domain domain, double[] values) {
    return of(name, domain, 1, values);
  }

  /**
   * Copies the components of element 0, then those of element 1, and so on.
   *
   * @throws IllegalArgumentException if the name is empty, or the last element is incomplete
   */
  public static RealChannel of(String name, Domain domain, int components, double[] values) {
    return new RealChannel(name, domain, components, values);
  }

  /** Returns an element's only or first component. */
  public double value(int element) {
    return value(element, 0);
  }

  /** Returns one component of an element. */
  public double value(int element, int component) {
    return values[index(element, component)];
  }

  /**
   * Returns the only or first component at a point, as {@link #at(TriangleMesh, MeshPoint, int)}.
   */
  public double at(TriangleMesh mesh, MeshPoint point) {
    return at(mesh, point, 0);
  }

  /**
   * Returns a component at a point: its triangle's value, or the linear blend of its corners'. A
   * corner of weight 0 has no effect even if it is NaN, and equal values blend to exactly that.
   *
   * @throws IllegalArgumentException if the channel does not fit the mesh, or the point is not on
   *     it
   */
  public double at(TriangleMesh mesh, MeshPoint point, int component) {
    double base = value(heaviest(mesh, point), component);
    if (domain() == Domain.FACE) {
      return base;
    }
    double origin = Double.isFinite(base) ? base : 0;
    double offset = 0;
    for (int k = 0; k < 3; k++) {
      if (point.weight(k) != 0) {
        offset += point.weight(k) * (value(mesh.corner(point.face(), k), component) - origin);
      }
    }
    return offset == 0 ? base : origin + offset;
  }

  /** Returns a copy of all values, in the order that {@link #of} takes. */
  public double[] toArray() {
    return values.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RealChannel that
        && hasLayoutOf(that)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * name().hashCode() + Arrays.hashCode(values);
  }
}
