package org.geoconic.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;

/**
 * Closed curves to test the cut with: polygons and conic splines, from within one triangle to half
 * the mesh across. Half of them visit their points in any order, and so tend to cross themselves.
 * Many of the points lie on vertices and edges, or miss them by 1e-12 to 1e-4 of a triangle.
 */
final class RandomLoops {
  private final MeshSurface surface;
  private final SplittableRandom random;
  private final MeshPoint center;
  private final double radius;

  private RandomLoops(MeshSurface surface, long seed) {
    TriangleMesh mesh = surface.mesh();
    this.surface = surface;
    this.random = new SplittableRandom(seed);
    this.center = mesh.pointOn(random.nextInt(mesh.faceCount()), 1, 1, 1);
    this.radius =
        mesh.bounds().getDiagonal().norm() / 2 * Math.pow(300, -square(random.nextDouble()));
  }

  /** Returns one loop, or one time in four several that overlap. */
  static List<Curve<MeshPoint>> on(MeshSurface surface, long seed) {
    var loops = new RandomLoops(surface, seed);
    int count = loops.random.nextInt(4) == 0 ? loops.random.nextInt(2, 4) : 1;
    return Stream.generate(loops::loop).limit(count).toList();
  }

  private Curve<MeshPoint> loop() {
    int count = random.nextInt(3, 9);
    boolean inOrder = random.nextBoolean();
    boolean awkward = random.nextBoolean();
    var points = new ArrayList<MeshPoint>();
    for (int i = 0; i < count; i++) {
      double turns = inOrder ? (i + random.nextDouble()) / count : random.nextDouble();
      Vector2D way = Vector2D.of(Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns));
      MeshPoint point =
          surface.exp(center, way.multiply(radius * random.nextDouble(0.4, 1))).path().end();
      points.add(awkward ? nearRim(point.face()) : point);
    }
    Curves<MeshPoint> loop = Curves.on(surface).through(points).closed();
    return random.nextBoolean()
        ? loop.scheme("polygon").build()
        : loop.weight(random.nextDouble(0.5, 4)).levels(random.nextInt(1, 5)).build();
  }

  private MeshPoint nearRim(int face) {
    double[] weights = new double[3];
    int corner = random.nextInt(3);
    weights[corner] = 1;
    weights[(corner + 1) % 3] = random.nextInt(3) == 0 ? random.nextDouble() : miss();
    weights[(corner + 2) % 3] = miss();
    return new MeshPoint(face, weights[0], weights[1], weights[2]);
  }

  private double miss() {
    return random.nextBoolean() ? 0 : Math.pow(10, random.nextDouble(-12, -4));
  }

  private static double square(double value) {
    return value * value;
  }
}
