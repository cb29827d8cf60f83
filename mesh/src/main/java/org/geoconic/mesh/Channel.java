package org.geoconic.mesh;

import java.util.Objects;
import org.geoconic.mesh.internal.Topology;

/**
 * Named data on each vertex or each triangle of a mesh: {@linkplain RealChannel real numbers},
 * which a cut interpolates, or {@linkplain LabelChannel labels}, which it never blends. Immutable.
 *
 * <p>An <em>element</em> is a vertex or a triangle, by its number. Each has the same count of
 * <em>components</em>, such as three for a vector.
 */
public abstract sealed class Channel permits RealChannel, LabelChannel {
  /** The elements that a channel has values for. */
  public enum Domain {
    /** Every vertex, unused ones included. */
    VERTEX,

    /** Every triangle, collapsed and duplicate ones included. */
    FACE
  }

  private final String name;
  private final Domain domain;
  private final int components;
  private final int size;

  Channel(String name, Domain domain, int components, int length) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("a channel needs a name");
    }
    if (components < 1 || length % components != 0) {
      throw new IllegalArgumentException(
          "the %s values of the channel '%s' cannot have %s components each"
              .formatted(length, name, components));
    }
    this.name = name;
    this.domain = Objects.requireNonNull(domain);
    this.components = components;
    this.size = length / components;
  }

  /** Returns the name, which no other channel of a mesh has on the same domain. */
  public String name() {
    return name;
  }

  /** Tells whether the values are on vertices or on triangles. */
  public Domain domain() {
    return domain;
  }

  /** Returns how many values each element has. */
  public int components() {
    return components;
  }

  /** Returns the number of elements. */
  public int size() {
    return size;
  }

  @Override
  public String toString() {
    return "%s['%s', %s, %s x %s]"
        .formatted(getClass().getSimpleName(), name, domain, size, components);
  }

  int index(int element, int component) {
    return Objects.checkIndex(element, size) * components
        + Objects.checkIndex(component, components);
  }

  boolean is(Domain domain, String name) {
    return this.domain == domain && this.name.equals(name);
  }

  boolean hasLayoutOf(Channel other) {
    return is(other.domain, other.name) && components == other.components;
  }

  void checkFits(int vertexCount, int faceCount) {
    int needed = domain == Domain.VERTEX ? vertexCount : faceCount;
    if (size != needed) {
      throw new IllegalArgumentException(
          "the channel '%s' has values for %s %s, but the mesh has %s"
              .formatted(name, size, domain == Domain.VERTEX ? "vertices" : "triangles", needed));
    }
  }

  /**
   * Returns the element that weighs most at a point; of equals, the lowest, as seen from any face.
   */
  int heaviest(TriangleMesh mesh, MeshPoint point) {
    checkFits(mesh.vertexCount(), mesh.faceCount());
    int face = Topology.of(mesh).checkFace(point.face());
    if (domain == Domain.FACE) {
      return face;
    }
    int best = 0;
    for (int k = 1; k < 3; k++) {
      double gain = point.weight(k) - point.weight(best);
      if (gain > 0 || (gain == 0 && mesh.corner(face, k) < mesh.corner(face, best))) {
        best = k;
      }
    }
    return mesh.corner(face, best);
  }
}
