package org.geoconic.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Threads;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.find.FoundPart;
import org.geoconic.plugin.find.PartFinder;
import org.geoconic.plugin.find.PartHints;

/** The sections of {@link PartTally} that need no marked parts. */
final class PartFigures {
  private static final double CREASE = Math.toRadians(30);
  private static final double EXACT = 1 - 1e-6;
  private static final int CLICKS = 20;

  private PartFigures() {}

  /** Prints which choice each face between creases is, and its control points. */
  static void printFaces(TriangleMesh mesh) {
    MeshSurface surface = MeshSurface.of(mesh);
    PartFinder finder = PartFinder.of(surface);
    List<String> found = new ArrayList<>();
    var seen = new BitSet();
    for (int first = 0; first < mesh.faceCount(); first = seen.nextClearBit(first)) {
      BitSet face = face(mesh, first);
      seen.or(face);
      int middle = face.stream().toArray()[face.cardinality() / 2];
      var task = new PartTask(face, mesh.pointOn(middle, 1, 1, 1), Double.NaN);
      List<FoundPart> choices = finder.choices(PartHints.at(task.click()));
      found.add(
          IntStream.range(0, choices.size())
              .filter(i -> task.overlap(surface, choices.get(i)) > EXACT)
              .mapToObj(i -> "%s (%s)".formatted(i + 1, points(choices.get(i))))
              .findFirst()
              .orElse("missed"));
    }
    System.out.println("faces between creases, as choice (control points): " + found);
  }

  /** Prints processor times on one thread, and then times by the clock on all. */
  static void printTimes(String name, TriangleMesh mesh) throws IOException {
    Path file = Files.createTempFile("geoconic", ".ply");
    try {
      Meshes.write(mesh, file);
      MeshSurface surface = MeshSurface.of(mesh);
      Threads.use(Runnable::run);
      printTimes(name + ", one thread", surface, file, LoopFigures::threadNanos);
      Threads.useDefault();
      printTimes(name + ", by the clock", surface, file, System::nanoTime);
    } finally {
      Files.delete(file);
      Threads.useDefault();
    }
  }

  /** A click includes the curves of its first choice. */
  private static void printTimes(String name, MeshSurface surface, Path file, LongSupplier clock) {
    double load = least(clock, () -> MeshSurface.of(Workloads.mesh(file.toString())));
    double prepare = least(clock, () -> PartFinder.of(surface));
    PartFinder finder = PartFinder.of(surface);
    List<MeshPoint> clicks = Workloads.faceCentres(surface.mesh(), CLICKS);
    clicks.forEach(click -> answer(finder, click));
    double[] times =
        clicks.stream()
            .mapToDouble(click -> time(clock, () -> answer(finder, click)))
            .sorted()
            .toArray();
    System.out.printf(
        "%s, %d triangles: loading %.0f ms, preparing %.0f, a click %.0f (median) and %.0f (worst)%n",
        name, surface.mesh().faceCount(), load, prepare, times[CLICKS / 2], times[CLICKS - 1]);
  }

  private static void answer(PartFinder finder, MeshPoint click) {
    finder.choices(PartHints.at(click)).stream().limit(1).forEach(FoundPart::outline);
  }

  private static int points(FoundPart part) {
    return part.outline().stream().mapToInt(sketch -> sketch.points().size()).sum();
  }

  private static BitSet face(TriangleMesh mesh, int first) {
    var face = new BitSet();
    face.set(first);
    var open = new ArrayDeque<>(List.of(first));
    while (!open.isEmpty()) {
      int triangle = open.remove();
      for (int side = 0; side < 3; side++) {
        int other = mesh.adjacency().faceAcross(triangle, side).orElse(triangle);
        if (!face.get(other) && mesh.normal(triangle).angle(mesh.normal(other)) < CREASE) {
          face.set(other);
          open.add(other);
        }
      }
    }
    return face;
  }

  private static double least(LongSupplier clock, Runnable work) {
    return IntStream.range(0, 3).mapToDouble(run -> time(clock, work)).min().orElseThrow();
  }

  private static double time(LongSupplier clock, Runnable work) {
    long start = clock.getAsLong();
    work.run();
    return (clock.getAsLong() - start) / 1e6;
  }
}
