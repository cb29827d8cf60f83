package org.geoconic.plugin.curve.internal.front;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.plugin.curve.internal.contour.Emitter;
import org.geoconic.plugin.curve.internal.contour.Flank;
import org.jspecify.annotations.Nullable;

/** Carries beams across the mesh, roughly the nearest first, until they are past the offset. */
final class Front {
  /** Beams are followed to this multiple of the offset. */
  private static final double OVERSHOOT = 1.01;

  /** The order only saves work, so buckets do in place of a heap. */
  private static final int BUCKETS = 256;

  private static final long MAX_BEAMS = 400_000_000;

  /** Shares of the mesh's size: distances that are nearer tie, and a narrower beam is nothing. */
  private static final double TIE = 1e-9;

  private static final double NARROW = 1e-14;

  /** In radians: a node with less excess casts no shadow, and a shadow is lit with a margin. */
  private static final double FLAT = 1e-7;

  private static final double MARGIN = 1e-5;

  private record Entrance(FrontFace face, int side) {}

  private record Bucket(List<Entrance> entrances, List<FrontNode> nodes) {}

  final FrontMesh mesh;
  private final double offset;

  /** Distances that differ by less may really be the other way round. */
  private final double margin;

  private final double bucketWidth;
  private final List<Bucket> buckets = new ArrayList<>();
  private int current;
  private long steps;

  Front(FrontMesh mesh, double offset) {
    this.mesh = mesh;
    this.offset = offset;
    this.margin = TIE * mesh.size + 2 * Gate.TOTAL_ERROR * Math.min(offset, mesh.size);
    this.bucketWidth = Math.min(OVERSHOOT * offset, 2 * mesh.size) / BUCKETS;
    for (int i = 0; i < BUCKETS; i++) {
      buckets.add(new Bucket(new ArrayList<>(), new ArrayList<>()));
    }
  }

  void run() {
    for (; current < BUCKETS; current++) {
      Bucket bucket = buckets.get(current);
      while (!bucket.entrances.isEmpty() || !bucket.nodes.isEmpty()) {
        buckets.set(current, new Bucket(new ArrayList<>(), new ArrayList<>()));
        bucket.nodes.forEach(this::lightShadow);
        bucket.entrances.forEach(this::open);
        bucket = buckets.get(current);
      }
    }
  }

  /**
   * Lets a face keep an emitter, which gets as near as the given distance somewhere in it. Its
   * flank is null if it has several.
   */
  void keep(FrontFace face, Emitter emitter, double least, @Nullable Flank flank) {
    if (!face.passed && OVERSHOOT * (least + face.longest) < offset) {
      face.passed = true;
      face.kept.clear();
    }
    if (!face.passed) {
      face.kept.add(emitter);
      face.seesLeft |= flank != Flank.RIGHT;
      face.seesRight |= flank != Flank.LEFT;
    }
  }

  /** Offers a corner of a face a way that comes straight from a place in that face. */
  void offer(FrontFace face, int corner, double distance, double[] from, Flank flank) {
    FrontNode node = face.nodes[corner];
    if (distance < node.distance) {
      node.distance = distance;
      node.face = face;
      node.from = from;
      node.flank = flank;
      if (distance <= OVERSHOOT * offset) {
        bucket(distance).nodes.add(node);
      }
    }
  }

  /** Sends beams from a place in the directions between two angles, which may count on round. */
  void fan(Rosette rosette, double from, double to, double head, Flank flank) {
    for (Rosette.Petal petal : rosette.petals) {
      for (int lap = rosette.onBorder ? 0 : -1; lap <= (rosette.onBorder ? 0 : 1); lap++) {
        double first = from - lap * rosette.total;
        double last = to - lap * rosette.total;
        if (first < last && first < petal.start() + petal.span() && last > petal.start()) {
          FrontFace face = petal.face();
          int side = petal.side();
          double length = face.lengths[side];
          double x = petal.x();
          double y = petal.y();
          keep(face, face.segment(petal.at(), petal.at(), head, flank, flank), head, flank);
          offer(face, side, head + FrontFace.norm(x, y), petal.at(), flank);
          offer(face, (side + 1) % 3, head + FrontFace.norm(length - x, y), petal.at(), flank);
          send(
              face,
              side,
              length - petal.meeting(last),
              length - petal.meeting(first),
              false,
              length - x,
              -y,
              head,
              flank,
              0);
        }
      }
    }
  }

  /** Sends a beam out of a face by one side. Its numbers are in the frame of the side's twin. */
  void send(
      FrontFace face,
      int side,
      double from,
      double to,
      boolean parallel,
      double x,
      double y,
      double head,
      Flank flank,
      double error) {
    if (to - from > NARROW * mesh.size && (parallel ? y > 0 : y < 0)) {
      FrontFace next = mesh.across(face, side);
      if (next != null) {
        var beam =
            new Beam(next, face.twins[side] % 3, from, to, parallel, x, y, head, flank, error);
        double least = beam.leastDistance();
        if (least <= OVERSHOOT * offset && !beam.isBeaten(margin)) {
          queue(beam);
        }
      }
    }
  }

