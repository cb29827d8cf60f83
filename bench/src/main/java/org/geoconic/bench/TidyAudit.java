package org.geoconic.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.solid.Solidity;
import org.geoconic.plugin.trim.Region;
import org.geoconic.plugin.trim.Segmentation;

/** Tidies one cut, and measures the result from its public meshes alone. */
final class TidyAudit {
  /**
   * @param along the triangles with a corner that the source does not have, before and after
   * @param thin those of them with an angle under 5 degrees
   */
  record Count(long along, long thin) {
    Count plus(Count other) {
      return new Count(along + other.along, thin + other.thin);
    }

    double percent() {
      return 100.0 * thin / along;
    }
  }

  /**
   * @param border the greatest distance between the old border and the new, in local edge lengths
   * @param surface the same from the new triangles to the source
   * @param area the greatest relative change of a region's area
   */
  record Outcome(
      Count before,
      Count after,
      double border,
      double surface,
      double area,
      boolean warned,
      List<String> faults) {}

  private static final int SAMPLES_PER_EDGE = 4;

  private TidyAudit() {}

  static Outcome of(TriangleMesh source, Segmentation exact) {
    Segmentation tidied = exact.tidied();
    var faults = new ArrayList<String>();
    double border = 0;
    double area = 0;
    for (Region region : exact.regions()) {
      TriangleMesh was = region.mesh();
      TriangleMesh is = tidied.regions().get(region.index()).mesh();
      border = Math.max(border, Math.max(apart(source, was, is), apart(source, is, was)));
      area = Math.max(area, Math.abs(is.area() / was.area() - 1));
      if (!shape(was).equals(shape(is))) {
        faults.add("region %s was %s and is %s".formatted(region.index(), shape(was), shape(is)));
      }
    }
    if (Solidity.of(exact.whole().mesh()).isSolid()
        && !Solidity.of(tidied.whole().mesh()).isSolid()) {
      faults.add("no longer a solid");
    }
    if (!Arrays.equals(exact.labels(), tidied.labels())) {
      faults.add("the labels changed");
    }
    boolean warned = tidied.warnings().size() > exact.warnings().size();
    double surface = offSurface(source, tidied.whole().mesh());
    return new Outcome(
        count(exact.whole()), count(tidied.whole()), border, surface, area, warned, faults);
  }

  /** Returns the parts, borders and turned faces. */
  private static List<Long> shape(TriangleMesh mesh) {
    return List.of(
        (long) mesh.componentCount(),
        (long) mesh.boundaryLoopCount(),
        IntStream.range(0, mesh.faceCount()).filter(mesh::isReversed).count());
  }

  private static Count count(Piece piece) {
    TriangleMesh mesh = piece.mesh();
    int[] along =
        IntStream.range(0, mesh.faceCount())
            .filter(
                f ->
                    IntStream.range(0, 3)
                        .anyMatch(k -> piece.sourceVertex(mesh.corner(f, k)).isEmpty()))
            .toArray();
    return new Count(along.length, Arrays.stream(along).filter(f -> isThin(mesh, f)).count());
  }

  private static boolean isThin(TriangleMesh mesh, int face) {
    for (int k = 0; k < 3; k++) {
      Vector3D u = corner(mesh, face, k).vectorTo(corner(mesh, face, k + 1));
      Vector3D v = corner(mesh, face, k).vectorTo(corner(mesh, face, k + 2));
      if (Math.atan2(u.cross(v).norm(), u.dot(v)) < Math.toRadians(5)) {
        return true;
      }
    }
    return false;
  }

  /** Returns how far one mesh's border gets from another's, in edges of the source there. */
  private static double apart(TriangleMesh source, TriangleMesh from, TriangleMesh to) {
    List<Span> others = border(to);
    double worst = 0;
    for (Span edge : border(from)) {
      for (int i = 0; i <= SAMPLES_PER_EDGE; i++) {
        Vector3D point = Span.between(edge.low(), edge.high(), (double) i / SAMPLES_PER_EDGE);
        double distance =
            others.stream().mapToDouble(other -> other.distance(point)).min().orElse(0);
        worst = Math.max(worst, distance / edgeLength(source, source.nearest(point).face()));
      }
    }
    return worst;
  }

  private static double offSurface(TriangleMesh source, TriangleMesh tidied) {
    double worst = 0;
    for (int face = 0; face < tidied.faceCount(); face++) {
      for (int b = 0; b <= SAMPLES_PER_EDGE && !tidied.provenance().isWhole(face); b++) {
        for (int c = 0; b + c <= SAMPLES_PER_EDGE; c++) {
          Vector3D point = tidied.position(new MeshPoint(face, SAMPLES_PER_EDGE - b - c, b, c));
          MeshPoint foot = source.nearest(point);
          worst =
              Math.max(
                  worst, source.position(foot).distance(point) / edgeLength(source, foot.face()));
        }
      }
    }
    return worst;
  }

  private static double edgeLength(TriangleMesh mesh, int face) {
    return IntStream.range(0, 3)
            .mapToDouble(k -> corner(mesh, face, k).distance(corner(mesh, face, k + 1)))
            .sum()
        / 3;
  }

  private static List<Span> border(TriangleMesh mesh) {
    Topology topology = Topology.of(mesh);
    return topology.borderLoops().stream()
        .flatMapToInt(Arrays::stream)
        .mapToObj(h -> Span.of(topology, h))
        .toList();
  }

  private static Vector3D corner(TriangleMesh mesh, int face, int corner) {
    return mesh.vertex(mesh.corner(face, corner % 3));
  }
}
