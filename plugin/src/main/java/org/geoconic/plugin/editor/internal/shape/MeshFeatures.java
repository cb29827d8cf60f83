package org.geoconic.plugin.editor.internal.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.plugin.curve.EdgeKind;
import org.geoconic.plugin.curve.internal.feature.Fold;
import org.geoconic.plugin.curve.internal.feature.Relief;

/**
 * Finds a mesh's vertices, creases and borders near a point, in time that its size does not affect.
 */
public final class MeshFeatures {
  /** The most faces that one search looks at. */
  private static final int MOST_FACES = 400;

  private static final int SAMPLED_EDGES = 5000;

  /** A designed part has creases on this share of its edges at least, and as many are flat. */
  private static final double DESIGNED = 0.01;

  private static final double FLAT = 1e-4;

  private final TriangleMesh mesh;
  private final Topology topology;
  private final Relief relief;
  private final EdgeKind usual;

  /** Takes time in proportion to the mesh. */
  public MeshFeatures(TriangleMesh mesh) {
    this.mesh = mesh;
    topology = Topology.of(mesh);
    relief = Relief.of(mesh, Double.POSITIVE_INFINITY);
    usual = isDesigned() ? EdgeKind.CREASE : EdgeKind.VALLEY;
  }

  /** Returns what a curve along features most likely should follow. */
  public EdgeKind usual() {
    return usual;
  }

  public Optional<MeshPoint> vertexNear(MeshPoint point, double reach) {
    return nearest(point, reach, halfedgesNear(point, reach).map(MeshPoints::atTail));
  }

  /** Prefers a corner where creases meet. */
  public Optional<MeshPoint> creaseNear(MeshPoint point, double reach) {
    List<Integer> creases = halfedgesNear(point, reach).filter(this::isCrease).toList();
    Stream<MeshPoint> corners =
        creases.stream()
            .flatMap(halfedge -> Stream.of(halfedge, Topology.next(halfedge)))
            .filter(halfedge -> relief.creases().isCorner(topology.node(halfedge)))
            .map(MeshPoints::atTail);
    return nearest(point, reach, corners)
        .or(() -> nearest(point, reach, creases.stream().map(halfedge -> foot(halfedge, point))));
  }

  public Optional<MeshPoint> borderNear(MeshPoint point, double reach) {
    return nearest(
        point,
        reach,
        halfedgesNear(point, reach)
            .filter(halfedge -> topology.twin(halfedge) == Topology.NONE)
            .map(halfedge -> foot(halfedge, point)));
  }

  private boolean isDesigned() {
    int halfedges = 3 * mesh.faceCount();
    // A stride that three divides would see only the first side of each triangle.
    int stride = 3 * (halfedges / (3 * SAMPLED_EDGES)) + 1;
    int[] sample =
        IntStream.range(0, halfedges / stride)
            .map(i -> i * stride)
            .filter(halfedge -> topology.twin(halfedge) != Topology.NONE)
            .toArray();
    long creases = IntStream.of(sample).filter(this::isCrease).count();
    long flat = IntStream.of(sample).filter(h -> Math.abs(relief.graph().angle(h)) < FLAT).count();
    return (double) Math.min(creases, flat) > DESIGNED * sample.length;
  }

  private boolean isCrease(int halfedge) {
    return topology.twin(halfedge) != Topology.NONE
        && relief.creases().contains(halfedge, Fold.EITHER);
  }

  /** Returns the sides within reach, going from face to face so that no other sheet is met. */
  private Stream<Integer> halfedgesNear(MeshPoint point, double reach) {
    Vector3D center = mesh.position(point);
    List<Integer> found = new ArrayList<>();
    List<Integer> faces = new ArrayList<>(List.of(MeshPoints.onSurface(mesh, point).face()));
    Set<Integer> seen = new HashSet<>(faces);
    for (int i = 0; i < Math.min(faces.size(), MOST_FACES); i++) {
      for (int side = 0; side < 3; side++) {
        int halfedge = 3 * faces.get(i) + side;
        if (mesh.position(foot(halfedge, point)).distance(center) <= reach) {
          found.add(halfedge);
          int twin = topology.twin(halfedge);
          if (twin != Topology.NONE && seen.add(twin / 3)) {
            faces.add(twin / 3);
          }
        }
      }
    }
    return found.stream();
  }

  private MeshPoint foot(int halfedge, MeshPoint point) {
    double fraction =
        Segments.nearestFraction(
            mesh.position(point),
            topology.position(topology.vertex(halfedge)),
            topology.position(topology.vertex(Topology.next(halfedge))));
    return MeshPoints.onHalfedge(halfedge, 1 - fraction, fraction);
  }

  private Optional<MeshPoint> nearest(MeshPoint point, double reach, Stream<MeshPoint> candidates) {
    Vector3D center = mesh.position(point);
    return candidates
        .filter(candidate -> mesh.position(candidate).distance(center) <= reach)
        .min(Comparator.comparingDouble(candidate -> mesh.position(candidate).distance(center)));
  }
}