  /** Sides open in the order of their middles, by when most of their beams have come. */
  private void queue(Beam beam) {
    FrontFace face = beam.face();
    Gate gate = face.gates[beam.side()];
    if (gate == null) {
      gate = new Gate();
      face.gates[beam.side()] = gate;
      bucket(beam.distanceAt(face.lengths[beam.side()] / 2))
          .entrances
          .add(new Entrance(face, beam.side()));
    }
    gate.add(beam);
  }

  private void open(Entrance entrance) {
    Gate gate = Objects.requireNonNull(entrance.face.gates[entrance.side]);
    entrance.face.gates[entrance.side] = null;
    gate.open(Math.min(offset, mesh.size), margin, this::cross);
  }

  private Bucket bucket(double distance) {
    return buckets.get(Math.max(current, Math.min(BUCKETS - 1, (int) (distance / bucketWidth))));
  }

  private void cross(Beam beam) {
    Cancellation.check(steps);
    if (++steps > MAX_BEAMS) {
      throw new NoAnswerException("the offset reaches over too many triangles to be computed");
    }

    FrontFace face = beam.face();
    int side = beam.side();
    int right = (side + 1) % 3;
    int left = (side + 2) % 3;
    double base = face.lengths[side];
    double apexX = face.apexX[side];
    double apexY = face.apexY(side);
    if (!face.passed) {
      keep(face, beam, beam.distanceAt(beam.from()), beam.flank());
    }
    double entry = beam.entry(apexX, apexY);
    // A beam that passes the node by cannot tell where its shadow falls.
    boolean misses = Math.abs(entry - beam.clamp(entry)) > FLAT * base;
    double distance = beam.distanceTo(apexX, apexY) + (misses ? margin : 0);
    if (distance < face.nodes[left].distance) {
      double[] from = new double[3];
      from[right] = beam.clamp(entry) / base;
      from[side] = 1 - from[right];
      offer(face, left, distance, from, beam.flank());
    }
    if (entry > beam.from()) {
      leave(beam, left, 0, 0, apexX, apexY, false, entry <= beam.to());
    }
    if (entry < beam.to()) {
      leave(beam, right, apexX, apexY, base - apexX, -apexY, entry >= beam.from(), false);
    }
  }

  /** Passes a beam on by the side whose twin starts at (x, y), up to either end that it covers. */
  private void leave(
      Beam beam,
      int side,
      double x,
      double y,
      double runX,
      double runY,
      boolean coversStart,
      boolean coversEnd) {
    double length = beam.face().lengths[side];
    double ux = runX / length;
    double uy = runY / length;
    double from = coversStart ? 0 : Math.max(0, meeting(beam, beam.from(), x, y, ux, uy));
    double to = coversEnd ? length : Math.min(length, meeting(beam, beam.to(), x, y, ux, uy));
    double sx = beam.parallel() ? beam.x() : beam.x() - x;
    double sy = beam.parallel() ? beam.y() : beam.y() - y;
    double head = beam.head() + (beam.parallel() ? sx * x + sy * y : 0);
    send(
        beam.face(),
        side,
        from,
        to,
        beam.parallel(),
        sx * ux + sy * uy,
        sy * ux - sx * uy,
        head,
        beam.flank(),
        beam.error());
  }

  /** Returns how far along a line the beam's path by a place on its side meets it. */
  private static double meeting(Beam beam, double along, double x, double y, double ux, double uy) {
    double dx = beam.parallel() ? beam.x() : along - beam.x();
    double dy = beam.parallel() ? beam.y() : -beam.y();
    return ((along - x) * dy + y * dx) / (ux * dy - uy * dx);
  }

  /**
   * Shortest paths bend at a saddle or a border, into the directions that no straight one takes.
   */
  private void lightShadow(FrontNode node) {
    if (node.onCurve || node.distance >= node.spent - TIE * mesh.size) {
      return;
    }
    node.spent = node.distance;

    FrontFace face = Objects.requireNonNull(node.face);
    int corner = face.nodes[0].id == node.id ? 0 : face.nodes[1].id == node.id ? 1 : 2;
    if (Rosette.castsShadow(mesh, face, corner, FLAT)) {
      var rosette = new Rosette(mesh, face, FrontFace.corner(corner));
      double back = rosette.angleTo(face, node.from);
      double straight = Math.PI - MARGIN;
      if (rosette.onBorder) {
        fan(rosette, 0, back - straight, node.distance, node.flank);
        fan(rosette, back + straight, rosette.total, node.distance, node.flank);
      } else {
        fan(rosette, back + straight, back + rosette.total - straight, node.distance, node.flank);
      }
    }
  }
}
