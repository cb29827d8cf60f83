package org.geoconic.mesh.cut.internal.assemble;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.mesh.cut.internal.Tolerance;
import org.geoconic.mesh.cut.internal.split.Partition;
import org.geoconic.mesh.cut.internal.split.Refinement;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.lattice.Edge;
import org.geoconic.mesh.solid.internal.exact.Soup;
import org.geoconic.mesh.solid.internal.sheet.Skin;

/** Takes regions out of one cut mesh, and runs the finishing steps on them in order. */
public final class Assembler {
  private final Refinement mesh;
  private final Partition regions;
  private final Tolerance tolerance;
  private final Lazy<Boolean> hasSlits = new Lazy<>(this::findSlits);
  private final Lazy<Skin> skin = new Lazy<>(this::makeSkin);
  private final Lazy<Solids> solids;

  public Assembler(Refinement mesh, Partition regions, Tolerance tolerance) {
    this.mesh = mesh;
    this.regions = regions;
    this.tolerance = tolerance;
    this.solids = new Lazy<>(() -> new Solids(skin.get(), regions));
  }

  /** Takes all regions, still joined, with every vertex under its own number. */
  public Assembly whole() {
    var all = new BitSet();
    all.set(0, regions.count());
    return assemble(all, Finishing.NONE, true, false);
  }

  /** Takes some regions, with just the vertices that they use. */
  public Assembly piece(BitSet chosen, Finishing finishing) {
    return assemble(chosen, finishing, false, finishing.isCapped() && hasTwoSides());
  }

  /** Returns the regions that bound each solid, once there are caps between all regions. */
  public List<List<Integer>> solids() {
    return solids.get().members();
  }

  /** Takes a region with those that bound the same solid, capped so that all solids fit. */
  public Assembly solid(int region, Finishing finishing) {
    return assemble(solids.get().with(region), finishing, false, true);
  }

  /** Tells whether a region is all of a cavity's wall. */
  public boolean isUncutCavity(int region) {
    Partition.Measures measures = regions.measures(region);
    return measures.newBorder() == 0 && skin.get().isCavity(skin.get().shell(measures.firstFace()));
  }

  private Assembly assemble(
      BitSet chosen, Finishing finishing, boolean keepUnused, boolean amongAll) {
    boolean slit = finishing.isSlit();
    var outline = new Outline(mesh, regions, chosen, slit);
    var draft = new Draft(mesh, outline.faces());
    outline.separateFans(draft);
    boolean keepSeams = slit || hasSlits.get();
    if (keepSeams) {
      outline.closeSeams(draft);
    }
    if (finishing.isCapped()) {
      var capping = new Capping(draft, skin.get(), outline.newLoops());
      if (outline.lips().length > 0) {
        capping.closeSlit();
      } else {
        CapPlan plan = amongAll ? solids.get().plan() : planBetween(chosen, outline);
        capping.close(plan, plan.round(chosen));
      }
    }
    SlitOpener.open(draft, outline, tolerance);
    return new Assembly(draft, keepSeams ? Repair.KEEP_SEAMS : Repair.STANDARD, keepUnused);
  }

  /** With just two regions along the curves, every piece can share the caps that are made once. */
  private boolean hasTwoSides() {
    return IntStream.range(0, regions.count())
            .filter(region -> regions.measures(region).newBorder() > 0)
            .limit(3)
            .count()
        == 2;
  }

  private CapPlan planBetween(BitSet chosen, Outline outline) {
    return new CapPlan(
        skin.get(), regions, region -> chosen.get(region) ? 1 : 0, outline.newBorder(), true);
  }

  private Skin makeSkin() {
    double[] xyz = new double[3 * mesh.vertexCount()];
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      System.arraycopy(mesh.position(vertex).toArray(), 0, xyz, 3 * vertex, 3);
    }
    int[] corners = new int[3 * mesh.faceCount()];
    for (int face = 0; face < mesh.faceCount(); face++) {
      boolean absent = mesh.isIgnored(face) || regions.isOmitted(face);
      for (int h = 3 * face; h < 3 * face + 3; h++) {
        corners[h] = absent ? NONE : mesh.vertex(h);
      }
    }
    return new Skin(
        mesh.source(),
        new Soup(xyz, corners),
        h -> mesh.twin(h) == NONE || regions.isOmitted(mesh.twin(h) / 3) ? NONE : mesh.twin(h),
        mesh::parent,
        h -> mesh.corner(h / 3, h % 3));
  }

  /**
   * Tells whether the source has open edges that coincide, which the standard repair would join.
   */
  private boolean findSlits() {
    Topology topology = Topology.of(mesh.source());
    var open = new HashMap<Span, Edge>();
    for (int h = 0; h < 3 * topology.faceCount(); h++) {
      if (topology.twin(h) == NONE && !topology.isIgnored(h / 3)) {
        Edge edge = Edge.between(topology.vertex(h), topology.vertex(Topology.next(h)));
        Edge other = open.put(Span.of(topology, h), edge);
        if (other != null && !other.equals(edge)) {
          return true;
        }
      }
    }
    return false;
  }
}
