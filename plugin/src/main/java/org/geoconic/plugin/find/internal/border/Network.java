package org.geoconic.plugin.find.internal.border;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Fit;
import org.geoconic.plugin.find.internal.sketch.Sketching;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.trim.Segmentation;

/**
 * Fits a curve to each divide and cuts along them all. Curves that spoil a region are fitted again
 * more closely, and in the end follow their walls exactly.
 */
public final class Network {
  /** More borders than this are no labelling that anyone can edit. */
  public static final int MOST_DIVIDES = 5000;

  /** A tolerance is this share of the width of the narrower territory beside the divide. */
  private static final double OF_WIDTH = 0.04;

  /** But it is at least this share of a tile, or the curve would follow the zigzag of the walls. */
  private static final double OF_TILE = 0.7;

  private static final double ON_CREASE = 0.25;

  /** The share of the tolerance for each attempt before the exact one. */
  private static final double[] CLOSER = {1, 0.6, 0.35};

  private static final int MOST_ROUNDS = 12;

  private final MeshSurface surface;
  private final Territories territories;
  private final List<Divide> divides;
  private final double[] perimeters;
  private final int[] attempts;
  private final List<Curve<MeshPoint>> curves = new ArrayList<>();

  private Network(MeshSurface surface, Territories territories) {
    this.surface = surface;
    this.territories = territories;
    this.divides = Divide.all(territories);
    if (divides.size() > MOST_DIVIDES) {
      throw new IllegalArgumentException(
          "the labels have %s borders, and the limit is %s: they may be those of another mesh, or be no labels"
              .formatted(divides.size(), MOST_DIVIDES));
    }
    this.attempts = new int[divides.size()];
    this.perimeters = new double[territories.all().size()];
    for (Divide divide : divides) {
      perimeters[divide.left] += divide.exact.length();
      perimeters[divide.right] += divide.exact.length();
    }
  }

  /** Returns curves that leave each territory's seed a region of its own, or else warns. */
  public static List<Sketch<MeshPoint>> of(
      MeshSurface surface,
      Territories territories,
      List<MeshPoint> seeds,
      Consumer<String> warnings) {
    var network = new Network(surface, territories);
    if (!network.divides.isEmpty() && !network.settle(seeds)) {
      warnings.accept(
          "the curves do not give every region of the labels back; check the regions of a cut along them");
    }
    return network.curves.stream()
        .map(curve -> new Sketch<>(curve.controlPoints(), curve.style()))
        .toList();
  }

  private boolean settle(List<MeshPoint> seeds) {
    IntStream.range(0, divides.size()).forEach(i -> curves.add(curve(i)));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      BitSet blamed =
          new TrialCut(territories, divides, curves, Segmentation.along(curves), seeds).blamed();
      int[] open = blamed.stream().filter(i -> attempts[i] < CLOSER.length).toArray();
      if (open.length == 0) {
        return blamed.isEmpty();
      }
      for (int i : open) {
        attempts[i]++;
        curves.set(i, curve(i));
      }
    }
    return false;
  }

  private Curve<MeshPoint> curve(int i) {
    Cancellation.check();
    Divide divide = divides.get(i);
    Sketch<MeshPoint> exact = Sketching.exact(divide.exact);
    if (attempts[i] < CLOSER.length && exact.points().size() > 2) {
      try {
        Curve<MeshPoint> fitted = fitted(divide, CLOSER[attempts[i]]);
        if (fitted.controlPoints().size() < exact.points().size() && !isDrawn(divide, exact)) {
          return fitted;
        }
      } catch (NoAnswerException | IllegalArgumentException tooSmallToFit) {
        attempts[i] = CLOSER.length;
      }
    }
    attempts[i] = CLOSER.length;
    return exact.solve(surface);
  }

  /** A few long straight sides are a polygon that someone drew, and no zigzag. */
  private static boolean isDrawn(Divide divide, Sketch<MeshPoint> exact) {
    return exact.points().size() <= 12 && 4 * exact.points().size() <= divide.wallCount();
  }

  private Curve<MeshPoint> fitted(Divide divide, double share) {
    double width =
        Math.min(
            divide.exact.length() / Math.PI, Math.min(width(divide.left), width(divide.right)));
    if (divide.isCrease()) {
      return Sketching.withFlats(
              surface, divide.exact, share * ON_CREASE * OF_WIDTH * width, checked -> {})
          .solve(surface);
    }
    double tolerance = share * Math.max(OF_WIDTH * width, OF_TILE * divide.coarseness());
    return Fit.of(surface, divide.middles(), divide.closed, tolerance).curve();
  }

  /** Returns the radius of a disk, or the width of a strip. */
  private double width(int territory) {
    return 2 * territories.all().get(territory).area() / perimeters[territory];
  }
}
