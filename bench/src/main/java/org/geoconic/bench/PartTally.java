package org.geoconic.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.find.FoundPart;
import org.geoconic.plugin.find.PartFinder;
import org.geoconic.plugin.find.PartHints;

/**
 * Measures the finders against what people marked: {@code bench/run PartTally [SECTION...]}, where
 * the sections are {@code parts}, {@code faces}, {@code times} and {@code labels}. The folder
 * {@code parts} lies beside the meshes.
 */
public final class PartTally {
  private static final String TASKS = ".parts.json";

  /** A larger segment is the body that the parts are on. */
  private static final double LARGEST_SEGMENT = 0.3;

  private record Outcome(double first, double bestOfThree, double people, double points) {}

  private PartTally() {}

  /** Prints the sections that are named, or all. */
  public static void main(String[] args) throws IOException {
    List<String> sections = List.of(args);
    Path folder = Workloads.folder().resolveSibling("parts");
    if (sections.isEmpty() || sections.contains("parts")) {
      printParts(folder);
    }
    if (sections.isEmpty() || sections.contains("faces")) {
      PartFigures.printFaces(Workloads.mesh("fandisk"));
    }
    if (sections.isEmpty() || sections.contains("times")) {
      PartFigures.printTimes("jaw", Workloads.mesh(folder.resolve("upper-jaw.ply").toString()));
      PartFigures.printTimes("nefertiti", Workloads.mesh("nefertiti"));
      PartFigures.printTimes("spot4", Workloads.mesh("spot4"));
    }
    if (sections.isEmpty() || sections.contains("labels")) {
      LabelFigures.print(folder);
    }
  }

  private static void printParts(Path folder) throws IOException {
    Map<String, List<Outcome>> totals = new TreeMap<>();
    System.out.println("                                 tasks  first  best of 3  people  points");
    for (String name : names(folder)) {
      boolean isJaw = !Files.exists(folder.resolve(name + ".off"));
      TriangleMesh mesh =
          Workloads.mesh(folder.resolve(name + (isJaw ? ".ply" : ".off")).toString());
      MeshSurface surface = MeshSurface.of(mesh);
      PartFinder finder = PartFinder.of(surface);
      List<PartTask> given = PartTask.read(folder.resolve(name + TASKS), mesh);
      var random = new Random(2);
      Map<String, List<PartTask>> kinds =
          Map.of(
              "given clicks", given,
              "random clicks", given.stream().map(t -> at(mesh, t.faces(), random)).toList(),
              "other segments", others(folder.resolve(name + ".labels.txt"), mesh, given, random));
      kinds.forEach(
          (kind, tasks) -> {
            List<Outcome> outcomes = tasks.stream().map(t -> run(surface, finder, t)).toList();
            String total = (isJaw ? "teeth, " : "parts, ") + kind;
            totals.computeIfAbsent(total, key -> new ArrayList<>()).addAll(outcomes);
            if (tasks.equals(given) && !tasks.isEmpty()) {
              print(name, outcomes);
            }
          });
    }
    totals.forEach(PartTally::print);
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(TASKS))
          .map(name -> name.replace(TASKS, ""))
          .sorted()
          .toList();
    }
  }

  /** Returns the segments of one person's labelling that are like none of the given parts. */
  private static List<PartTask> others(
      Path file, TriangleMesh mesh, List<PartTask> given, Random random) throws IOException {
    Map<String, BitSet> segments = new TreeMap<>();
    List<String> labels = Files.readAllLines(file);
    for (int face = 0; face < labels.size(); face++) {
      segments.computeIfAbsent(labels.get(face), key -> new BitSet()).set(face);
    }
    return segments.values().stream()
        .filter(
            faces -> faces.stream().mapToDouble(mesh::area).sum() < LARGEST_SEGMENT * mesh.area())
        .filter(faces -> given.stream().noneMatch(task -> isLike(faces, task.faces())))
        .map(faces -> at(mesh, faces, random))
        .toList();
  }

  private static boolean isLike(BitSet faces, BitSet others) {
    long shared = faces.stream().filter(others::get).count();
    return 3 * shared > faces.cardinality() + others.cardinality();
  }

  private static PartTask at(TriangleMesh mesh, BitSet faces, Random random) {
    int face = faces.stream().toArray()[random.nextInt(faces.cardinality())];
    return new PartTask(faces, mesh.pointOn(face, 1, 1, 1), Double.NaN);
  }

  private static Outcome run(MeshSurface surface, PartFinder finder, PartTask task) {
    List<FoundPart> choices = finder.choices(PartHints.at(task.click()));
    if (choices.isEmpty()) {
      return new Outcome(0, 0, task.people(), 0);
    }
    double[] overlaps =
        choices.stream().limit(3).mapToDouble(part -> task.overlap(surface, part)).toArray();
    return new Outcome(
        overlaps[0],
        Arrays.stream(overlaps).max().orElseThrow(),
        task.people(),
        choices.get(0).outline().stream().mapToInt(s -> s.points().size()).average().orElse(0));
  }

  private static void print(String name, List<Outcome> outcomes) {
    System.out.printf(
        "%-32s %5d %6.3f %10.3f %7.3f %7.1f%n",
        name,
        outcomes.size(),
        mean(outcomes, Outcome::first),
        mean(outcomes, Outcome::bestOfThree),
        mean(outcomes, Outcome::people),
        mean(outcomes, Outcome::points));
  }

  private static double mean(List<Outcome> outcomes, ToDoubleFunction<Outcome> figure) {
    return outcomes.stream().mapToDouble(figure).average().orElse(Double.NaN);
  }
}
