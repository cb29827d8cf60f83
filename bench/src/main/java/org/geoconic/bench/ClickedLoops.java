package org.geoconic.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.plugin.scheme.Polygon;

/** Points as a person would click them: round a patch, round a limb, or along an open way. */
final class ClickedLoops {
  /** A closed plane section: its points, how far along each is, and the faces between them. */
  @SuppressWarnings("ArrayRecordComponent") // Sections are never compared or shared.
  private record Section(List<Vector3D> points, double[] arcs, List<Integer> faces, Vector3D axis) {
    double length() {
      return arcs[arcs.length - 1];
    }

    Vector3D at(double share) {
      double arc = (share - Math.floor(share)) * length();
      int i = Math.max(1, indexOf(arcs, arc));
      return points.get(i - 1).lerp(points.get(i), (arc - arcs[i - 1]) / (arcs[i] - arcs[i - 1]));
    }
  }

  private static final int ATTEMPTS = 100;
  private static final int PLANES = 12;
  private static final int SAMPLES = 100;

  private final MeshSurface surface;
  private final TriangleMesh mesh;
  private final double diagonal;
  private final double[] areaUpTo;

  ClickedLoops(MeshSurface surface) {
    this.surface = surface;
    this.mesh = surface.mesh();
    this.diagonal = mesh.bounds().getDiagonal().norm();
    this.areaUpTo = new double[mesh.faceCount()];
    Arrays.setAll(areaUpTo, face -> mesh.area(face) + (face == 0 ? 0 : areaUpTo[face - 1]));
  }

  /**
   * Returns four to seven points round a centre, 5 to 30% of the diagonal apart, whose polygon
   * turns by at most 110 degrees at each.
   */
  Optional<List<MeshPoint>> patch(SplittableRandom random) {
    for (int attempt = 0; attempt < 3 * ATTEMPTS; attempt++) {
      MeshPoint centre = anywhere(random);
      int count = random.nextInt(4, 8);
      double radius = random.nextDouble(0.06, 0.22) * diagonal;
      double phase = random.nextDouble();
      var points = new ArrayList<MeshPoint>();
      for (int i = 0; i < count; i++) {
        double angle = 2 * Math.PI * (phase + (i + random.nextDouble(0.4)) / count);
        Vector2D way = Vector2D.of(Math.cos(angle), Math.sin(angle));
        points.add(
            surface.exp(centre, way.multiply(radius * random.nextDouble(0.75, 1.25))).path().end());
      }
      if (isPlausible(points, true)) {
        return Optional.of(points);
      }
    }
    return Optional.empty();
  }

