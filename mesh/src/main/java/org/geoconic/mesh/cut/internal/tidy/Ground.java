package org.geoconic.mesh.cut.internal.tidy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.internal.Tolerance;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.TrianglePoint;

/**
 * The source's surface under the band. Points are found by walking from a triangle nearby, never
 * across a feature, so neither a thin wall's far side nor a seam's can be mistaken for this one.
 */
final class Ground {
  /** The cosine of the greatest angle between a face and the triangle under it. */
  private static final double TILT = Math.cos(Math.toRadians(30));

  /** How far the texture may slip, in edges of the triangle under it. */
  private static final double TEXTURE_SLIP = 1.0 / 20;

  private static final int LONGEST_WALK = 200;
  private static final double TIE = 1 + 1e-9;

  private final TriangleMesh source;
  private final Topology topology;
  private final Tolerance tolerance;
  private final Features features;

  Ground(TriangleMesh source, Tolerance tolerance, Features features) {
    this.source = source;
    this.topology = Topology.of(source);
    this.tolerance = tolerance;
    this.features = features;
  }

  double leeway(BandFace face) {
    return tolerance.leeway(face.parent);
  }

  /** Makes a vertex on the surface, under a position near a face. */
  BandVertex vertexUnder(Vector3D position, BandFace near) {
    MeshPoint origin = drop(position, near.parent);
    return new BandVertex(source.position(origin), origin, List.of());
  }

  /** Finds what is under a change's new faces, and tells whether they keep to the surface. */
  boolean seat(Change change) {
    return change.added().stream()
            .allMatch(face -> face.normal().dot(topology.areaVector(face.parent)) > 0)
        && change.laid().stream().allMatch(Guide::holds)
        && change.added().stream().allMatch(this::seat)
        && change.uncovered().allMatch(point -> bury(point, change.added()));
  }

  /** Returns the triangles that a face lies over, or within the leeway of. */
  List<Integer> under(BandFace face) {
    var found = new LinkedHashSet<>(List.of(face.parent));
    var pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      int triangle = pending.remove();
      for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
        int next = topology.twin(h) / 3;
        if (!features.has(h) && !found.contains(next) && isOver(face, h)) {
          found.add(next);
          pending.add(next);
        }
      }
    }
    face.origins.forEach(origin -> found.add(origin.face()));
    return List.copyOf(found);
  }

  private boolean isOver(BandFace face, int halfedge) {
    Span edge = Span.of(topology, halfedge);
    double reach = 2 * leeway(face);
    return face.distance(edge.low()) <= reach
        || face.distance(edge.high()) <= reach
        || IntStream.range(0, 3)
            .anyMatch(k -> edge.distance(Span.of(face.at(k), face.at(k + 1))) <= reach);
  }

  private boolean seat(BandFace face) {
    MeshPoint middle = drop(face.middle(), face.parent);
    face.parent = middle.face();
    Vector3D normal = face.normal();
    double leeway = leeway(face);
    double snap = tolerance.in(face.parent);
    int longest = face.longestSide();
    if (normal.dot(source.normal(face.parent)) <= TILT * normal.norm()
        || normal.norm() < snap * face.at(longest).distance(face.at(longest + 1))
        || distance(middle, face.middle()) > leeway) {
      return false;
    }
    var origins = new ArrayList<MeshPoint>(3);
    for (int k = 0; k < 3; k++) {
      Vector3D half = Span.between(face.at(k), face.at(k + 1), 0.5);
      origins.add(face.vertex(k).onFeature ? drop(face.at(k), face.parent) : face.vertex(k).origin);
      if (distance(origins.get(k), face.at(k)) > snap
          || distance(drop(half, face.parent), half) > leeway) {
        return false;
      }
    }
    face.origins = origins;
    return !source.attributes().hasUvs() || keepsTexture(origins, middle);
  }

  /** The corners' UVs are exact, but the source's need not be linear between them. */
  private boolean keepsTexture(List<MeshPoint> corners, MeshPoint middle) {
    Vector2D mean = Vector2D.ZERO;
    double perimeter = 0;
    for (int k = 0; k < 3; k++) {
      mean = mean.add(1.0 / 3, uv(corners.get(k)));
      perimeter += uv(middle.face(), k).distance(uv(middle.face(), (k + 1) % 3));
    }
    return mean.distance(uv(middle)) <= TEXTURE_SLIP * perimeter / 3 + Features.SAME_UV;
  }

  private Vector2D uv(MeshPoint point) {
    int face = point.face();
    return uv(face, 0).multiply(point.a()).add(point.b(), uv(face, 1)).add(point.c(), uv(face, 2));
  }

  private Vector2D uv(int face, int corner) {
    return source.attributes().uv(face, corner);
  }

  private boolean bury(Vector3D point, List<BandFace> faces) {
    BandFace nearest = Collections.min(faces, Comparator.comparingDouble(f -> f.distance(point)));
    nearest.buried.add(point);
    return nearest.distance(point) <= leeway(nearest);
  }

  private double distance(MeshPoint point, Vector3D position) {
    return source.position(point).distance(position);
  }

  /** Walks downhill to the nearest point. Where that is on an edge, the far side is tried too. */
  private MeshPoint drop(Vector3D position, int start) {
    var seen = new ArrayList<>(List.of(start));
    TrianglePoint best = TrianglePoint.nearest(topology, start, position);
    int bestFace = start;
    for (int i = 0; i < Math.min(seen.size(), LONGEST_WALK) && best.distanceSq() > 0; i++) {
      int face = seen.get(i);
      TrianglePoint here = i == 0 ? best : TrianglePoint.nearest(topology, face, position);
      if (here.distanceSq() < best.distanceSq()) {
        best = here;
        bestFace = face;
      }
      double[] opposite = {here.c(), here.a(), here.b()};
      for (int k = 0; k < 3 && here.distanceSq() <= TIE * best.distanceSq(); k++) {
        int h = 3 * face + k;
        if (opposite[k] == 0 && !features.has(h) && !seen.contains(topology.twin(h) / 3)) {
          seen.add(topology.twin(h) / 3);
        }
      }
    }
    return best.on(bestFace);
  }
}
