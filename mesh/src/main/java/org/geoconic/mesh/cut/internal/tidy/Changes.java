package org.geoconic.mesh.cut.internal.tidy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Span;

/**
 * Proposes collapses, flips, splits and moves. None alters the topology of the mesh or of its
 * curves and features; whether one keeps their shape is for {@link Ground#seat} to say.
 */
final class Changes {
  private final Ground ground;

  Changes(Ground ground) {
    this.ground = ground;
  }

  /** Removes a vertex, and gives its faces to a neighbour. */
  Optional<Change> collapse(BandVertex gone, BandVertex kept) {
    if (gone.pinned || !keepsTopology(gone, kept)) {
      return Optional.empty();
    }
    var laid = new ArrayList<Guide>();
    for (Guide joined : joined(gone)) {
      if (kept.equals(joined.from()) || kept.equals(joined.to())) {
        if (!canShortcut(joined)) {
          return Optional.empty();
        }
        laid.add(joined);
      } else if (joined.isCurve() && canTakeCurve(kept)) {
        laid.addAll(joined.through(kept));
      } else {
        return Optional.empty();
      }
    }
    return replace(gone, kept, laid);
  }

  /** Moves a vertex as near to a position as the surface, or the line that it is on, allows. */
  Optional<Change> move(BandVertex vertex, Vector3D wanted) {
    if (vertex.pinned || vertex.guides.size() > 2) {
      return Optional.empty();
    }
    List<Guide> lines = joined(vertex);
    BandVertex moved = vertexOn(lines, wanted, vertex.faces.get(0));
    return replace(vertex, moved, through(lines, moved));
  }

  Optional<Change> flip(BandVertex a, BandVertex b) {
    List<BandFace> two = a.facesWith(b);
    if (two.size() != 2 || two.get(0).frozen || two.get(1).frozen || !a.guidesTo(b).isEmpty()) {
      return Optional.empty();
    }
    BandVertex c = two.get(0).opposite(a, b);
    BandVertex d = two.get(1).opposite(a, b);
    return c.facesWith(d).isEmpty()
        ? Optional.of(
            new Change(
                two, List.of(two.get(0).with(b, d), two.get(1).with(a, c)), List.of(), List.of()))
        : Optional.empty();
  }

  /** Adds a vertex a fraction of the way along an edge. */
  Optional<Change> split(BandVertex a, BandVertex b, double fraction) {
    List<BandFace> faces = a.facesWith(b);
    if (faces.stream().anyMatch(face -> face.frozen)) {
      return Optional.empty();
    }
    List<Guide> lines = a.guidesTo(b);
    BandVertex fresh =
        vertexOn(lines, Span.between(a.position, b.position, fraction), faces.get(0));
    List<BandFace> halves =
        faces.stream()
            .flatMap(face -> Stream.of(face.with(a, fresh), face.with(b, fresh)))
            .toList();
    return Optional.of(new Change(faces, halves, lines, through(lines, fresh)));
  }

  /** A feature has no slack, so it decides where a curve runs along it too. */
  private BandVertex vertexOn(List<Guide> lines, Vector3D wanted, BandFace near) {
    Optional<Guide> line = lines.stream().max(Comparator.comparing(Guide::kind));
    BandVertex vertex = ground.vertexUnder(line.map(l -> l.nearest(wanted)).orElse(wanted), near);
    vertex.onFeature = line.isPresent() && !line.get().isCurve();
    return vertex;
  }

  private static List<Guide> through(List<Guide> lines, BandVertex vertex) {
    return lines.stream().flatMap(line -> line.through(vertex).stream()).toList();
  }

  /** Returns the curve and the feature that pass through a vertex that is not pinned, if any. */
  private static List<Guide> joined(BandVertex vertex) {
    return Stream.of(vertex.curves(), vertex.features())
        .filter(two -> !two.isEmpty())
        .map(two -> Guide.joining(two, vertex))
        .toList();
  }

  /** A loop keeps three edges, a slit an inner vertex to open at, and a curve off the border. */
  private static boolean canShortcut(Guide joined) {
    boolean loneSlit = joined.isCurve() && isFreeEnd(joined.from()) && isFreeEnd(joined.to());
    return !loneSlit
        && joined.from().guidesTo(joined.to()).stream()
            .allMatch(
                other ->
                    other.isCurve() != joined.isCurve() && !isBorder(other) && !isBorder(joined));
  }

  private static boolean isFreeEnd(BandVertex vertex) {
    return vertex.curves().size() == 1 && vertex.guides.stream().noneMatch(Changes::isBorder);
  }

  /** A curve steps aside only onto a feature, which cannot come to the curve. */
  private static boolean canTakeCurve(BandVertex vertex) {
    return vertex.onFeature && vertex.guides.stream().noneMatch(g -> g.isCurve() || isBorder(g));
  }

  private static boolean isBorder(Guide guide) {
    return guide.kind() == Guide.Kind.BORDER;
  }

  /** The link condition: the ends of the edge share no neighbour but across its own faces. */
  private static boolean keepsTopology(BandVertex gone, BandVertex kept) {
    long shared =
        gone.neighbours().stream()
            .filter(other -> !other.equals(kept) && !other.facesWith(kept).isEmpty())
            .count();
    return shared == gone.facesWith(kept).size();
  }

  private static Optional<Change> replace(BandVertex old, BandVertex by, List<Guide> laid) {
    List<BandFace> added =
        old.faces.stream().filter(face -> !face.has(by)).map(face -> face.with(old, by)).toList();
    return added.isEmpty()
        ? Optional.empty()
        : Optional.of(new Change(List.copyOf(old.faces), added, List.copyOf(old.guides), laid));
  }
}
