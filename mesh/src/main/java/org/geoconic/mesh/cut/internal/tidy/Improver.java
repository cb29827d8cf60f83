package org.geoconic.mesh.cut.internal.tidy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Segments;

/**
 * Mends the band's thin faces, thinnest first, each by the mildest change that lowers the band's
 * cost. Faces that are well shaped are left alone, unless a thin one needs the room.
 */
final class Improver {
  private static final double THIN = Math.toRadians(15);

  /** Only a face this thin is worth more vertices. */
  private static final double VERY_THIN = Math.toRadians(10);

  /** A face that could not be mended is tried again, as its neighbours may have made room. */
  private static final int PASSES = 3;

  /** Far above need: tries for each face that the band starts with. */
  private static final int TRIES = 200;

  private static final int MOST_FLIPS = 200;

  /** A needle is split this many times its width from its blunt end, so sizes change gradually. */
  private static final double GRADING = 2.5;

  private record Waiting(BandFace face, int arrival) {}

  private final Ground ground;
  private final Changes changes;
  private final List<BandFace> faces;
  private final PriorityQueue<Waiting> queue =
      new PriorityQueue<>(
          Comparator.comparingDouble((Waiting waiting) -> waiting.face.angle)
              .thenComparingInt(Waiting::arrival));
  private int arrivals;

  private Improver(Ground ground, List<BandFace> band) {
    this.ground = ground;
    this.changes = new Changes(ground);
    this.faces = new ArrayList<>(band);
  }

  /** Returns the faces that the band has in the end. */
  static List<BandFace> improve(Ground ground, List<BandFace> band) {
    var improver = new Improver(ground, band);
    for (int pass = 0; pass < PASSES; pass++) {
      improver.pass((long) TRIES * band.size());
    }
    return improver.faces;
  }

  private void pass(long tries) {
    faces.forEach(this::enqueue);
    for (long i = 0; i < tries && !queue.isEmpty(); i++) {
      Cancellation.check();
      BandFace face = queue.remove().face;
      if (face.present) {
        for (BandFace added : present(mend(face))) {
          faces.add(added);
          enqueue(added);
        }
      }
    }
    faces.removeIf(face -> !face.present);
  }

  private void enqueue(BandFace face) {
    if (face.alongCut && !face.frozen && face.angle < THIN) {
      queue.add(new Waiting(face, arrivals++));
    }
  }

  /** Returns the changes that were made. */
  private List<Change> mend(BandFace face) {
    var made = new ArrayList<Change>();
    int longest = face.longestSide();
    Stream<Optional<Change>> obvious =
        Stream.concat(
            collapses(face, face.shortestSide()),
            Stream.of(changes.flip(face.vertex(longest), face.vertex(longest + 1))));
    if (makeBest(obvious, made)
        || makeBest(face.vertices.stream().flatMap(v -> moves(v, face)), made)) {
      flipAround(made);
      return made;
    }
    Stream<Optional<Change>> bold = IntStream.range(0, 3).boxed().flatMap(k -> collapses(face, k));
    if (face.angle < VERY_THIN) {
      bold = Stream.concat(bold, splits(face));
    }
    for (Change change : bold.flatMap(Optional::stream).toList()) {
      if (venture(change, made)) {
        break;
      }
    }
    return made;
  }

  /** Makes a change that may pay only after others, and takes all back if it does not. */
  private boolean venture(Change change, List<Change> made) {
    if (!make(change, made)) {
      return false;
    }
    flipAround(made);
    if (Change.totalGain(made) <= 0) {
      Optional<BandFace> worst =
          present(made).stream().min(Comparator.comparingDouble(f -> f.angle));
      if (makeBest(
          worst.stream().flatMap(f -> f.vertices.stream().flatMap(v -> moves(v, f))), made)) {
        flipAround(made);
      }
    }
    if (Change.totalGain(made) > 0) {
      return true;
    }
    while (!made.isEmpty()) {
      made.remove(made.size() - 1).undo();
    }
    return false;
  }

