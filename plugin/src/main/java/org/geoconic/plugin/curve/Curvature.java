package org.geoconic.plugin.curve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.geoconic.plugin.scheme.Polygon;

/** Discrete geodesic curvature: that of the circle through three consecutive samples. */
final class Curvature {
  /** Samples closer than this share of the curve's length are one point, whose turn is noise. */
  private static final double SAME_POINT = 1e-12;

  private Curvature() {}

  static <P> List<CurvatureSample<P>> of(
      Polygon<P> curve, List<Refiner.Piece<P>> pieces, Chain<P> chain) {
    var corners = new BitSet();
    List<Integer> indices = sampled(pieces, chain, curve.isClosed(), corners);
    if (indices.size() < 3) {
      return List.of();
    }
    Polygon<P> coarse = curve.through(indices.stream().map(curve::vertex).toList());
    List<CurvatureSample<P>> samples = new ArrayList<>();
    for (int i = curve.isClosed() ? 0 : 1; i < coarse.sideCount(); i++) {
      double a = coarse.side(i - 1).length();
      double b = coarse.side(i).length();
      double turn = coarse.turn(i);
      double chord = Math.hypot(a + b * Math.cos(turn), b * Math.sin(turn));
      if (!corners.get(indices.get(i))
          && Math.min(chord, Math.min(a, b)) > SAME_POINT * chain.length()) {
        samples.add(
            new CurvatureSample<>(chain.atVertex(indices.get(i)), 2 * Math.sin(turn) / chord));
      }
    }
    return Collections.unmodifiableList(samples);
  }

  private static <P> List<Integer> sampled(
      List<Refiner.Piece<P>> pieces, Chain<P> chain, boolean closed, BitSet corners) {
    List<Integer> indices = new ArrayList<>();
    int first = 0;
    for (Refiner.Piece<P> piece : pieces) {
      corners.set(first, piece.startsSharp());
      int sides = piece.polygon().sideCount();
      for (int i = 0; i < sides; i += piece.curvatureStride()) {
        indices.add(first + i);
      }
      first += sides;
    }
    if (!closed) {
      indices.add(chain.sides().size());
    }
    return indices;
  }
}
