package org.geoconic.mesh.solid.internal.shell;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.carry.Additions;
import org.geoconic.mesh.solid.Fault;
import org.geoconic.mesh.solid.Solidity;
import org.geoconic.mesh.solid.internal.exact.BoxTree;
import org.geoconic.mesh.solid.internal.exact.Soup;
import org.geoconic.mesh.solid.internal.remesh.EditableMesh;

/** Tries for a shell of full thickness, and then for one that is thinner where that failed. */
public final class Thickener {
  /** The least distance between a shell's two sides, and the point of the offset that has it. */
  public record Thinnest(double width, Vector3D position) {}

  /** A shell, which has no thinnest place if it is filled throughout. */
  public record Outcome(TriangleMesh mesh, Optional<Thinnest> thinnest) {}

  /** An attempt, the nodes where it failed, and how many of them keep it from being a solid. */
  private record Graded(Attempt attempt, BitSet failures, int tangles) {
    double wall() {
      return attempt.thinnest().map(Gauge.Gap::width).orElse(Double.POSITIVE_INFINITY);
    }

    /** Unless it makes a solid, thinning has to mend half of the tangles to be worth it. */
    boolean beats(Graded earlier) {
      return earlier.tangles == 0
          ? tangles == 0 && wall() > earlier.wall()
          : 2 * tangles < earlier.tangles;
    }
  }

  /** What the height is multiplied by where an attempt fails, one attempt after another. */
  private static final double[] THINNINGS = {
    0.8, 0.75, 0.7, 0.6, 0.5, 0.5, 0.4, 0.3, 0.2, 0.2, 0.2
  };

  /** How fast the wall regains its thickness beside a thin place. */
  private static final double SLOPE = 0.4;

  private final TriangleMesh source;
  private final boolean outward;
  private final ShellSkin skin;
  private final Gauge gauge;
  private final Lazy<BoxTree> faults = new Lazy<>(this::findFaults);

  public Thickener(TriangleMesh source, boolean outward) {
    this.source = source;
    this.outward = outward;
    this.skin = new ShellSkin(source, outward);
    this.gauge = new Gauge(skin.topology());
  }

  /** Returns a signed thickness, after refusing one that no mesh can take. */
  public static double checked(double thickness) {
    if (thickness == 0 || !Double.isFinite(thickness)) {
      throw new IllegalArgumentException(
          "the thickness must be a distance other than 0, not " + Rounding.text(thickness, 6));
    }
    return thickness;
  }

  public Outcome thicken(double thickness) {
    double[] heights = new double[skin.nodeCount()];
    Arrays.fill(heights, thickness);
    Graded last = attempt(heights, thickness);
    Graded best = last;
    for (double thinning : THINNINGS) {
      if (last.failures().isEmpty()) {
        break;
      }
      heights = thinned(heights, last.failures(), thinning);
      if (best.tangles() == 0 && best.wall() >= Arrays.stream(heights).min().orElseThrow()) {
        break;
      }
      last = attempt(heights, thickness);
      best = last.beats(best) ? last : best;
    }
    return new Outcome(
        build(best.attempt().offset()),
        best.attempt().thinnest().map(gap -> new Thinnest(gap.width(), gap.position())));
  }

  /** Bridges change the shell's topology, so they are built only where they help. */
  private Graded attempt(double[] heights, double thickness) {
    Graded plain = grade(new Attempt(new Offset(skin, heights, outward), gauge, false), thickness);
    if (plain.failures().isEmpty()) {
      return plain;
    }
    Graded bridged = grade(new Attempt(new Offset(skin, heights, outward), gauge, true), thickness);
    return bridged.failures().cardinality() < plain.failures().cardinality() ? bridged : plain;
  }

  private Graded grade(Attempt attempt, double thickness) {
    BitSet failures = awayFromFaults(attempt.tangled(), thickness);
    int tangles = failures.cardinality();
    failures.or(awayFromFaults(attempt.sunken(), thickness));
    return new Graded(attempt, failures, tangles);
  }

  /** No thinning helps where the skin touches or crosses itself. */
  private BitSet awayFromFaults(BitSet nodes, double thickness) {
    var curable = new BitSet();
    nodes.stream()
        .filter(
            n -> !faults.get().anyIn(Gauge.boxRound(2 * thickness, skin.position(n)), f -> true))
        .forEach(curable::set);
    return curable;
  }

  private BoxTree findFaults() {
    int[] faces =
        Solidity.of(source).faults().stream()
            .filter(
                fault -> fault.kind() != Fault.Kind.OPEN && fault.kind() != Fault.Kind.INSIDE_OUT)
            .flatMapToInt(fault -> fault.faces().stream().mapToInt(Integer::intValue))
            .filter(face -> !skin.topology().isIgnored(face))
            .toArray();
    return new BoxTree(Soup.of(skin.topology()), faces, false);
  }

  private double[] thinned(double[] before, BitSet nodes, double factor) {
    double[] heights = before.clone();
    nodes.stream().forEach(node -> heights[node] *= factor);
    var pending = new ArrayDeque<>(nodes.stream().boxed().toList());
    // A node is queued again only when it has been lowered by a hundredth.
    while (!pending.isEmpty()) {
      int node = pending.remove();
      for (int other : skin.neighbors(node)) {
        double most = heights[node] + SLOPE * skin.position(node).distance(skin.position(other));
        if (most < 0.99 * heights[other]) {
          heights[other] = most;
          pending.add(other);
        }
      }
    }
    return heights;
  }

  private TriangleMesh build(Offset offset) {
    Topology topology = skin.topology();
    EditableMesh mesh = offset.mesh();
    var additions =
        new Additions(source, outward ? Additions.Kind.COATING : Additions.Kind.BACKING);
    int[] models = new int[mesh.vertexCount()];
    int[] numbers = new int[mesh.vertexCount()];
    for (int node = 0; node < skin.nodeCount(); node++) {
      models[node] = topology.fanStart(node);
      numbers[node] = topology.vertex(models[node]);
    }
    for (int vertex : offset.vertices()) {
      models[vertex] = models[offset.base(vertex)];
      numbers[vertex] = additions.addVertex(mesh.position(vertex), models[vertex]);
    }
    for (int face : offset.addedFaces().toArray()) {
      int a = mesh.corner(face, 0);
      additions.addFace(
          numbers[a], numbers[mesh.corner(face, 1)], numbers[mesh.corner(face, 2)], models[a]);
    }
    return additions.build(Repair.STANDARD);
  }
}
