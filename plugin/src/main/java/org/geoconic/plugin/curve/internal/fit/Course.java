package org.geoconic.plugin.curve.internal.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;

/**
 * Where the points run: a chain of geodesics through some of them, about a grain apart, and each
 * point's station along that chain. Slips are left out.
 */
final class Course<P> {
  /** A point to fit, and its number among those given. */
  record Sample(int number, Vector3D position, Vector3D normal) {}

  /** Between sparse points that turn by less than this, in radians, the curve may bulge. */
  private static final double GENTLE = 0.55;

  /** However coarse the tolerance, the chain has about this many legs if there are the points. */
  private static final int FEWEST_LEGS = 24;

  final Surface<P> surface;
  final boolean closed;
  final Scatter scatter;
  final List<Geodesic<P>> legs = new ArrayList<>();
  final Unrolled unrolled;
  final SpaceLine line;

  private final List<P> points;
  private final List<Vector3D> positions;
  private final double[] legStations;
  private final double[] bulges;
  private final List<Sample> samples = new ArrayList<>();
  private final double[] sampleStations;

  Course(Surface<P> surface, List<P> points, boolean closed, double tolerance) {
    this.surface = surface;
    this.closed = closed;
    this.points = points;
    this.positions = points.stream().map(surface::position).toList();
    this.scatter = Scatter.of(surface, points, positions, tolerance);

    List<Integer> kept = IntStream.range(0, points.size()).boxed().toList();
    kept = without(kept, Slips.spikes(positions, closed, scatter.grain()));
    if (closed && kept.size() > FEWEST_LEGS) {
      kept = without(kept, Slips.overlap(positionsOf(kept), scatter.grain()));
    }
    List<List<Integer>> clusters = clusters(kept);
    Unrolled flat = link(clusters);
    BitSet loops = Slips.loops(flat, legs.size(), closed, scatter.grain());
    if (!loops.isEmpty() && clusters.size() - loops.cardinality() >= 3) {
      clusters = without(clusters, loops);
      flat = link(clusters);
    }
    this.unrolled = flat;

    List<Vector3D> corners = new ArrayList<>(List.of(surface.position(legs.get(0).start())));
    IntList starts = new IntList();
    for (Geodesic<P> leg : legs) {
      starts.add(corners.size() - 1);
      leg.polyline().stream().skip(1).map(surface::position).forEach(corners::add);
    }
    starts.add(corners.size() - 1);
    this.line = new SpaceLine(corners, closed);
    this.legStations = IntStream.of(starts.toArray()).mapToDouble(line::station).toArray();
    this.bulges = IntStream.range(0, legs.size()).mapToDouble(this::bulgeOf).toArray();
    this.sampleStations = addSamples(clusters);
  }

  double tolerance() {
    return scatter.tolerance();
  }

  List<Vector3D> positions() {
    return positions;
  }

  /** Returns the number of the chain's vertices; a closed one counts its first once. */
  int vertexCount() {
    return legs.size() + (closed ? 0 : 1);
  }

  P vertex(int i) {
    return closed || i < legs.size() ? legs.get(i % legs.size()).start() : legs.get(i - 1).end();
  }

  double station(int vertex) {
    return legStations[vertex % legs.size()] + Math.floorDiv(vertex, legs.size()) * line.length();
  }

  /** Returns the samples whose stations are above one value, and at most another. */
  List<Sample> samplesBetween(double from, double to) {
    List<Sample> between = new ArrayList<>();
    for (int i = firstAfter(from), end = firstAfter(to); i < end; i++) {
      between.add(samples.get(Math.floorMod(i, samples.size())));
    }
    return between;
  }

  /** Returns how far a smooth curve through the points may lie from the chain at a station. */
  double bulge(double station) {
    int leg = SpaceLine.floorIndex(legStations, station - laps(station) * line.length());
    return bulges[Math.max(0, Math.min(bulges.length - 1, leg))];
  }

  private int firstAfter(double station) {
    int laps = laps(station);
    int last = SpaceLine.floorIndex(sampleStations, station - laps * line.length());
    return laps * samples.size() + last + 1;
  }

