package org.geoconic.plugin.curve.internal.contour;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.plugin.curve.internal.contour.TileField.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Marching triangles, on tiles that are halved wherever the contour could hide between corners.
 * Whichever triangle first meets a corner or a side decides about it for all, so the pieces always
 * join.
 */
final class ContourTracer<P> {
  /** As shares of the offset: how far a chord may stray, and the longest and shortest side. */
  private static final double TOLERANCE = 6e-4;

  private static final double LONGEST = 0.5;
  private static final double SHORTEST = 1e-3;

  /** Below this depth a triangle still follows its neighbours' splits, but starts none. */
  private static final int MAX_DEPTH = 120;

  private static final int MAX_CHORD_DEPTH = 14;
  private static final int FEW_EMITTERS = 12;

  /** A corner as all triangles see it. */
  private static final class Junction {
    final boolean near;

    Junction(Reading reading) {
      this.near = reading.value() < 0;
    }
  }

  private record Corner(Junction junction, Reading reading) {}

  /** A side as both its triangles see it. */
  private static final class Side<P> {
    boolean decided;
    @Nullable Halves<P> halves;
    @Nullable ContourPoint<P> crossing;
  }

  private record Halves<P>(Junction start, Junction middle, Side<P> first, Side<P> second) {
    Side<P> at(Corner end) {
      return end.junction.equals(start) ? first : second;
    }
  }

  private final double offset;
  private final Map<Integer, Junction> junctions = new HashMap<>();
  private final NumberedTable<Side<P>> sides = new NumberedTable<>(id -> new Side<>());
  private final List<ContourPoint<P>> crossings = new ArrayList<>();
  private long steps;

  ContourTracer(double offset) {
    this.offset = offset;
  }

  /** Returns the points so far at which the contour crosses sides; links lead to the others. */
  List<ContourPoint<P>> crossings() {
    return crossings;
  }

  void add(Tile<P> tile) {
    var field = new TileField<>(tile, tile.emitters(), offset);
    Corner[] corners = new Corner[3];
    List<Side<P>> around = new ArrayList<>(3);
    for (int k = 0; k < 3; k++) {
      double[] at = new double[3];
      at[k] = 1;
      Reading reading = field.read(at);
      corners[k] =
          new Corner(
              junctions.computeIfAbsent(tile.cornerId(k), id -> new Junction(reading)), reading);
      around.add(sides.get(tile.sideId(k)));
    }
    divide(field, corners, around, 0);
  }

  private void divide(TileField<P> whole, Corner[] corners, List<Side<P>> around, int depth) {
    Cancellation.check(steps++);
    double[] lengths = new double[3];
    int longest = 0;
    for (int k = 0; k < 3; k++) {
      lengths[k] = whole.length(corners[k].reading, corners[(k + 1) % 3].reading);
      longest = lengths[k] > lengths[longest] ? k : longest;
    }
    for (int k = 0; k < 3; k++) {
      double radius = Math.max(lengths[k], lengths[(k + 2) % 3]);
      if (Math.abs(corners[k].reading.value()) > radius + SHORTEST * offset) {
        return;
      }
    }
    TileField<P> field =
        whole.emitters().size() > FEW_EMITTERS && (depth > 0 || lengths[longest] > offset)
            ? whole.near(corners[(longest + 2) % 3].reading, lengths[longest])
            : whole;
    for (int i = 0; i < 3; i++) {
      int k = (longest + i) % 3;
      Corner a = corners[k];
      Corner b = corners[(k + 1) % 3];
      Corner c = corners[(k + 2) % 3];
      Halves<P> halves = halves(field, around.get(k), a, b, lengths[k], depth);
      if (halves != null) {
        var middle = new Corner(halves.middle, field.middle(a.reading, b.reading));
        var inner = new Side<P>();
        divide(
            field,
            new Corner[] {a, middle, c},
            List.of(halves.at(a), inner, around.get((k + 2) % 3)),
            depth + 1);
        divide(
            field,
            new Corner[] {middle, b, c},
            List.of(halves.at(b), around.get((k + 1) % 3), inner),
            depth + 1);
        return;
      }
    }
    for (int k = 0; k < 3; k++) {
      boolean near = corners[k].junction.near;
      if (near != corners[(k + 1) % 3].junction.near
          && near != corners[(k + 2) % 3].junction.near) {
        cutOff(field, corners, around, k);
        return;
      }
    }
    if (depth < MAX_DEPTH && lengths[longest] > SHORTEST * offset) {
      lookForIsland(field, corners, around, depth);
    }
  }

