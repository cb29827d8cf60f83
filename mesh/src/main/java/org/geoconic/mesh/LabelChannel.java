package org.geoconic.mesh;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A channel of whole numbers that name things, such as teeth. Any {@code long} is a label. */
public final class LabelChannel extends Channel {
  private final long[] labels;

  private LabelChannel(String name, Domain domain, int components, long[] labels) {
    super(name, domain, components, labels.length);
    this.labels = labels;
  }

  /**
   * Copies one label for each element.
   *
   * @throws IllegalArgumentException if the name is empty
   */
  public static LabelChannel of(String name, Domain domain, int[] labels) {
    return new LabelChannel(name, domain, 1, Arrays.stream(labels).asLongStream().toArray());
  }

  /**
   * Copies one label for each element.
   *
   * @throws IllegalArgumentException if the name is empty
   */
  public static LabelChannel of(String name, Domain domain, long[] labels) {
    return of(name, domain, 1, labels);
  }

  /**
   * Copies the components of element 0, then those of element 1, and so on.
   *
   * @throws IllegalArgumentException if the name is empty, or the last element is incomplete
   */
  public static LabelChannel of(String name, Domain domain, int components, long[] labels) {
    return new LabelChannel(name, domain, components, labels.clone());
  }

  /** Returns an element's only or first component. */
  public long label(int element) {
    return label(element, 0);
  }

  /** Returns one component of an element. */
  public long label(int element, int component) {
    return labels[index(element, component)];
  }

  /**
   * Returns the only or first component at a point, as {@link #at(TriangleMesh, MeshPoint, int)}.
   */
  public long at(TriangleMesh mesh, MeshPoint point) {
    return at(mesh, point, 0);
  }

  /**
   * Returns a component at a point: its triangle's label, or that of the corner with the greatest
   * weight. Of corners with equal weights, the lowest vertex number wins.
   *
   * @throws IllegalArgumentException if the channel does not fit the mesh, or the point is not on
   *     it
   */
  public long at(TriangleMesh mesh, MeshPoint point, int component) {
    return label(heaviest(mesh, point), component);
  }

  /** Returns a copy of all labels, in the order that {@link #of} takes. */
  public long[] toArray() {
    return labels.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LabelChannel that
        && hasLayoutOf(that)
        && Arrays.equals(labels, that.labels);
  }

  @Override
  public int hashCode() {
    return 31 * name().hashCode() + Arrays.hashCode(labels);
  }
}
