package org.geoconic.plugin.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.plugin.curve.CurvatureSample;
import org.geoconic.plugin.curve.Curve;

/** A curve's curvature, shown as geodesics that leave it at right angles. */
final class Comb<P> {
  private static final int TEETH = 140;

  /** The length of a long tooth, as a fraction of the curve's size. */
  private static final double LONG_TOOTH = 0.07;

  /** A spike's teeth stop at this multiple of a long one, or they would dwarf the curve. */
  private static final double LONGEST = 3;

  /** Teeth fan out in a sharp bend; more are added there, to keep them this many radians apart. */
  private static final double FAN = 0.07;

  private static final int MOST_IN_FAN = 4;

  private record Tooth(double arcLength, double curvature) {}

  private final Curve<P> curve;
  private final List<Tooth> teeth;
  private final List<Tooth> evenTeeth;
  private final double size;

  Comb(Curve<P> curve) {
    List<Tooth> samples = new ArrayList<>();
    for (CurvatureSample<P> sample : curve.curvature()) {
      samples.add(new Tooth(sample.place().arcLength(), sample.curvature()));
    }
    this.curve = curve;
    boolean spread = isSmooth() && !samples.isEmpty();
    this.evenTeeth = spread ? spaced(samples, step -> 1) : samples;
    this.teeth = spread ? spaced(samples, step -> fanSize(evenTeeth.get(step))) : samples;
    this.size =
        Bounds3D.from(curve.polyline().stream().map(curve.surface()::position).toList())
            .getDiagonal()
            .norm();
  }

  /**
   * How combs are scaled.
   *
   * @param length that of a long tooth
   * @param curvature the one that such a tooth stands for
   */
  record Scale(double length, double curvature) {
    double of(double value) {
      return length * Math.max(-LONGEST, Math.min(LONGEST, value / curvature));
    }
  }

  /** Returns one scale for several combs, so that they can be compared. */
  static <P> Scale scale(List<Comb<P>> combs) {
    double size = combs.stream().mapToDouble(comb -> comb.size).max().orElse(0);
    double[] sorted =
        combs.stream()
            .flatMap(comb -> comb.evenTeeth.stream())
            .mapToDouble(tooth -> Math.abs(tooth.curvature()))
            .sorted()
            .toArray();
    double high = sorted.length == 0 ? 0 : sorted[sorted.length * 9 / 10];
    // The floor keeps the rounding noise of a straight curve from growing teeth.
    return new Scale(LONG_TOOTH * size, Math.max(high, 1 / size));
  }

  List<Stroke> strokes(Scale scale, int color) {
    int pale = Palette.mix(color, color & 0xFFFFFF, 0.5);
    List<Stroke> strokes = new ArrayList<>();
    List<P> tips = new ArrayList<>();
    List<Geodesic<P>> sides = curve.sides();
    int index = 0;
    double walked = 0;
    for (Tooth tooth : teeth) {
      while (index < sides.size() - 1 && walked + sides.get(index).length() <= tooth.arcLength()) {
        walked += sides.get(index++).length();
      }
      Geodesic<P> side = sides.get(index);
      if (side.length() > 0) {
        double t = Math.min(1, (tooth.arcLength() - walked) / side.length());
        Geodesic<P> path = toTheRight(side, t, scale.of(tooth.curvature()));
        strokes.add(Drawings.stroke(curve.surface(), path.polyline(), pale, 1));
        tips.add(path.end());
      }
    }
    if (isSmooth() && tips.size() > 1) {
      if (curve.isClosed()) {
        tips.add(tips.get(0));
      }
      strokes.add(Drawings.stroke(curve.surface(), tips, pale, 1.2));
    }
    return strokes;
  }

  private boolean isSmooth() {
    return curve.levels() > 0;
  }

  private Geodesic<P> toTheRight(Geodesic<P> side, double t, double length) {
    // The longer part of the side gives the direction, since the other may have no length.
    boolean backward = t > 0.5;
    Geodesic<P> part = side.slice(t, backward ? 0 : 1);
    Vector2D along = part.velocity().multiply((backward ? -length : length) / part.length());
    return curve.surface().exp(part.start(), Vector2D.of(along.getY(), -along.getX())).path();
  }

  private int fanSize(Tooth tooth) {
    double turn = Math.abs(tooth.curvature()) * curve.length() / TEETH;
    return 1 + (int) Math.min(MOST_IN_FAN - 1, turn / FAN);
  }

  /** Interpolates between the samples, with so many teeth in each even step along the curve. */
  private List<Tooth> spaced(List<Tooth> samples, IntUnaryOperator teethInStep) {
    Tooth first = samples.get(0);
    Tooth last = samples.get(samples.size() - 1);
    double length = curve.length();
    List<Tooth> padded = new ArrayList<>(samples);
    boolean closed = curve.isClosed();
    padded.add(0, new Tooth(last.arcLength() - length, (closed ? last : first).curvature()));
    padded.add(new Tooth(first.arcLength() + length, (closed ? first : last).curvature()));
    List<Tooth> spaced = new ArrayList<>();
    int next = 1;
    for (int step = 0; step < TEETH; step++) {
      int count = teethInStep.applyAsInt(step);
      for (int i = 0; i < count; i++) {
        double arcLength = length * (step + (i + 0.5) / count) / TEETH;
        while (padded.get(next).arcLength() < arcLength) {
          next++;
        }
        Tooth a = padded.get(next - 1);
        Tooth b = padded.get(next);
        double t = (arcLength - a.arcLength()) / (b.arcLength() - a.arcLength());
        spaced.add(new Tooth(arcLength, a.curvature() + t * (b.curvature() - a.curvature())));
      }
    }
    return spaced;
  }
}
