package org.geoconic.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.find.FoundLoop;
import org.geoconic.plugin.find.Loops;

/** Compares girths with closed forms, and times girths, sections and strokes at random points. */
public final class LoopFigures {
  private static final int AROUND = 128;
  private static final int ALONG = 96;
  private static final int CLICKS = 20;

  private LoopFigures() {}

  /** Takes the meshes to time, as {@link Workloads#mesh} names them. */
  public static void main(String[] args) {
    System.out.println("Girth with 128 facets round: found, closed form, relative error");
    compare("cylinder", t -> Vector2D.of(10, 30 * t), Vector3D.of(10, 0, 15), 20 * Math.PI);
    // Unrolled, the cone is a sector, and the tape is its chord.
    double slant = Math.hypot(10, 40);
    compare(
        "cone",
        t -> Vector2D.of(15 - 12 * t, 48 * t),
        Vector3D.of(10, 0, 20),
        2 * slant * Math.sin(Math.PI * 10 / slant));
    compare(
        "torus",
        t -> Vector2D.of(10 + 3 * Math.cos(2 * Math.PI * t), 3 * Math.sin(2 * Math.PI * t)),
        Vector3D.of(13, 0, 0),
        6 * Math.PI);
    System.out.println(
        "Loops at 20 points: thread time in ms (median, most), control points (median)");
    for (String name : args.length > 0 ? args : new String[] {"nefertiti", "spot4"}) {
      MeshSurface surface = MeshSurface.of(Workloads.mesh(name));
      TriangleMesh mesh = surface.mesh();
      Vector3D size = mesh.bounds().getDiagonal();
      time(name, "girth", mesh, point -> Loops.girth(surface, point));
      time(name, "section", mesh, point -> Loops.section(surface, point, size));
      time(
          name,
          "stroke",
          mesh,
          point -> {
            Vector3D eye = mesh.position(point).add(2 * size.norm(), mesh.normal(point.face()));
            Vector3D ahead = eye.vectorTo(mesh.position(point));
            Vector3D aside = ahead.orthogonal().multiply(0.4 * size.norm());
            return Loops.stroke(
                surface, new Ray(eye, ahead.subtract(aside)), new Ray(eye, ahead.add(aside)));
          });
    }
  }

  static long threadNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static void compare(
      String name, DoubleFunction<Vector2D> profile, Vector3D through, double exact) {
    TriangleMesh mesh = turned(profile);
    double found = Loops.girth(MeshSurface.of(mesh), mesh.nearest(through)).length();
    System.out.printf(
        Locale.ROOT, "%-9s %8.4f %8.4f %8.1e%n", name, found, exact, found / exact - 1);
  }

  /** The first of two passes warms the code up. */
  private static void time(
      String name, String job, TriangleMesh mesh, Function<MeshPoint, FoundLoop> find) {
    List<MeshPoint> clicks = Workloads.faceCentres(mesh, CLICKS);
    double[] millis = new double[CLICKS];
    int[] points = new int[CLICKS];
    int warned = 0;
    int refused = 0;
    for (int i = 0; i < 2 * CLICKS; i++) {
      long start = threadNanos();
      try {
        FoundLoop loop = find.apply(clicks.get(i % CLICKS));
        points[i % CLICKS] = loop.sketch().points().size();
        warned += i >= CLICKS && !loop.warnings().isEmpty() ? 1 : 0;
      } catch (NoAnswerException none) {
        refused += i / CLICKS;
      }
      millis[i % CLICKS] = (threadNanos() - start) / 1e6;
    }
    Arrays.sort(millis);
    Arrays.sort(points);
    System.out.printf(
        Locale.ROOT,
        "%-10s %8d triangles %-8s %6.0f %6.0f %4d; %d warned, %d refused%n",
        name,
        mesh.faceCount(),
        job,
        millis[CLICKS / 2],
        millis[CLICKS - 1],
        points[CLICKS / 2],
        warned,
        refused);
  }

  /** Turns a profile of radius and height about the z axis. */
  private static TriangleMesh turned(DoubleFunction<Vector2D> profile) {
    boolean closed = profile.apply(0).distance(profile.apply(1)) < 1e-9;
    int rings = closed ? ALONG : ALONG + 1;
    double[] positions = new double[3 * AROUND * rings];
    int[] corners = new int[6 * AROUND * ALONG];
    for (int v = 0; v < AROUND * rings; v++) {
      int ring = v / AROUND;
      Vector2D at = profile.apply((double) ring / ALONG);
      double angle = 2 * Math.PI * (v % AROUND) / AROUND;
      System.arraycopy(
          new double[] {at.getX() * Math.cos(angle), at.getX() * Math.sin(angle), at.getY()},
          0,
          positions,
          3 * v,
          3);
      if (ring < ALONG) {
        int next = ring * AROUND + (v + 1) % AROUND;
        int up = ((ring + 1) % rings - ring) * AROUND;
        System.arraycopy(
            new int[] {v, next, next + up, v, next + up, v + up}, 0, corners, 6 * v, 6);
      }
    }
    return TriangleMesh.of(positions, corners);
  }
}
