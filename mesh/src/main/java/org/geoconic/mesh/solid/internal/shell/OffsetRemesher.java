package org.geoconic.mesh.solid.internal.shell;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.mesh.solid.internal.remesh.EditableMesh;

/** Local edits that keep an offset's triangles well shaped, facing up and clear of the skin. */
final class OffsetRemesher {
  /** An offset has no detail this small, as a share of its height. */
  private static final double SHORT = 0.3;

  /** How far coarsening may move the offset, as a share of its height. */
  private static final double DRIFT = 0.02;

  /** A face that comes nearer to the skin than this share of its height is refined. */
  private static final double SAGGING = 0.92;

  private static final int MOST_SWEEPS = 12;

  private final Offset offset;
  private final EditableMesh mesh;
  private final Gauge gauge;

  OffsetRemesher(Offset offset, Gauge gauge) {
    this.offset = offset;
    this.mesh = offset.mesh();
    this.gauge = gauge;
  }

  /** Collapses short edges, the shortest first, which also clears away the slivers of a cut. */
  void coarsen() {
    for (double share : new double[] {SHORT / 8, SHORT / 4, SHORT / 2, SHORT, SHORT}) {
      for (int vertex : offset.vertices()) {
        Cancellation.check(vertex);
        int kept = offset.nearestPartner(vertex);
        if (kept != NONE
            && mesh.length(vertex, kept) < share * offset.height(vertex)
            && keepsCurve(vertex, kept)
            && keepsRim(vertex)
            && foldsAfterMerging(vertex, kept) <= 0
            && offset.canMerge(vertex, kept)) {
          offset.merge(vertex, kept);
        }
      }
    }
  }

  /** Flips the edges of some faces, and then of those that this changes, toward Delaunay. */
  void relax(BitSet faces) {
    BitSet pending = faces;
    for (int sweep = 0; sweep < MOST_SWEEPS && !pending.isEmpty(); sweep++) {
      Cancellation.check();
      var flipped = new BitSet();
      for (int face : pending.stream().filter(mesh::exists).toArray()) {
        for (int k = 0; k < 3; k++) {
          int a = mesh.corner(face, k);
          int b = mesh.corner(face, k + 1);
          if (isBetterFlipped(a, b)) {
            flipped.set(face);
            flipped.set(mesh.faceLeftOf(b, a));
            offset.flip(a, b);
          }
        }
      }
      pending = flipped;
    }
  }

