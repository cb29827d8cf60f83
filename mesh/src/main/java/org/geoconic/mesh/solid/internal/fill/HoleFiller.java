package org.geoconic.mesh.solid.internal.fill;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.carry.Additions;
import org.geoconic.mesh.solid.internal.cap.Cap;
import org.geoconic.mesh.solid.internal.cap.Membrane;
import org.geoconic.mesh.solid.internal.exact.Crossings;
import org.geoconic.mesh.solid.internal.exact.Soup;

/** Closes openings with fair patches, or with tauter ones where those pass through the surface. */
public final class HoleFiller {
  /**
   * A filled mesh.
   *
   * @param tangled the openings whose patch touches the surface or itself
   * @param unfilled the openings whose islands no patch could be fitted round
   */
  public record Outcome(TriangleMesh mesh, List<Opening> tangled, List<Opening> unfilled) {}

  /** A way to shape a patch: how often it is faired, and by what share of the way. */
  private record Shaping(int rounds, double share) {}

  /** The fair patch, or the flat one in a sharp planar rim. */
  private static final Shaping BEST = new Shaping(3, 1);

  /** These are tried in turn. The last stays if none is clear. */
  private static final List<Shaping> SHAPINGS =
      List.of(
          BEST, new Shaping(1, 1), new Shaping(1, 0.5), new Shaping(1, 0), new Shaping(0, 0), BEST);

  /** A rim is planar within this share of its radius. */
  private static final double PLANAR = 1e-5;

  /** A surface that meets a planar rim more steeply than this ends at a sharp edge. */
  private static final double STEEP = 0.5;

  private final TriangleMesh source;
  private final Topology topology;

  /** The source's edges that leave a border, which a patch must not repeat. */
  private final Set<Span> taken = new HashSet<>();

  private final List<Opening> openings = new ArrayList<>();
  private final List<Opening> unfilled = new ArrayList<>();
  private final List<Cap> membranes = new ArrayList<>();
  private final List<HolePatch> patches = new ArrayList<>();
  private final int[] firstFaces;

  private HoleFiller(TriangleMesh source, List<Opening> chosen) {
    this.source = source;
    this.topology = Topology.of(source);
    for (int[] border : topology.borderLoops()) {
      for (int start : border) {
        for (int h = start; h != NONE; h = topology.nextInFan(h)) {
          taken.add(Span.of(topology, h));
        }
      }
    }
    var chords = new HashSet<>(taken);
    for (Opening opening : chosen) {
      Cancellation.check();
      Optional<Cap> span = Membrane.across(opening.rims(), chords);
      if (span.isPresent()) {
        openings.add(opening);
        membranes.add(span.get());
        chords.addAll(span.get().chords());
        patches.add(shape(patches.size(), BEST));
      } else {
        unfilled.add(opening);
      }
    }
    this.firstFaces = new int[patches.size() + 1];
  }

  public static Outcome fill(TriangleMesh source, List<Opening> chosen) {
    return new HoleFiller(source, chosen).untangle();
  }

  private Outcome untangle() {
    for (int attempt = 1; ; attempt++) {
      TriangleMesh filled = build();
      int[] tangled = tangled(filled);
      if (tangled.length == 0 || attempt == SHAPINGS.size()) {
        return new Outcome(
            filled, IntStream.of(tangled).mapToObj(openings::get).toList(), unfilled);
      }
      for (int i : tangled) {
        patches.set(i, shape(i, SHAPINGS.get(attempt)));
      }
    }
  }

  private HolePatch shape(int index, Shaping shaping) {
    var patch = new HolePatch(topology, membranes.get(index));
    var remesher = new PatchRemesher(patch, taken);
    boolean staysFlat = shaping.equals(BEST) && hasSharpPlanarRim(openings.get(index));
    for (int round = 0; round < shaping.rounds(); round++) {
      remesher.run();
      if (!staysFlat) {
        Fairing.apply(patch, shaping.share());
      }
    }
    return patch;
  }

  private static boolean hasSharpPlanarRim(Opening opening) {
    BorderLoop border = opening.border();
    return border.agreement() < STEEP
        && opening.rims().stream()
            .allMatch(rim -> border.heightOf(rim.points()) <= PLANAR * border.radius());
  }

  private TriangleMesh build() {
    if (patches.isEmpty()) {
      return source;
    }
    var additions = new Additions(source, Additions.Kind.PATCHES);
    firstFaces[0] = source.faceCount();
    for (int i = 0; i < patches.size(); i++) {
      firstFaces[i + 1] = firstFaces[i] + patches.get(i).addTo(additions);
    }
    return additions.build(Repair.STANDARD);
  }

  private int[] tangled(TriangleMesh filled) {
    Topology joined = Topology.of(filled);
    var added = new BitSet();
    IntStream.range(source.faceCount(), filled.faceCount())
        .filter(face -> !joined.isIgnored(face))
        .forEach(added::set);
    BitSet crossing = added.isEmpty() ? added : Crossings.among(Soup.of(joined), added);
    return IntStream.range(0, patches.size())
        .filter(
            i ->
                IntStream.range(firstFaces[i], firstFaces[i + 1])
                    .anyMatch(face -> crossing.get(face) || joined.isIgnored(face)))
        .toArray();
  }
}
