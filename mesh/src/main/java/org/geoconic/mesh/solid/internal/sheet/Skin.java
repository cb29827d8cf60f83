package org.geoconic.mesh.solid.internal.sheet;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.solid.internal.check.Shells;
import org.geoconic.mesh.solid.internal.check.Verdicts;
import org.geoconic.mesh.solid.internal.exact.Soup;

/** The whole surface of a body, with its faces split along the rims. Immutable. */
public final class Skin {
  private static final int DIRECTION_STEPS = 50;

  private final TriangleMesh source;
  private final Topology topology;
  private final Soup triangles;
  private final IntUnaryOperator twins;
  private final IntUnaryOperator parents;
  private final IntFunction<MeshPoint> origins;
  private final Lazy<Shells> shells;

  /**
   * Takes a mesh and the triangles that it was split into.
   *
   * @param twins gives a halfedge's twin, or {@link Topology#NONE}
   * @param parents gives the source's face that a face is part of
   * @param origins gives the point of the source that a halfedge starts at
   */
  public Skin(
      TriangleMesh source,
      Soup triangles,
      IntUnaryOperator twins,
      IntUnaryOperator parents,
      IntFunction<MeshPoint> origins) {
    this.source = source;
    this.topology = Topology.of(source);
    this.triangles = triangles;
    this.twins = twins;
    this.parents = parents;
    this.origins = origins;
    this.shells = new Lazy<>(() -> Verdicts.shells(source));
  }

  public Soup triangles() {
    return triangles;
  }

  public int twin(int halfedge) {
    return twins.applyAsInt(halfedge);
  }

  public int shell(int face) {
    return topology.component(parents.applyAsInt(face));
  }

  /** Returns the outer shell of the body that a face bounds, from outside or as a cavity. */
  public int body(int face) {
    int shell = shell(face);
    return isCavity(shell) ? shells.get().container(shell) : shell;
  }

  public boolean hasCavities() {
    return IntStream.range(0, topology.componentCount()).anyMatch(this::isCavity);
  }

  /** Tells whether a shell lies inside another and faces inward, as a true cavity does. */
  public boolean isCavity(int shell) {
    return topology.componentCount() > 1
        && shells.get().isCavity(shell)
        && !shells.get().isInsideOut(shell);
  }

  /** Tells whether a face is wound so that its normal points into the material. */
  public boolean isInsideOut(int face) {
    return shells.get().seemsInsideOut(shell(face));
  }

  /** Returns a face's unit normal as it is wound. A sliver has that of the face it came from. */
  public Vector3D normal(int face) {
    return source.normal(parents.applyAsInt(face));
  }

  /** Returns a face's unit normal that points into the material. */
  public Vector3D inward(int face) {
    return isInsideOut(face) ? normal(face) : normal(face).negate();
  }

  /** Names the place where a halfedge starts, for errors. */
  public String describe(int halfedge) {
    return MeshPoints.describe(source, origins.apply(halfedge));
  }

  /**
   * Returns a step into the material from where a halfedge starts, about as long as the shortest
   * edge there. It is linear over each of the source's faces, so it cannot tangle their slivers.
   */
  Vector3D inwardStep(int halfedge) {
    MeshPoint origin = origins.apply(halfedge);
    Vector3D step = Vector3D.ZERO;
    for (int k = 0; k < 3; k++) {
      if (origin.weight(k) != 0) {
        step = step.add(origin.weight(k), outwardStep(topology.node(3 * origin.face() + k)));
      }
    }
    return isInsideOut(halfedge / 3) ? step : step.negate();
  }

  private Vector3D outwardStep(int node) {
    var normals = new ArrayList<Vector3D>();
    Vector3D at = topology.position(topology.vertex(topology.fanStart(node)));
    double shortest = Double.POSITIVE_INFINITY;
    int h = topology.fanStart(node);
    do {
      if (source.area(h / 3) > 0) {
        normals.add(source.normal(h / 3));
      }
      shortest =
          Math.min(shortest, at.distance(topology.position(topology.vertex(Topology.next(h)))));
      h = topology.nextInFan(h);
    } while (h != NONE && h != topology.fanStart(node));
    return normals.isEmpty() ? Vector3D.ZERO : aboveAll(normals).multiply(shortest);
  }

  /**
   * Returns the direction that is furthest above all of some planes: that of the point nearest to
   * the origin in the hull of their normals (Gilbert, 1966).
   */
  private static Vector3D aboveAll(List<Vector3D> normals) {
    Vector3D best = normals.get(0);
    for (int step = 0; step < DIRECTION_STEPS; step++) {
      Vector3D worst = normals.get(0);
      for (Vector3D normal : normals) {
        worst = normal.dot(best) < worst.dot(best) ? normal : worst;
      }
      best = best.lerp(worst, Segments.nearestFraction(Vector3D.ZERO, best, worst));
    }
    Vector3D unit = best.normalizeOrNull();
    return unit == null ? normals.get(0) : unit;
  }
}
