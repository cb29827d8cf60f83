package org.geoconic.plugin.curve.internal.contour;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.internal.Segments;

/** The contour on one flank of a curve, as lines that run the way that the curve does. */
public final class Contours<P> {
  /**
   * One unbroken stretch.
   *
   * @param points each in one tile with the next; a closed line does not repeat its first
   * @param meetsBorder whether a border ends it
   */
  public record Line<P>(List<P> points, boolean closed, boolean meetsBorder) {}

  /** As shares of the offset: a point that adds less is left out, and so is a shorter line. */
  private static final double STRAIGHT = 2e-4;

  private static final double SPECK = 5e-3;

  /** Consecutive points of one flank. */
  private record Run<P>(Flank flank, List<ContourPoint<P>> points, double length) {}

  private final Surface<P> surface;
  private final double offset;
  private final Flank flank;
  private final List<Line<P>> lines = new ArrayList<>();
  private boolean torn;

  public Contours(Surface<P> surface, List<? extends Tile<P>> tiles, double offset, Flank flank) {
    this.surface = surface;
    this.offset = offset;
    this.flank = flank;
    var tracer = new ContourTracer<P>(offset);
    tiles.stream().filter(tile -> tile.sees(flank)).forEach(tracer::add);
    List<ContourPoint<P>> crossings = tracer.crossings();
    // The other flank's contour matters only if this one runs into it.
    if (crossings.stream().anyMatch(at -> !at.onBorder && (at.next == null || !at.hasPrevious))) {
      tiles.stream().filter(tile -> !tile.sees(flank)).forEach(tracer::add);
    }
    for (boolean closed : new boolean[] {false, true}) {
      for (ContourPoint<P> start : crossings) {
        if (!start.collected && start.hasPrevious == closed) {
          collect(start, closed);
        }
      }
    }
  }

  public List<Line<P>> lines() {
    return Collections.unmodifiableList(lines);
  }

  /** Tells whether a line ends for no reason, because two tiles disagreed about the distance. */
  public boolean isTorn() {
    return torn;
  }

  private void collect(ContourPoint<P> start, boolean closed) {
    List<ContourPoint<P>> chain = new ArrayList<>();
    for (ContourPoint<P> at = start; at != null && !at.collected; at = at.next) {
      at.collected = true;
      chain.add(at);
    }
    for (ContourPoint<P> end : List.of(start, chain.get(chain.size() - 1))) {
      torn |= !closed && !end.onBorder && end.flank == flank;
    }
    List<Run<P>> runs = runs(chain, closed);
    for (Run<P> run : runs) {
      if (run.flank == flank && run.length > SPECK * offset) {
        add(run.points, closed && runs.size() == 1);
      }
    }
  }

  /** A tiny loop in the curve turns its other flank outward, which is no reason for a gap. */
  private List<Run<P>> runs(List<ContourPoint<P>> chain, boolean closed) {
    List<Run<P>> runs = new ArrayList<>();
    for (int first = 0, i = 1; i <= chain.size(); i++) {
      if (i == chain.size() || chain.get(i).flank != chain.get(first).flank) {
        runs.add(run(chain.get(first).flank, chain.subList(first, i)));
        first = i;
      }
    }
    if (closed && runs.size() > 1 && runs.get(0).flank == runs.get(runs.size() - 1).flank) {
      runs.set(0, joined(List.of(runs.remove(runs.size() - 1), runs.get(0))));
    }
    for (int i = shortestStray(runs, closed); i >= 0; i = shortestStray(runs, closed)) {
      if (closed) {
        Collections.rotate(runs, 1 - i);
      }
      int first = closed ? 0 : i - 1;
      List<Run<P>> three = runs.subList(first, Math.min(runs.size(), first + 3));
      Run<P> whole = joined(three);
      three.clear();
      runs.add(first, whole);
    }
    return runs;
  }

  private int shortestStray(List<Run<P>> runs, boolean closed) {
    int count = runs.size();
    int shortest = -1;
    for (int i = closed ? 0 : 1; count > 1 && i < (closed ? count : count - 1); i++) {
      Run<P> run = runs.get(i);
      Flank before = runs.get((i + count - 1) % count).flank;
      if (before == runs.get((i + 1) % count).flank
          && before != Flank.END
          && run.flank != Flank.END
          && run.length < (shortest < 0 ? offset : runs.get(shortest).length)) {
        shortest = i;
      }
    }
    return shortest;
  }

  private Run<P> joined(List<Run<P>> runs) {
    List<ContourPoint<P>> points = new ArrayList<>();
    runs.forEach(run -> points.addAll(run.points));
    return new Run<>(runs.get(0).flank, points, runs.stream().mapToDouble(Run::length).sum());
  }

  private Run<P> run(Flank flank, List<ContourPoint<P>> points) {
    double length = 0;
    for (int i = 1; i < points.size(); i++) {
      length += Math.sqrt(position(points.get(i)).distanceSq(position(points.get(i - 1))));
    }
    return new Run<>(flank, points, length);
  }

  private void add(List<ContourPoint<P>> run, boolean closed) {
    List<P> points = new ArrayList<>(List.of(run.get(0).point));
    for (int first = 0, i = 1; i < run.size(); i++) {
      if (run.get(i).onSide || i == run.size() - 1) {
        thin(run, first, i, points);
        first = i;
      }
    }
    if (flank == Flank.RIGHT) {
      Collections.reverse(points);
    }
    if (points.size() >= (closed ? 3 : 2)) {
      boolean meetsBorder = !closed && (run.get(0).onBorder || run.get(run.size() - 1).onBorder);
      lines.add(new Line<>(points, closed, meetsBorder));
    }
  }

  /** Adds the points after one and up to another that Douglas and Peucker's method keeps. */
  private void thin(List<ContourPoint<P>> run, int from, int to, List<P> kept) {
    Vector3D start = position(run.get(from));
    Vector3D end = position(run.get(to));
    int farthest = -1;
    double height = STRAIGHT * offset;
    for (int i = from + 1; i < to; i++) {
      double distance = Segments.distance(position(run.get(i)), start, end);
      if (distance > height) {
        farthest = i;
        height = distance;
      }
    }
    if (farthest >= 0) {
      thin(run, from, farthest, kept);
      thin(run, farthest, to, kept);
    } else if (!start.equals(end)) {
      kept.add(run.get(to).point);
    }
  }

  private Vector3D position(ContourPoint<P> point) {
    return surface.position(point.point);
  }
}
