package org.geoconic.mesh.cut.internal.assemble;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.BitSet;
import java.util.HashMap;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.mesh.cut.internal.Tolerance;
import org.geoconic.mesh.cut.internal.split.Partition;
import org.geoconic.mesh.cut.internal.split.Refinement;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.lattice.Edge;

/** Takes regions out of one cut mesh, and runs the finishing steps on them in order. */
public final class Assembler {
  private final Refinement mesh;
  private final Partition regions;
  private final Tolerance tolerance;
  private final Lazy<Boolean> hasSlits = new Lazy<>(this::findSlits);

  public Assembler(Refinement mesh, Partition regions, Tolerance tolerance) {
    this.mesh = mesh;
    this.regions = regions;
    this.tolerance = tolerance;
  }

  /** Takes all regions, still joined, with every vertex under its own number. */
  public Assembly whole() {
    var all = new BitSet();
    all.set(0, regions.count());
    return assemble(all, Finishing.NONE, true);
  }

  /** Takes some regions, with just the vertices that they use. */
  public Assembly piece(BitSet chosen, Finishing finishing) {
    return assemble(chosen, finishing, false);
  }

  private Assembly assemble(BitSet chosen, Finishing finishing, boolean keepUnused) {
    boolean slit = finishing.isSlit();
    var outline = new Outline(mesh, regions, chosen, slit);
    var draft = new Draft(mesh, outline.faces());
    outline.separateFans(draft);
    boolean keepSeams = slit || hasSlits.get();
    if (keepSeams) {
      outline.closeSeams(draft);
    }
    if (finishing.isCapped()) {
      Capping.close(draft, outline.newLoops());
    }
    SlitOpener.open(draft, outline, tolerance);
    return new Assembly(draft, keepSeams ? Repair.KEEP_SEAMS : Repair.STANDARD, keepUnused);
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