  private @Nullable Halves<P> halves(
      TileField<P> field, Side<P> side, Corner a, Corner b, double length, int depth) {
    if (!side.decided) {
      side.decided = true;
      double first = a.reading.value();
      double last = b.reading.value();
      boolean isLong = length > LONGEST * offset;
      if (depth < MAX_DEPTH
          && length > SHORTEST * offset
          && (isLong || Math.abs(first + last) < length)) {
        Reading middle = field.middle(a.reading, b.reading);
        double bend = Math.abs(middle.value() - (first + last) / 2);
        // A kink anywhere on the side bends its middle by at least half as much.
        double clearance =
            a.junction.near == b.junction.near
                ? Math.min(Math.abs(first), Math.abs(last))
                : Math.abs(first - last) / 4;
        if (isLong || bend > Math.max(TOLERANCE * offset, clearance / 2)) {
          side.halves = new Halves<>(a.junction, new Junction(middle), new Side<>(), new Side<>());
        }
      }
    }
    return side.halves;
  }

  /** A loop that is about to vanish can lie wholly inside a triangle. */
  private void lookForIsland(
      TileField<P> field, Corner[] corners, List<Side<P>> around, int depth) {
    double[] base = TileField.between(corners[0].reading.at(), corners[1].reading.at(), 0.5);
    Reading centre = field.read(TileField.between(base, corners[2].reading.at(), 1.0 / 3));
    double mean = 0;
    for (Corner corner : corners) {
      mean += corner.reading.value() / 3;
    }
    double rise = centre.value() - mean;
    if (corners[0].junction.near && rise > TOLERANCE * offset && centre.value() + 2 * rise > 0) {
      var middle = new Corner(new Junction(centre), centre);
      List<Side<P>> spokes = List.of(new Side<>(), new Side<>(), new Side<>());
      for (int k = 0; k < 3; k++) {
        int next = (k + 1) % 3;
        divide(
            field,
            new Corner[] {corners[k], corners[next], middle},
            List.of(around.get(k), spokes.get(next), spokes.get(k)),
            depth + MAX_DEPTH / 8);
      }
    }
  }

  /** Adds the piece of contour that parts one corner from the other two. */
  private void cutOff(TileField<P> field, Corner[] corners, List<Side<P>> around, int lone) {
    Corner apex = corners[lone];
    Sight<P> after = sight(field, around.get(lone), apex, corners[(lone + 1) % 3]);
    Sight<P> before = sight(field, around.get((lone + 2) % 3), apex, corners[(lone + 2) % 3]);
    boolean near = apex.junction.near;
    join(field, apex, near ? before : after, near ? after : before, 0);
  }

  /** A line from the lone corner to the opposite side, and where the contour crosses it. */
  private record Sight<P>(Reading end, Reading root, ContourPoint<P> point) {}

  private Sight<P> sight(TileField<P> field, Side<P> side, Corner apex, Corner end) {
    Reading root = root(field, apex, end.reading);
    if (side.crossing == null) {
      side.crossing = field.pointAt(root.at());
      crossings.add(side.crossing);
    }
    return new Sight<>(end.reading, root, side.crossing);
  }

  private static Reading root(TileField<?> field, Corner apex, Reading end) {
    return apex.junction.near ? field.root(apex.reading, end) : field.root(end, apex.reading);
  }

  /** Links two points, by more between them where the contour bends or changes its flank. */
  private void join(TileField<P> field, Corner apex, Sight<P> from, Sight<P> to, int depth) {
    if (depth < MAX_CHORD_DEPTH && field.length(from.root, to.root) > SHORTEST * offset) {
      Reading middle = field.middle(from.root, to.root);
      if (Math.abs(middle.value()) > TOLERANCE * offset || from.point.flank != to.point.flank) {
        double first = share(apex, from);
        double last = share(apex, to);
        double t = first + last > 0 ? last / (first + last) : 0.5;
        Reading end = field.read(TileField.between(from.end.at(), to.end.at(), t));
        Reading root = root(field, apex, end);
        var sight = new Sight<>(end, root, field.pointAt(root.at()));
        join(field, apex, from, sight, depth + 1);
        join(field, apex, sight, to, depth + 1);
        return;
      }
    }
    from.point.link(to.point);
  }

  /** Returns how far along a sight its root is. */
  private static double share(Corner apex, Sight<?> sight) {
    double part = 0;
    double whole = 0;
    for (int k = 0; k < 3; k++) {
      part += Math.abs(sight.root.at()[k] - apex.reading.at()[k]);
      whole += Math.abs(sight.end.at()[k] - apex.reading.at()[k]);
    }
    return whole > 0 ? part / whole : 0;
  }
}
