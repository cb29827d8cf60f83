package org.geoconic.plugin.find.internal.loop;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.find.internal.sketch.MeshLine;

/** The wedge between the rays of a stroke's ends, and the section of a mesh that it means. */
public final class Swipe {
  private static final int RAYS = 256;

  /** A section that the stroke spans beats one that it merely runs over, such as a body behind. */
  private static final double SPANNING_POWER = 6;

  private static final double PARALLEL = 1e-9;

  /** A section, and the number of rays that meet it first. */
  private static final class Seen {
    final MeshLine line;
    final BitSet faces = new BitSet();
    int rays = 1;

    Seen(MeshLine line) {
      this.line = line;
      line.points().forEach(point -> faces.set(point.face()));
    }
  }

  private final TriangleMesh mesh;
  private final Ray from;
  private final Ray to;
  private final Vector3D normal;

  /** Takes rays from one eye, or the parallel ones of an orthographic view. */
  public Swipe(TriangleMesh mesh, Ray from, Ray to) {
    this.mesh = mesh;
    this.from = from;
    this.to = to;
    double depth =
        to.origin().distance(mesh.bounds().getCentroid()) + mesh.bounds().getDiagonal().norm();
    Vector3D across = from.origin().vectorTo(to.origin().add(depth, to.direction()));
    Vector3D square = from.direction().cross(across);
    if (square.norm() <= PARALLEL * depth) {
      throw new IllegalArgumentException(
          "the stroke has no length: both of its ends are on one ray");
    }
    this.normal = square.normalize();
  }

  /** Returns the section, unless the stroke misses the mesh. */
  public Optional<MeshLine> section() {
    List<Seen> seen = new ArrayList<>();
    for (int i = 0; i <= RAYS; i++) {
      double t = (double) i / RAYS;
      mesh.pick(
              new Ray(from.origin().lerp(to.origin(), t), from.direction().lerp(to.direction(), t)))
          .ifPresent(hit -> count(hit, seen));
    }
    return seen.stream()
        .max(
            Comparator.comparingDouble(
                one -> one.rays * Math.pow(spanned(one.line), SPANNING_POWER)))
        .map(one -> one.line);
  }

  private void count(MeshPoint hit, List<Seen> seen) {
    seen.stream()
        .filter(one -> one.faces.get(hit.face()))
        .findFirst()
        .ifPresentOrElse(
            one -> one.rays++,
            () -> new Slicer(mesh, hit).slice(normal).map(Seen::new).ifPresent(seen::add));
  }

  /** Returns the share of a section's width, as the eye sees it, that the stroke covers. */
  private double spanned(MeshLine line) {
    DoubleSummaryStatistics width =
        line.positions().stream()
            .mapToDouble(this::share)
            .filter(Double::isFinite)
            .summaryStatistics();
    double all = width.getMax() - width.getMin();
    return all > 0
        ? Math.max(0, Math.min(1, width.getMax()) - Math.max(0, width.getMin())) / all
        : 0;
  }

  /** Returns how far along the stroke a position is seen: 0 at its start and 1 at its end. */
  private double share(Vector3D position) {
    double past = normal.cross(from.direction()).dot(from.origin().vectorTo(position));
    double before = -normal.cross(to.direction()).dot(to.origin().vectorTo(position));
    return past / (past + before);
  }
}