  private int laps(double station) {
    return closed ? (int) Math.floor(station / line.length()) : 0;
  }

  private double bulgeOf(int leg) {
    double reach = legs.get(leg).length();
    double turn = Math.max(turnAt(leg), turnAt(leg + 1));
    double least = Math.min(turnAt(leg), turnAt(leg + 1));
    boolean end = !closed && (leg == 0 || leg == legs.size() - 1);
    return turn < GENTLE ? reach * (end ? turn : Math.min(turn, 2 * least)) / 6 : 0;
  }

  private double turnAt(int vertex) {
    int count = legs.size();
    return closed || (vertex > 0 && vertex < count)
        ? Math.abs(Unrolled.turn(legs.get((vertex + count - 1) % count), legs.get(vertex % count)))
        : 0;
  }

  private double[] addSamples(List<List<Integer>> clusters) {
    double[] stations = new double[clusters.stream().mapToInt(List::size).sum()];
    for (int i = 0; i < clusters.size(); i++) {
      for (int number : clusters.get(i)) {
        stations[samples.size()] = legStations[i];
        samples.add(new Sample(number, positions.get(number), surface.normal(points.get(number))));
      }
    }
    return stations;
  }

  /** Groups consecutive points that lie within a grain of their first. */
  private List<List<Integer>> clusters(List<Integer> kept) {
    Vector3D start = positions.get(kept.get(0));
    double extent =
        kept.stream().mapToDouble(i -> positions.get(i).distance(start)).max().orElse(0);
    if (extent == 0) {
      throw new IllegalArgumentException("cannot fit a curve to points that are all at one place");
    }
    double reach = Math.min(scatter.grain(), extent / FEWEST_LEGS);
    List<List<Integer>> clusters = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= kept.size(); i++) {
      if (i == kept.size() || gap(kept.get(first), kept.get(i)) > reach) {
        clusters.add(kept.subList(first, i));
        first = i;
      }
    }
    int last = clusters.size() - 1;
    if (closed
        && last > 1
        && gap(middle(clusters.get(0)), middle(clusters.get(last))) < reach / 4) {
      List<Integer> both = new ArrayList<>(clusters.remove(last));
      both.addAll(clusters.get(0));
      clusters.set(0, both);
    }
    return clusters;
  }

  /** Joins one point of each cluster to the next. */
  private Unrolled link(List<List<Integer>> clusters) {
    int[] through = clusters.stream().mapToInt(this::middle).toArray();
    if (!closed) {
      through[0] = 0;
      through[through.length - 1] = points.size() - 1;
    }
    legs.clear();
    for (int i = 0; i < through.length - (closed ? 0 : 1); i++) {
      Cancellation.check(i);
      int from = through[i];
      int to = through[(i + 1) % through.length];
      try {
        legs.add(surface.geodesic(points.get(from), points.get(to)));
      } catch (NoAnswerException e) {
        var located =
            new NoAnswerException(
                "between points %s and %s of %s: %s"
                    .formatted(from + 1, to + 1, points.size(), e.getMessage()));
        located.initCause(e);
        throw located;
      }
    }
    return new Unrolled(legs, closed);
  }

  /** Returns the point of a cluster that is nearest to its mean. */
  private int middle(List<Integer> cluster) {
    Vector3D mean = Vector3D.centroid(positionsOf(cluster));
    int best = cluster.get(0);
    for (int number : cluster) {
      if (positions.get(number).distanceSq(mean) < positions.get(best).distanceSq(mean)) {
        best = number;
      }
    }
    return best;
  }

  private double gap(int from, int to) {
    return Math.sqrt(positions.get(from).distanceSq(positions.get(to)));
  }

  private List<Vector3D> positionsOf(List<Integer> numbers) {
    return numbers.stream().map(positions::get).toList();
  }

  private static <T> List<T> without(List<T> all, BitSet marked) {
    return IntStream.range(0, all.size()).filter(i -> !marked.get(i)).mapToObj(all::get).toList();
  }
}
