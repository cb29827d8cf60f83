package org.geoconic.plugin.curve.internal.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.curve.internal.contour.Flank;
import org.geoconic.plugin.curve.internal.contour.FlatSegment;
import org.jspecify.annotations.Nullable;

/**
 * Starts the front on a span of a curve. Both flanks are started, as either can cut the other's
 * offset short.
 */
final class SpanSweep {
  /**
   * What the beams of one span have reached. Nothing in it changes any more.
   *
   * @param rim the faces that the offset may cross
   * @param passed the faces that are wholly nearer
   */
  @SuppressWarnings("ArrayRecordComponent") // Sweeps are never compared or changed.
  record Swept(List<FrontFace> rim, int[] passed) {}

  private static final double QUARTER = Math.PI / 2;

  /** A smaller turn, in radians, leaves no gap between two beams that matters. */
  private static final double STRAIGHT = 1e-7;

  private final Front front;

  private SpanSweep(Front front) {
    this.front = front;
  }

  static Swept of(TriangleMesh mesh, CurveSpan span) {
    var front = new Front(new FrontMesh(mesh), span.offset());
    var sweep = new SpanSweep(front);
    List<CurveStep> steps = span.steps();
    CurveStep before = span.before();
    Flank start = before == null ? sweep.end(steps.get(0), true) : sweep.turn(before, steps.get(0));
    for (int i = 0; i < steps.size(); i++) {
      CurveStep step = steps.get(i);
      CurveStep next = i + 1 < steps.size() ? steps.get(i + 1) : span.after();
      Flank end = next == null ? sweep.end(step, false) : sweep.turn(step, next);
      sweep.sweep(step, start, end);
      start = end;
    }
    front.run();

    List<FrontFace> rim = new ArrayList<>();
    IntStream.Builder passed = IntStream.builder();
    for (FrontFace face : front.mesh.reached) {
      // Through its neighbours, a face of the rim would keep all the others in memory.
      Arrays.fill(face.across, null);
      if (face.passed) {
        passed.add(face.id);
      } else if (!face.kept.isEmpty()) {
        face.keepCorners();
        rim.add(face);
      }
    }
    return new Swept(rim, passed.build().toArray());
  }

  /** Fills the outside of a turn, and returns that flank; null unless there is exactly one. */
  private @Nullable Flank turn(CurveStep in, CurveStep out) {
    Rosette rosette = rosette(out, out.start());
    double ahead = rosette.angleTo(face(out), out.end());
    double back = rosette.angleTo(face(in), in.start());
    boolean left;
    boolean right;
    if (rosette.onBorder) {
      double low = Math.min(ahead, back);
      double high = Math.max(ahead, back);
      Flank between = ahead < back ? Flank.LEFT : Flank.RIGHT;
      Flank beyond = ahead < back ? Flank.RIGHT : Flank.LEFT;
      boolean inner = fan(rosette, low + QUARTER, high - QUARTER, between);
      boolean below = fan(rosette, 0, low - QUARTER, beyond);
      boolean above = fan(rosette, high + QUARTER, rosette.total, beyond);
      left = ahead < back ? inner : below || above;
      right = ahead < back ? below || above : inner;
    } else {
      back += back < ahead ? rosette.total : 0;
      left = fan(rosette, ahead + QUARTER, back - QUARTER, Flank.LEFT);
      right = fan(rosette, back + QUARTER - rosette.total, ahead - QUARTER, Flank.RIGHT);
    }
    return left == right ? null : left ? Flank.LEFT : Flank.RIGHT;
  }

  /** Fills what lies past an open end. On a border the flanks carry on, to end there as well. */
  private @Nullable Flank end(CurveStep step, boolean isStart) {
    Rosette rosette = rosette(step, isStart ? step.start() : step.end());
    double along = rosette.angleTo(face(step), isStart ? step.end() : step.start());
    if (rosette.onBorder) {
      fan(rosette, along + QUARTER, rosette.total, isStart ? Flank.LEFT : Flank.RIGHT);
      fan(rosette, 0, along - QUARTER, isStart ? Flank.RIGHT : Flank.LEFT);
      return null;
    }
    fan(rosette, along + QUARTER, along + rosette.total - QUARTER, Flank.END);
    return Flank.END;
  }

  private Rosette rosette(CurveStep step, double[] at) {
    for (int k = 0; k < 3; k++) {
      if (at[(k + 1) % 3] == 0 && at[(k + 2) % 3] == 0) {
        face(step).nodes[k].onCurve = true;
      }
    }
    return new Rosette(front.mesh, face(step), at);
  }

  private boolean fan(Rosette rosette, double from, double to, Flank flank) {
    boolean open = to - from > STRAIGHT;
    if (open) {
      front.fan(rosette, from, to, 0, flank);
    }
    return open;
  }

  /** Sends the paths that leave a segment at right angles out of its face. */
  private void sweep(CurveStep step, @Nullable Flank startFlank, @Nullable Flank endFlank) {
    FrontFace face = face(step);
    double[] start = step.start();
    double[] end = step.end();
    FlatSegment segment = face.segment(start, end, 0, startFlank, endFlank);
    front.keep(face, segment, 0, null);
    double length = face.length(start, end);
    for (int side = 0; side < 3; side++) {
      double[] corner = FrontFace.corner(side);
      double t = segment.fraction(corner);
      double[] foot = new double[3];
      for (int k = 0; k < 3; k++) {
        foot[k] = start[k] + t * (end[k] - start[k]);
      }
      front.offer(face, side, segment.distance(corner), foot, segment.flank(corner));

      // In the twin's frame the face lies below the side, and one flank's paths lead up to it.
      double base = face.lengths[side];
      double x = base - face.x(side, start);
      double y = -face.y(side, start);
      double endX = base - face.x(side, end);
      double endY = -face.y(side, end);
      double sign = Math.signum(endX - x);
      double dx = -sign * (endY - y) / length;
      double dy = sign * (endX - x) / length;
      double first = x - dx * y / dy;
      double last = endX - dx * endY / dy;
      front.send(
          face,
          side,
          Math.max(0, Math.min(first, last)),
          Math.min(base, Math.max(first, last)),
          true,
          dx,
          dy,
          -(dx * x + dy * y),
          sign > 0 ? Flank.LEFT : Flank.RIGHT,
          0);
    }
  }

  private FrontFace face(CurveStep step) {
    return front.mesh.face(step.face());
  }
}
