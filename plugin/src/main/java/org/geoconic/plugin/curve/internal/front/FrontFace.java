package org.geoconic.plugin.curve.internal.front;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.plugin.curve.internal.contour.Emitter;
import org.geoconic.plugin.curve.internal.contour.Flank;
import org.geoconic.plugin.curve.internal.contour.FlatSegment;
import org.geoconic.plugin.curve.internal.contour.Tile;
import org.jspecify.annotations.Nullable;

/**
 * A triangle that the front has reached. Each side has a frame: its tail at the origin, its head on
 * the x axis, and the third corner, the apex, above.
 */
final class FrontFace implements Tile<MeshPoint> {
  final int id;
  final FrontNode[] nodes;
  final double[] lengths;
  final double[] apexX = new double[3];
  final double longest;
  final @Nullable FrontFace[] across = new FrontFace[3];
  final @Nullable Gate[] gates = new Gate[3];
  final int[] twins;
  final List<Emitter> kept = new ArrayList<>();

  /** Whether all of it is known to be nearer than the offset, so that it need keep no emitter. */
  boolean passed;

  /** Whether any kept emitter is of that flank. */
  boolean seesLeft;

  boolean seesRight;

  private final double[] apexY = new double[3];

  FrontFace(int id, int[] twins, FrontNode[] nodes, double[] lengths) {
    this.id = id;
    this.twins = twins;
    this.nodes = nodes;
    this.lengths = lengths;
    double a = lengths[0];
    double b = lengths[1];
    double c = lengths[2];
    this.longest = Math.max(a, Math.max(b, c));
    double twiceArea = Math.sqrt((a + b + c) * (a + b - c) * (b + c - a) * (c + a - b)) / 2;
    for (int k = 0; k < 3; k++) {
      double right = lengths[(k + 1) % 3];
      double left = lengths[(k + 2) % 3];
      apexX[k] = (lengths[k] + (left - right) * (left + right) / lengths[k]) / 2;
      apexY[k] = twiceArea / lengths[k];
    }
  }

  /** Keeps the ways by its corners, once the front has run its course. */
  void keepCorners() {
    for (int k = 0; k < 3; k++) {
      FrontNode node = nodes[k];
      if (!node.onCurve && node.face != null) {
        kept.add(segment(corner(k), corner(k), node.distance, node.flank, node.flank));
      }
    }
  }

  /** Returns this triangle with the emitters that another front has left in it as well. */
  FrontFace with(FrontFace other) {
    var both = new FrontFace(id, twins, nodes, lengths);
    both.kept.addAll(kept);
    both.kept.addAll(other.kept);
    both.seesLeft = seesLeft || other.seesLeft;
    both.seesRight = seesRight || other.seesRight;
    return both;
  }

  static double norm(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  double apexY(int side) {
    return apexY[side];
  }

  double x(int side, double[] at) {
    return at[(side + 1) % 3] * lengths[side] + at[(side + 2) % 3] * apexX[side];
  }

  double y(int side, double[] at) {
    return at[(side + 2) % 3] * apexY[side];
  }

  static double[] corner(int corner) {
    double[] at = new double[3];
    at[corner] = 1;
    return at;
  }

  FlatSegment segment(
      double[] from, double[] to, double head, @Nullable Flank start, @Nullable Flank end) {
    double x = x(0, from);
    double y = y(0, from);
    return new FlatSegment(
        lengths[0], apexX[0], apexY[0], x, y, x(0, to) - x, y(0, to) - y, head, start, end);
  }

  @Override
  public int cornerId(int corner) {
    return nodes[corner].id;
  }

  @Override
  public int sideId(int side) {
    return Math.max(3 * id + side, twins[side]);
  }

  @Override
  public boolean isBorder(int side) {
    return twins[side] == Topology.NONE;
  }

  @Override
  public boolean sees(Flank flank) {
    return flank == Flank.LEFT ? seesLeft : seesRight;
  }

  @Override
  public List<Emitter> emitters() {
    return kept;
  }

  @Override
  public double length(double[] from, double[] to) {
    return norm(x(0, to) - x(0, from), y(0, to) - y(0, from));
  }

  @Override
  public MeshPoint point(double[] at) {
    return new MeshPoint(id, at[0], at[1], at[2]);
  }
}
