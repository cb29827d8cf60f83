package org.geoconic.mesh.solid.internal.cap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.internal.lattice.LatticeNode;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * The rims of one cap, laid flat on the lattice as a simple polygon: as their shadow if that will
 * do, else as their shadow smoothed, else as a circle.
 *
 * @param rims the outer rim, then the holes
 * @param rings a node for each point of each rim
 * @param isTrueShape whether the rims are planar and lie as they are
 */
record CapLayout(List<Rim> rims, List<List<LatticeNode>> rings, boolean isTrueShape) {
  /** The polygon lies between this and twice this, on even coordinates so midpoints are exact. */
  private static final long SIZE = 1L << 40;

  /** A triangle round any layout. */
  static final List<LatticeNode> SURROUND =
      List.of(new LatticeNode(0, 0), new LatticeNode(8 * SIZE, 0), new LatticeNode(0, 8 * SIZE));

  /** The half-widths, as shares of a rim's length, that the shadow is averaged over in turn. */
  private static final double[] SMOOTHINGS = {0, 0.002, 0.008, 0.03, 0.1};

  private static final double[] SQUEEZES = {0.8, 0.5, 0.2};

  private static final int SMOOTHING_SAMPLES = 16;
  private static final double FLAT = 1e-5;
  private static final int MOST_INNER_NODES = 800;
  private static final GeometryFactory JTS = new GeometryFactory();

  /** Lays out one rim, or several that {@link #projected} accepts. */
  static CapLayout of(List<Rim> rims) {
    return projected(rims).orElseGet(() -> onLattice(rims, List.of(circle(rims.get(0))), false));
  }

  static Optional<CapLayout> projected(List<Rim> rims) {
    Rim outer = rims.get(0);
    boolean planar = rims.stream().allMatch(rim -> rim.heightOver(outer) <= FLAT * outer.radius());
    for (double smoothing : SMOOTHINGS) {
      var shadows = rims.stream().map(rim -> shadow(rim, outer, smoothing)).toList();
      CapLayout layout = onLattice(rims, shadows, planar && smoothing == 0);
      if (layout.isSimple()) {
        return Optional.of(layout);
      }
    }
    return Optional.empty();
  }

  /** Lays out rims whose shadows overlap, with the holes drawn in toward the outer rim's centre. */
  static Optional<CapLayout> squeezed(List<Rim> rims) {
    Rim outer = rims.get(0);
    for (double scale : SQUEEZES) {
      var shadows = new ArrayList<>(rims.stream().map(rim -> shadow(rim, outer, 0)).toList());
      for (int i = 1; i < shadows.size(); i++) {
        shadows.set(i, shadows.get(i).stream().map(point -> point.multiply(scale)).toList());
      }
      CapLayout layout = onLattice(rims, shadows, false);
      if (layout.isSimple()) {
        return Optional.of(layout);
      }
    }
    return Optional.empty();
  }

  /** Returns evenly spread nodes inside the polygon, for a cap that has to bend. */
  List<LatticeNode> innerNodes() {
    if (isTrueShape) {
      return List.of();
    }
    Polygon polygon = polygon();
    double rimNodes = polygon.getNumPoints();
    // This many fill a circle as densely as the rim.
    double wanted = Math.min(MOST_INNER_NODES, rimNodes * rimNodes / (4 * Math.PI));
    long step = (long) Math.max(Math.sqrt(polygon.getArea() / wanted), SIZE / 200.0) / 4 * 4;
    var inside = new IndexedPointInAreaLocator(polygon);
    var border = new IndexedFacetDistance(polygon.getBoundary());
    var nodes = new ArrayList<LatticeNode>();
    for (long y = SIZE, row = 0; y < 2 * SIZE; y += step, row++) {
      for (long x = SIZE + row % 2 * step / 2; x < 2 * SIZE; x += step) {
        var place = new Coordinate((double) x, (double) y);
        if (inside.locate(place) == Location.INTERIOR
            && !border.isWithinDistance(JTS.createPoint(place), step / 2.0)) {
          nodes.add(new LatticeNode(x, y));
        }
      }
    }
    return nodes;
  }

  private boolean isSimple() {
    List<LatticeNode> all = rings.stream().flatMap(List::stream).toList();
    Polygon polygon = polygon();
    return all.stream().distinct().count() == all.size()
        && polygon.isValid()
        && polygon.getBoundary().isSimple()
        && Orientation.isCCW(polygon.getExteriorRing().getCoordinates())
        && IntStream.range(0, polygon.getNumInteriorRing())
            .noneMatch(i -> Orientation.isCCW(polygon.getInteriorRingN(i).getCoordinates()));
  }

  private Polygon polygon() {
    LinearRing[] all = rings.stream().map(CapLayout::ring).toArray(LinearRing[]::new);
    return JTS.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
  }

  private static LinearRing ring(List<LatticeNode> nodes) {
    return JTS.createLinearRing(
        IntStream.rangeClosed(0, nodes.size())
            .mapToObj(i -> nodes.get(i % nodes.size()))
            .map(node -> new Coordinate((double) node.x(), (double) node.y()))
            .toArray(Coordinate[]::new));
  }

  private static CapLayout onLattice(List<Rim> rims, List<List<Vector2D>> rings, boolean isTrue) {
    Bounds2D box = Bounds2D.from(rings.stream().flatMap(List::stream).toList());
    double scale = SIZE / 2.0 / Math.max(box.getDiagonal().getX(), box.getDiagonal().getY());
    var nodes = new ArrayList<List<LatticeNode>>();
    for (List<Vector2D> ring : rings) {
      nodes.add(
          ring.stream()
              .map(point -> point.subtract(box.getMin()).multiply(scale))
              .map(
                  p ->
                      new LatticeNode(
                          SIZE + 2 * Math.round(p.getX()), SIZE + 2 * Math.round(p.getY())))
              .toList());
    }
    return new CapLayout(rims, nodes, isTrue);
  }

  private static List<Vector2D> shadow(Rim rim, Rim plane, double smoothing) {
    Vector3D east = plane.normal().orthogonal();
    Vector3D north = plane.normal().cross(east);
    List<Vector2D> points =
        rim.points().stream()
            .map(point -> point.subtract(plane.center()))
            .map(offset -> Vector2D.of(offset.dot(east), offset.dot(north)))
            .toList();
    return smoothing == 0 ? points : smoothed(points, rim.shares(), smoothing);
  }

  private static List<Vector2D> smoothed(List<Vector2D> points, double[] shares, double width) {
    var smooth = new ArrayList<Vector2D>();
    for (int i = 0; i < points.size(); i++) {
      Vector2D sum = Vector2D.ZERO;
      for (int sample = -SMOOTHING_SAMPLES; sample <= SMOOTHING_SAMPLES; sample++) {
        double share = (shares[i] + width * sample / SMOOTHING_SAMPLES + 1) % 1;
        int found = Arrays.binarySearch(shares, share);
        int before = found >= 0 ? found : -found - 2;
        double t = (share - shares[before]) / (shares[before + 1] - shares[before]);
        sum = sum.add(points.get(before).lerp(points.get((before + 1) % points.size()), t));
      }
      smooth.add(sum.multiply(1.0 / (2 * SMOOTHING_SAMPLES + 1)));
    }
    return smooth;
  }

  private static List<Vector2D> circle(Rim rim) {
    return Arrays.stream(rim.shares(), 0, rim.size())
        .map(share -> 2 * Math.PI * share)
        .mapToObj(angle -> Vector2D.of(Math.cos(angle), Math.sin(angle)))
        .toList();
  }
}
