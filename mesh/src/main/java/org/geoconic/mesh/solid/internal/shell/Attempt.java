package org.geoconic.mesh.solid.internal.shell;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.solid.internal.exact.Crossings;
import org.geoconic.mesh.solid.internal.remesh.EditableMesh;

/** One try at a shell with given heights, and where it failed. */
final class Attempt {
  private static final int MOST_PASSES = 20;

  /** Later passes add no vertices, lest splitting and collapsing undo each other for ever. */
  private static final int SPLITTING_PASSES = 7;

  /** Later passes only untangle. */
  private static final int SUPPORTING_PASSES = 16;

  /** A folded face is collapsed if it has an edge shorter than so many heights. */
  private static final double UNFOLDING_REACH = 1;

  /** A face that ends up under this share of its height has failed. */
  private static final double SUNKEN = 0.8;

  private final Offset offset;
  private final EditableMesh mesh;
  private final OffsetRemesher remesher;
  private final BitSet buried;
  private final Optional<Gauge.Gap> thinnest;
  private BitSet crossing = new BitSet();

  Attempt(Offset offset, Gauge gauge, boolean bridging) {
    this.offset = offset;
    this.mesh = offset.mesh();
    this.remesher = new OffsetRemesher(offset, gauge);
    remesher.coarsen();
    this.buried = new Hollows(offset).clear(bridging);
    remesher.coarsen();
    mend();
    buried.stream().filter(vertex -> !mesh.isUsed(vertex)).forEach(buried::clear);
    this.thinnest = measure();
  }

  Offset offset() {
    return offset;
  }

  /** Returns the place where the offset comes nearest to the skin, if any of it is left. */
  Optional<Gauge.Gap> thinnest() {
    return thinnest;
  }

  /** Returns the nodes whose part of the offset is buried, crosses something or has no area. */
  BitSet tangled() {
    return nodesOf(crossing.stream(), buried.stream());
  }

  /** Returns the nodes whose part of the offset falls well short of its height. */
  BitSet sunken() {
    return nodesOf(
        offset.addedFaces().filter(offset::has).filter(this::isSunken), IntStream.empty());
  }

  private boolean isSunken(int face) {
    double limit = SUNKEN * offset.leastHeight(face);
    return thinnest.orElseThrow().width() < limit && remesher.gap(face, limit).isPresent();
  }

  private BitSet nodesOf(IntStream faces, IntStream moreVertices) {
    var vertices = new BitSet();
    moreVertices.forEach(vertices::set);
    for (int face : faces.toArray()) {
      for (int k = 0; k < 3; k++) {
        vertices.set(mesh.corner(face, k));
      }
    }
    var nodes = new BitSet();
    vertices.stream().map(offset::base).forEach(nodes::set);
    for (int node = 0; node < offset.skin().nodeCount(); node++) {
      if (vertices.get(offset.heirOf(node))) {
        nodes.set(node);
      }
    }
    return nodes;
  }

  private Optional<Gauge.Gap> measure() {
    Optional<Gauge.Gap> least = Optional.empty();
    for (int face : offset.addedFaces().filter(offset::has).toArray()) {
      Cancellation.check(face);
      // Without the margin, every face of an even wall would have to be measured in full.
      double limit =
          least
              .map(gap -> gap.width() * (1 - 1e-9))
              .orElseGet(
                  () ->
                      2
                          * Math.abs(
                              offset.skin().foot(mesh.position(mesh.corner(face, 0))).height()));
      Optional<Gauge.Gap> gap = remesher.gap(face, limit);
      least = gap.isPresent() ? gap : least;
    }
    return least;
  }

  private void mend() {
    var work = new BitSet();
    offset.addedFaces().forEach(work::set);
    var suspects = (BitSet) work.clone();
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      BitSet misshapen = offset.changedFaces();
      var folded = new BitSet();
      work.stream().filter(this::isFolded).forEach(folded::set);
      misshapen.or(folded);
      remesher.relax(pass < SPLITTING_PASSES ? misshapen : folded);
      work.or(offset.changedFaces());
      suspects.or(work);
      offset.forgetChanges();
      for (int face : work.stream().toArray()) {
        Cancellation.check(face);
        if (isFolded(face) && remesher.collapse(face, UNFOLDING_REACH)) {
          continue;
        }
        if (pass < SUPPORTING_PASSES && offset.has(face)) {
          remesher.support(face, pass < SPLITTING_PASSES);
        }
      }
      work = offset.changedFaces();
      suspects.or(work);
      if (work.isEmpty() || pass >= 2) {
        suspects.stream().filter(face -> !mesh.exists(face)).forEach(suspects::clear);
        crossing = Crossings.among(mesh.triangles(), suspects);
        if ((crossing.isEmpty() && work.isEmpty()) || pass == MOST_PASSES - 1) {
          return;
        }
        suspects.clear();
        offset.addedFaces().filter(crossing::get).forEach(suspects::set);
        for (int face : suspects.stream().toArray()) {
          untangle(face, pass);
        }
        work = offset.changedFaces();
        if (work.isEmpty()) {
          return;
        }
      }
    }
  }

  private void untangle(int face, int pass) {
    if (mesh.exists(face) && !remesher.collapse(face, 0.5 + 0.15 * pass)) {
      for (int k = 0; k < 3; k++) {
        int vertex = mesh.corner(face, k);
        if (!offset.isOfSkin(vertex) && !offset.isOnRim(vertex)) {
          offset.lift(vertex, mesh.position(vertex).lerp(offset.middleRound(vertex), 0.5));
        }
      }
    }
  }

  private boolean isFolded(int face) {
    return offset.has(face) && offset.isFolded(face);
  }
}