  /** Returns the points of an open curve that wanders off, within the limits of {@link #patch}. */
  Optional<List<MeshPoint>> wander(SplittableRandom random) {
    for (int attempt = 0; attempt < 3 * ATTEMPTS; attempt++) {
      var points = new ArrayList<>(List.of(anywhere(random)));
      int count = random.nextInt(4, 8);
      double stride = random.nextDouble(0.06, 0.22) * diagonal;
      double heading = random.nextDouble(2 * Math.PI);
      while (points.size() < count) {
        Vector2D way = ClickedCurve.polar(stride * random.nextDouble(0.75, 1.25), heading);
        var path = surface.exp(points.get(points.size() - 1), way).path();
        points.add(path.end());
        Vector2D ahead = path.reversed().velocity().negate();
        heading = Math.atan2(ahead.getY(), ahead.getX()) + Math.PI * random.nextDouble(-0.5, 0.5);
      }
      if (isPlausible(points, false)) {
        return Optional.of(points);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns four to six points round the shortest section through a point where the mesh is like a
   * tube: off even spacing by up to 15% of it, and off the plane by up to 10% of the diameter.
   */
  Optional<List<MeshPoint>> limb(SplittableRandom random) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Optional<Section> found = shortestSection(anywhere(random)).filter(this::isLimb);
      if (found.isPresent()) {
        Section section = found.get();
        int count = random.nextInt(4, 7);
        double phase = random.nextDouble();
        var points = new ArrayList<MeshPoint>();
        for (int i = 0; i < count; i++) {
          Vector3D on = section.at(phase + (i + random.nextDouble(-0.15, 0.15)) / count);
          double off = random.nextDouble(-0.1, 0.1) * section.length() / Math.PI;
          points.add(mesh.nearest(on.add(off, section.axis)));
        }
        return Optional.of(points);
      }
    }
    return Optional.empty();
  }

  private boolean isPlausible(List<MeshPoint> points, boolean closed) {
    int count = points.size();
    var sides =
        IntStream.range(0, closed ? count : count - 1)
            .mapToObj(i -> surface.geodesic(points.get(i), points.get((i + 1) % count)))
            .toList();
    var polygon = Polygon.of(surface, sides, closed);
    return sides.stream()
            .allMatch(s -> s.length() >= 0.05 * diagonal && s.length() <= 0.3 * diagonal)
        && IntStream.range(0, count)
            .allMatch(i -> Math.abs(polygon.turn(i)) <= Math.toRadians(110));
  }

  /** A limb's section is 15 to 100% of the diagonal long, roundish, and has steep walls. */
  private boolean isLimb(Section section) {
    List<Vector3D> even =
        IntStream.range(0, SAMPLES).mapToObj(i -> section.at((i + 0.5) / SAMPLES)).toList();
    Vector3D centre = Vector3D.centroid(even);
    double lean =
        section.faces.stream()
            .mapToDouble(face -> Math.abs(mesh.normal(face).dot(section.axis)))
            .average()
            .orElseThrow();
    return section.length() > 0.15 * diagonal
        && section.length() < diagonal
        && lean < 0.35
        && even.stream().allMatch(p -> p.distance(centre) > 0.2 * section.length() / Math.PI);
  }

  private Optional<Section> shortestSection(MeshPoint through) {
    Vector3D normal = mesh.normal(through.face());
    Vector3D east = normal.orthogonal();
    return IntStream.range(0, PLANES)
        .mapToDouble(i -> Math.PI * i / PLANES)
        .mapToObj(angle -> east.multiply(Math.cos(angle)).add(Math.sin(angle), normal.cross(east)))
        .flatMap(axis -> section(through, axis).stream())
        .min(Comparator.comparingDouble(Section::length));
  }

  private Optional<Section> section(MeshPoint through, Vector3D axis) {
    Topology topology = Topology.of(mesh);
    double level = mesh.position(through).dot(axis);
    var points = new ArrayList<Vector3D>();
    var faces = new ArrayList<Integer>();
    int face = through.face();
    do {
      int exit = Topology.NONE;
      for (int h = 3 * face; h < 3 * face + 3; h++) {
        Vector3D tail = topology.position(topology.vertex(h));
        Vector3D head = topology.position(topology.vertex(Topology.next(h)));
        if (tail.dot(axis) < level && head.dot(axis) >= level) {
          points.add(tail.lerp(head, (level - tail.dot(axis)) / tail.vectorTo(head).dot(axis)));
          exit = topology.twin(h);
        }
      }
      if (exit == Topology.NONE || faces.size() > mesh.faceCount()) {
        return Optional.empty();
      }
      face = exit / 3;
      faces.add(face);
    } while (face != through.face());
    points.add(points.get(0));
    double[] arcs = new double[points.size()];
    for (int i = 1; i < arcs.length; i++) {
      arcs[i] = arcs[i - 1] + points.get(i).distance(points.get(i - 1));
    }
    return Optional.of(new Section(points, arcs, faces, axis));
  }

  private MeshPoint anywhere(SplittableRandom random) {
    int face = indexOf(areaUpTo, random.nextDouble(areaUpTo[areaUpTo.length - 1]));
    double far = Math.sqrt(random.nextDouble());
    double across = random.nextDouble();
    return mesh.pointOn(face, 1 - far, far * across, far * (1 - across));
  }

  /** Returns the index of the first of some rising values that is not below a value. */
  private static int indexOf(double[] rising, double value) {
    int found = Arrays.binarySearch(rising, value);
    return found >= 0 ? found : -found - 1;
  }
}