  private void flipAround(List<Change> made) {
    for (int i = made.size() - 1; i < made.size() && i < MOST_FLIPS; i++) {
      for (BandFace face : made.get(i).added()) {
        for (int k = 0; k < 3 && face.present && face.cost() > 0; k++) {
          changes
              .flip(face.vertex(k), face.vertex(k + 1))
              .filter(flip -> flip.gain() > 0)
              .ifPresent(flip -> make(flip, made));
        }
      }
    }
  }

  private boolean makeBest(Stream<Optional<Change>> options, List<Change> made) {
    List<Change> best =
        options
            .flatMap(Optional::stream)
            .filter(change -> change.gain() > 0)
            .sorted(Comparator.comparingDouble(Change::gain).reversed())
            .toList();
    for (Change change : best) {
      if (make(change, made)) {
        return true;
      }
    }
    return false;
  }

  private boolean make(Change change, List<Change> made) {
    boolean fits = ground.seat(change);
    if (fits) {
      change.apply();
      made.add(change);
    }
    return fits;
  }

  private Stream<Optional<Change>> collapses(BandFace face, int side) {
    BandVertex a = face.vertex(side);
    BandVertex b = face.vertex(side + 1);
    return Stream.of(changes.collapse(a, b), changes.collapse(b, a));
  }

  /** Toward the middle of its neighbours, and toward where the face would be equilateral. */
  private Stream<Optional<Change>> moves(BandVertex vertex, BandFace face) {
    if (vertex.pinned) {
      return Stream.empty();
    }
    List<BandVertex> around = vertex.neighbours();
    Vector3D toMiddle = Vector3D.ZERO;
    for (BandVertex other : around) {
      toMiddle = toMiddle.add(1.0 / around.size(), vertex.position.vectorTo(other.position));
    }
    int k = face.vertices.indexOf(vertex);
    Vector3D base = face.at(k + 1).vectorTo(face.at(k + 2));
    Vector3D up = face.normal().normalizeOrNull();
    Vector3D toApex =
        up == null
            ? toMiddle
            : vertex
                .position
                .vectorTo(face.at(k + 1))
                .add(0.5, base)
                .add(Math.sqrt(0.75), up.cross(base));
    return Stream.of(toMiddle, toMiddle.multiply(0.4), toApex.multiply(0.4), toApex.multiply(0.12))
        .map(step -> changes.move(vertex, vertex.position.add(step)));
  }

  private Stream<Optional<Change>> splits(BandFace face) {
    int blunt = face.shortestSide();
    BandVertex tip = face.vertex(blunt + 2);
    double width = face.at(blunt).distance(face.at(blunt + 1));
    return Stream.of(face.vertex(blunt), face.vertex(blunt + 1))
        .filter(end -> end.guidesTo(tip).isEmpty() || isWorthSplittingLine(face, end, tip))
        .sorted(Comparator.comparingDouble(tip::distance).reversed())
        .flatMap(
            end -> {
              Vector3D third = face.opposite(end, tip).position;
              double foot = Segments.nearestFraction(third, end.position, tip.position);
              return DoubleStream.of(GRADING * width / end.distance(tip), 0.5, foot)
                  .filter(fraction -> fraction > 0 && fraction <= 0.5)
                  .mapToObj(fraction -> changes.split(end, tip, fraction));
            });
  }

  /** A hairline gap between two lines would take countless faces to fill well. */
  private boolean isWorthSplittingLine(BandFace face, BandVertex a, BandVertex b) {
    return face.opposite(a, b).guides.isEmpty()
        || 4 * face.normal().norm() > ground.leeway(face) * a.distance(b);
  }

  private static List<BandFace> present(List<Change> made) {
    return made.stream().flatMap(change -> change.added().stream()).filter(f -> f.present).toList();
  }
}