  /** Merges two corners of a face, if they are within so many heights of each other. */
  boolean collapse(int face, double reach) {
    int gone = NONE;
    int kept = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 6; i++) {
      int a = mesh.corner(face, i / 2 + i % 2);
      int b = mesh.corner(face, i / 2 + 1 - i % 2);
      if (!offset.isOfSkin(Math.min(a, b))
          && mesh.length(a, b) < reach * offset.height(a)
          && (!offset.isOnRim(a) || offset.isRimEdge(a, b))
          && offset.canMerge(a, b)) {
        double cost = mesh.length(a, b) * Math.pow(2, foldsAfterMerging(a, b));
        if (cost < least) {
          least = cost;
          gone = a;
          kept = b;
        }
      }
    }
    if (gone != NONE) {
      offset.merge(gone, kept);
    }
    return gone != NONE;
  }

  /** Where a face sags toward the skin, adds a vertex at full height or else raises its corners. */
  void support(int face, boolean maySplit) {
    int[] corners = {mesh.corner(face, 0), mesh.corner(face, 1), mesh.corner(face, 2)};
    double height = offset.leastHeight(face);
    Optional<Gauge.Gap> gap = gap(face, SAGGING * height);
    if (gap.isPresent() && !(maySplit && split(corners, gap.get(), height))) {
      raise(corners, gap.get(), height);
    }
  }

  private boolean split(int[] corners, Gauge.Gap gap, double height) {
    int side = 0;
    double widest = -1;
    for (int k = 0; k < 3; k++) {
      double spread =
          gap.weight(k) * gap.weight(k + 1) * mesh.length(corners[k], corners[(k + 1) % 3]);
      side = spread > widest ? k : side;
      widest = Math.max(widest, spread);
    }
    int a = corners[side];
    int b = corners[(side + 1) % 3];
    if (widest < SHORT * height / 4) {
      return false;
    }
    double share = gap.weight(side + 1) / (gap.weight(side) + gap.weight(side + 1));
    Vector3D onEdge = mesh.position(a).lerp(mesh.position(b), share);
    Optional<Offset.Spot> found =
        Stream.of(offset.isRimEdge(a, b) ? onEdge : gap.position(), onEdge)
            .flatMap(place -> offset.spotNear(place, height, 1).stream())
            .filter(spot -> !folds(a, b, spot) && !folds(b, a, spot))
            .findFirst();
    found.ifPresent(spot -> offset.split(a, b, spot));
    return found.isPresent();
  }

  /** Moves the corners as little as will lift the nearest point, but by half a height at most. */
  private void raise(int[] corners, Gauge.Gap gap, double height) {
    ShellSkin.Foot foot = offset.skin().foot(gap.position());
    Vector3D up = foot.position().vectorTo(gap.position()).normalizeOrNull();
    if (up == null || foot.height() <= 0) {
      return;
    }
    double spread = IntStream.range(0, 3).mapToDouble(k -> Math.pow(gap.weight(k), 2)).sum();
    double rise = Math.min(height - gap.width(), height / 2);
    for (int k = 0; k < 3; k++) {
      if (gap.weight(k) > 0) {
        Vector3D raised = mesh.position(corners[k]).add(rise * gap.weight(k) / spread, up);
        if (!offset.lift(corners[k], raised) && offset.skin().foot(raised).height() > gap.width()) {
          offset.move(corners[k], raised);
        }
      }
    }
  }

  Optional<Gauge.Gap> gap(int face, double limit) {
    return gauge.narrowerThan(
        limit,
        mesh.position(mesh.corner(face, 0)),
        mesh.position(mesh.corner(face, 1)),
        mesh.position(mesh.corner(face, 2)));
  }

  /** Tells whether splitting an edge at a spot would fold a half of the face on its left. */
  private boolean folds(int a, int b, Offset.Spot spot) {
    Vector3D apex = spot.position().vectorTo(mesh.position(mesh.apex(a, b)));
    Vector3D toA = spot.position().vectorTo(mesh.position(a));
    Vector3D toB = spot.position().vectorTo(mesh.position(b));
    return !offset.isOfSkin(mesh.apex(a, b))
        && (apex.cross(toA).dot(spot.up()) <= 0 || toB.cross(apex).dot(spot.up()) <= 0);
  }

  private boolean isBetterFlipped(int a, int b) {
    int left = mesh.apex(a, b);
    int right = mesh.apex(b, a);
    if (offset.isOfSkin(Math.min(a, b))) {
      // Edges across the rim stay so, and as short as they can be.
      return offset.isOfSkin(a) != offset.isOfSkin(b)
          && offset.isOfSkin(left) != offset.isOfSkin(right)
          && mesh.length(left, right) < mesh.length(a, b)
          && mesh.canFlip(a, b);
    }
    if (offset.isOfSkin(Math.min(left, right))) {
      return false;
    }
    int unfolded =
        count(offset.isFolded(a, b, left))
            + count(offset.isFolded(b, a, right))
            - count(offset.isFolded(a, right, left))
            - count(offset.isFolded(b, left, right));
    boolean rounder = mesh.cotangent(left, a, b) + mesh.cotangent(right, a, b) < -0.1;
    return (unfolded > 0 || (unfolded == 0 && rounder))
        && mesh.canFlip(a, b)
        && (unfolded > 0 || !sagsMore(left, right, a, b));
  }

  private boolean sagsMore(int a, int b, int oldA, int oldB) {
    double height = heightBetween(a, b);
    return height < SAGGING * Math.min(offset.height(a), offset.height(b))
        && height < heightBetween(oldA, oldB);
  }

  private double heightBetween(int a, int b) {
    return offset.skin().foot(mesh.position(a).lerp(mesh.position(b), 0.5)).height();
  }

  /** An edge of twice the length strays from an arc by its length times half its turn. */
  private boolean keepsCurve(int a, int b) {
    double share = mesh.length(a, b) / offset.height(a);
    return share < SHORT / 3 || share * offset.up(a).distance(offset.up(b)) / 2 < DRIFT;
  }

  private boolean keepsRim(int vertex) {
    if (!offset.isOnRim(vertex)) {
      return true;
    }
    int[] ends = offset.partners(vertex);
    return ends.length == 2
        && Segments.distance(mesh.position(vertex), mesh.position(ends[0]), mesh.position(ends[1]))
            < DRIFT * offset.height(vertex);
  }

  /** Returns how many more faces would be folded. */
  private int foldsAfterMerging(int gone, int kept) {
    int more = 0;
    for (int face : mesh.facesAt(gone)) {
      if (offset.has(face)) {
        int a = mesh.after(face, gone);
        int b = mesh.after(face, a);
        more += count(a != kept && b != kept && offset.isFolded(kept, a, b));
        more -= count(offset.isFolded(face));
      }
    }
    return more;
  }

  private static int count(boolean holds) {
    return holds ? 1 : 0;
  }
}
