package org.geoconic.mesh.internal.junction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.TrianglePoint;
import org.geoconic.mesh.internal.carry.Inheritance;
import org.geoconic.mesh.internal.carry.SourceMap;
import org.geoconic.mesh.internal.junction.JunctionSearch.Junction;

/**
 * A mesh's triangles, split at its T-junctions. No vertex is added or moved. The first part of a
 * triangle takes its number and the others follow the last triangle, so no other number changes.
 * Corners and weights are in the order that the file gave, whatever repair did to the winding.
 */
public final class SplitFaces implements SourceMap {
  /** A corner of a part, with its weights on the whole triangle. */
  private record Corner(int vertex, Vector3D weights) {}

  private record Part(int face, int whole, List<Corner> corners) {
    TrianglePoint nearest(Vector3D weights) {
      return TrianglePoint.nearest(
          corners.get(0).weights(), corners.get(1).weights(), corners.get(2).weights(), weights);
    }
  }

  private final TriangleMesh source;
  private final Map<Integer, Part> parts = new HashMap<>();
  private final Map<Integer, List<Part>> partsOfWhole = new HashMap<>();
  private int faceCount;

  /** Takes the junctions of each halfedge, as {@link JunctionSearch} finds them. */
  public SplitFaces(TriangleMesh source, SortedMap<Integer, List<Junction>> junctions) {
    this.source = source;
    this.faceCount = source.faceCount();
    for (int face : junctions.keySet().stream().map(h -> h / 3).distinct().toList()) {
      split(
          face,
          side(3 * face, junctions),
          side(3 * face + 1, junctions),
          side(3 * face + 2, junctions));
    }
  }

  /** Builds the split mesh, with all that the source holds. */
  public TriangleMesh build() {
    double[] positions = new double[3 * source.vertexCount()];
    for (int vertex = 0; vertex < source.vertexCount(); vertex++) {
      System.arraycopy(source.vertex(vertex).toArray(), 0, positions, 3 * vertex, 3);
    }
    int[] corners = IntStream.range(0, 3 * faceCount).map(i -> vertex(i / 3, i % 3)).toArray();
    return new Inheritance(this, positions, corners).withDataAndLooks().build();
  }

  /** Moves a point of one of the file's triangles to the part that holds it. */
  public MeshPoint toPart(MeshPoint point) {
    var weights = Vector3D.of(point.a(), point.b(), point.c());
    return partsOfWhole.getOrDefault(point.face(), List.of()).stream()
        .min(Comparator.comparingDouble(part -> part.nearest(weights).distanceSq()))
        .map(part -> part.nearest(weights).on(part.face()))
        .orElse(point);
  }

  /** Moves a point of a part to the file's triangle. */
  public MeshPoint toWhole(MeshPoint point) {
    Part part = parts.get(point.face());
    if (part == null) {
      return point;
    }
    Vector3D sum = Vector3D.ZERO;
    for (int k = 0; k < 3; k++) {
      sum = sum.add(point.weight(k), part.corners().get(k).weights());
    }
    return new MeshPoint(part.whole(), sum.getX(), sum.getY(), sum.getZ());
  }

  @Override
  public TriangleMesh source() {
    return source;
  }

  @Override
  public boolean isCap(int face) {
    return false;
  }

  @Override
  public boolean isWhole(int face) {
    return !parts.containsKey(face);
  }

  @Override
  public int sourceTriangle(int face) {
    Part part = parts.get(face);
    return part == null ? face : part.whole();
  }

  @Override
  public MeshPoint cornerOrigin(int face, int corner) {
    return MeshPoints.swapIfReversed(source, toWhole(MeshPoints.atTail(3 * face + corner)));
  }

  @Override
  public int sourceVertex(int vertex) {
    return vertex;
  }

  @Override
  public MeshPoint vertexOrigin(int vertex) {
    return source.pointAt(vertex);
  }

  @Override
  public void interpolateInCaps(double[] values) {
    // There are no caps.
  }

  private int vertex(int face, int corner) {
    Part part = parts.get(face);
    return part == null
        ? source.corner(face, source.isReversed(face) ? (3 - corner) % 3 : corner)
        : part.corners().get(corner).vertex();
  }

  /** Lists a halfedge's tail, junctions and head. */
  private List<Corner> side(int halfedge, Map<Integer, List<Junction>> junctions) {
    int face = halfedge / 3;
    List<Junction> along = new ArrayList<>(junctions.getOrDefault(halfedge, List.of()));
    along.add(0, new Junction(source.corner(face, halfedge % 3), 0));
    along.add(new Junction(source.corner(face, (halfedge + 1) % 3), 1));
    List<Corner> corners = new ArrayList<>();
    for (Junction each : along) {
      MeshPoint repaired = MeshPoints.onHalfedge(halfedge, 1 - each.fraction(), each.fraction());
      MeshPoint given = MeshPoints.swapIfReversed(source, repaired);
      corners.add(new Corner(each.vertex(), Vector3D.of(given.a(), given.b(), given.c())));
    }
    return corners;
  }

  /** Joins a junction to the opposite corner until none is left, which makes no flat part. */
  private void split(int whole, List<Corner> ab, List<Corner> bc, List<Corner> ca) {
    Corner c = ca.get(0);
    if (Math.max(bc.size(), ca.size()) > ab.size()) {
      split(whole, bc, ca, ab);
    } else if (ab.size() > 2) {
      int middle = ab.size() / 2;
      split(whole, ab.subList(0, middle + 1), List.of(ab.get(middle), c), ca);
      split(whole, ab.subList(middle, ab.size()), bc, List.of(c, ab.get(middle)));
    } else {
      List<Part> siblings = partsOfWhole.computeIfAbsent(whole, face -> new ArrayList<>());
      Corner a = ab.get(0);
      Corner b = bc.get(0);
      var part =
          new Part(
              siblings.isEmpty() ? whole : faceCount++,
              whole,
              source.isReversed(whole) ? List.of(a, c, b) : List.of(a, b, c));
      siblings.add(part);
      parts.put(part.face(), part);
    }
  }
}
