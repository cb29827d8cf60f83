package org.geoconic.mesh.internal.carry;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Provenance;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.MeshPoints;
import org.jspecify.annotations.Nullable;

/** A provenance that stores corners only for the few faces that are not whole. */
public final class FaceOrigins implements Provenance {
  private final int originalFaceCount;

  /** Null if each face is its own original. */
  private final int @Nullable [] triangles;

  private final BitSet caps = new BitSet();
  private final BitSet patches = new BitSet();
  private final BitSet changed = new BitSet();
  private final Map<Integer, List<MeshPoint>> corners = new HashMap<>();

  /** For each remeshed face, what takes a point of it to the original. */
  private final Map<Integer, UnaryOperator<MeshPoint>> projections = new HashMap<>();

  /** For each remeshed face of a single step, the triangles under it. */
  private final Map<Integer, List<Integer>> straddled = new HashMap<>();

  private FaceOrigins(int originalFaceCount, int @Nullable [] triangles) {
    this.originalFaceCount = originalFaceCount;
    this.triangles = triangles;
  }

  public static Provenance identity(int faceCount) {
    return new FaceOrigins(faceCount, null);
  }

  /** Records one step: where a mesh that was built as a map says lies on the map's source. */
  public static Provenance of(SourceMap map, TriangleMesh built) {
    int[] triangles = IntStream.range(0, built.faceCount()).map(map::sourceTriangle).toArray();
    var record = new FaceOrigins(map.source().faceCount(), triangles);
    for (int face = 0; face < triangles.length; face++) {
      boolean reversed = built.isReversed(face);
      if (map.isCap(face)) {
        record.setAdded(face, map.isPatch(face));
      } else if (reversed || !map.isWhole(face)) {
        record.setCorners(
            face,
            map.cornerOrigin(face, 0),
            map.cornerOrigin(face, reversed ? 2 : 1),
            map.cornerOrigin(face, reversed ? 1 : 2));
        record.setStraddled(face, map.source(), map.straddled(face));
      }
    }
    return record;
  }

  /** Follows a step back to its source, and the source's own record on to the original. */
  public static Provenance chain(Provenance step, Provenance earlier) {
    if (earlier.isOriginal()) {
      return step;
    }
    var record = new FaceOrigins(earlier.originalFaceCount(), chainTriangles(step, earlier));
    for (int face = 0; face < step.faceCount(); face++) {
      int parent = step.originalTriangle(face);
      if (step.isAdded(face)) {
        record.setAdded(face, step.isPatch(face));
      } else if (earlier.isAdded(parent)) {
        record.setAdded(face, earlier.isPatch(parent));
      } else if (!step.isWhole(face) || !earlier.isWhole(parent)) {
        record.setCorners(
            face,
            follow(step.origin(face, 0).orElseThrow(), earlier),
            follow(step.origin(face, 1).orElseThrow(), earlier),
            follow(step.origin(face, 2).orElseThrow(), earlier));
        if (isRemeshed(step, face) || isRemeshed(earlier, parent)) {
          record.setProjection(face, point -> follow(follow(point, step), earlier));
        }
      }
    }
    return record;
  }

  /** Returns the triangles that a face of one step lies over, or none if it is part of one. */
  public static List<Integer> straddled(Provenance step, int face) {
    return step instanceof FaceOrigins record
        ? record.straddled.getOrDefault(face, List.of())
        : List.of();
  }

  @Override
  public int faceCount() {
    return triangles == null ? originalFaceCount : triangles.length;
  }

  @Override
  public int originalFaceCount() {
    return originalFaceCount;
  }

  @Override
  public boolean isOriginal() {
    return triangles == null;
  }

  @Override
  public boolean isCap(int face) {
    return caps.get(Objects.checkIndex(face, faceCount()));
  }

  @Override
  public boolean isPatch(int face) {
    return patches.get(Objects.checkIndex(face, faceCount()));
  }

  @Override
  public boolean isWhole(int face) {
    return !changed.get(Objects.checkIndex(face, faceCount()));
  }

  @Override
  public int originalTriangle(int face) {
    Objects.checkIndex(face, faceCount());
    return triangles == null ? face : triangles[face];
  }

  @Override
  public Optional<MeshPoint> origin(int face, int corner) {
    Objects.checkIndex(corner, 3);
    return isWhole(face)
        ? Optional.of(MeshPoints.atTail(3 * originalTriangle(face) + corner))
        : Optional.ofNullable(corners.get(face)).map(three -> three.get(corner));
  }

  private void setAdded(int face, boolean isPatch) {
    (isPatch ? patches : caps).set(face);
    changed.set(face);
  }

  private void setCorners(int face, MeshPoint a, MeshPoint b, MeshPoint c) {
    corners.put(face, List.of(a, b, c));
    changed.set(face);
  }

  private void setStraddled(int face, TriangleMesh source, List<Integer> under) {
    if (!under.isEmpty()) {
      straddled.put(face, under);
      projections.put(
          face, new Underlay(source, Objects.requireNonNull(corners.get(face)), under)::under);
    }
  }

  private void setProjection(int face, UnaryOperator<MeshPoint> projection) {
    projections.put(face, projection);
    Objects.requireNonNull(triangles)[face] = projection.apply(new MeshPoint(face, 1, 1, 1)).face();
  }

  private static boolean isRemeshed(Provenance provenance, int face) {
    return provenance instanceof FaceOrigins record && record.projections.containsKey(face);
  }

  private static int[] chainTriangles(Provenance step, Provenance earlier) {
    return IntStream.range(0, step.faceCount())
        .map(face -> earlier.originalTriangle(step.originalTriangle(face)))
        .toArray();
  }

  /** A weight of exactly 0 stays so, and a point on an original edge stays on it. */
  private static MeshPoint follow(MeshPoint point, Provenance earlier) {
    UnaryOperator<MeshPoint> projection =
        earlier instanceof FaceOrigins record ? record.projections.get(point.face()) : null;
    if (projection != null) {
      return projection.apply(point);
    }
    double[] weights = new double[3];
    for (int corner = 0; corner < 3; corner++) {
      MeshPoint origin = earlier.origin(point.face(), corner).orElseThrow();
      for (int k = 0; k < 3; k++) {
        weights[k] += point.weight(corner) * origin.weight(k);
      }
    }
    return new MeshPoint(
        earlier.originalTriangle(point.face()), weights[0], weights[1], weights[2]);
  }
}
