package org.geoconic.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.find.FoundPart;
import org.geoconic.plugin.find.PartFinder;
import org.geoconic.plugin.find.PartHints;
import org.geoconic.plugin.trim.Segmentation;

/**
 * Measures the finders against what people marked: {@code bench/run PartTally [SECTION...]}, where
 * the sections are {@code parts}, {@code unseen}, {@code poses}, {@code neighbours}, {@code faces},
 * {@code times} and {@code labels}. The folder {@code parts} lies beside the meshes.
 */
public final class PartTally {
  private static final String TASKS = ".parts.json";

  /** A larger segment is the body that the parts are on. */
  private static final double LARGEST_SEGMENT = 0.3;

  private static final String JAW = "upper-jaw";
  private static final List<String> SECTIONS =
      List.of("parts", "unseen", "poses", "neighbours", "faces", "times", "labels");

  /** A mesh with its finder, its marked parts, and the other segments of one labelling. */
  private record Model(
      String name,
      MeshSurface surface,
      PartFinder finder,
      List<PartTask> given,
      List<PartTask> others) {
    static Model read(Path folder, String name) throws IOException {
      Path off = folder.resolve(name + ".off");
      TriangleMesh mesh = Meshes.read(Files.exists(off) ? off : folder.resolve(name + ".ply"));
      MeshSurface surface = MeshSurface.of(mesh);
      List<PartTask> given = PartTask.read(folder.resolve(name + TASKS), mesh);
      List<PartTask> others = PartTally.others(folder.resolve(name + ".labels.txt"), mesh, given);
      return new Model(name, surface, PartFinder.of(surface), given, others);
    }

    String kind() {
      return name.contains("jaw") ? "teeth" : "parts";
    }
  }

  private record Outcome(
      String task, double first, double bestOfThree, double people, double points) {}

  private PartTally() {}

  /** Prints the sections that are named, or all. */
  public static void main(String[] args) throws IOException {
    List<String> sections = args.length == 0 ? SECTIONS : List.of(args);
    if (!SECTIONS.containsAll(sections)) {
      throw new IllegalArgumentException("the sections are " + SECTIONS + ", not " + sections);
    }
    Path folder = Workloads.folder().resolveSibling("parts");
    if (Stream.of("parts", "unseen", "poses").anyMatch(sections::contains)) {
      printParts(folder, sections);
    }
    if (sections.contains("neighbours")) {
      printNeighbours(Model.read(folder, JAW));
    }
    if (sections.contains("faces")) {
      PartFigures.printFaces(Workloads.mesh("fandisk"));
    }
    if (sections.contains("times")) {
      PartFigures.printTimes("jaw", Meshes.read(folder.resolve(JAW + ".ply")));
      PartFigures.printTimes("nefertiti", Workloads.mesh("nefertiti"));
      PartFigures.printTimes("spot4", Workloads.mesh("spot4"));
    }
    if (sections.contains("labels")) {
      LabelFigures.print(folder);
    }
  }

  private static void printParts(Path folder, List<String> sections) throws IOException {
    Map<String, List<Outcome>> totals = new TreeMap<>();
    System.out.println("                                 tasks  first  best of 3  people  points");
    for (String name : names(folder)) {
      Model model = Model.read(folder, name);
      TriangleMesh mesh = model.surface.mesh();
      Map<String, List<Outcome>> kinds = new TreeMap<>();
      if (sections.contains("parts") && !model.given.isEmpty()) {
        kinds.put("given clicks", run(model, model.given));
        print(name, kinds.get("given clicks"));
      }
      if (sections.contains("unseen")) {
        var random = new Random(2);
        kinds.put(
            "random clicks",
            run(model, model.given.stream().map(t -> at(mesh, t.faces(), random)).toList()));
        kinds.put("other segments", run(model, model.others));
      }
      if (sections.contains("poses")) {
        kinds.put("turned and scaled", run(name, turned(mesh), model.given));
        kinds.put(
            "subdivided",
            run(
                name,
                LoopSubdivision.refine(mesh),
                model.given.stream().map(PartTask::subdivided).toList()));
      }
      kinds.forEach(
          (kind, outcomes) ->
              totals
                  .computeIfAbsent(model.kind() + ", " + kind, key -> new ArrayList<>())
                  .addAll(outcomes));
    }
    totals.forEach(PartTally::print);
    totals.getOrDefault("parts, given clicks", List.of()).stream()
        .sorted(Comparator.comparingDouble(Outcome::first))
        .limit(10)
        .forEach(outcome -> print("worst: " + outcome.task, List.of(outcome)));
  }

  /**
   * Outlines every tooth at once. Any region but the teeth, the gum and loose flakes is a sliver.
   */
  private static void printNeighbours(Model jaw) {
    TriangleMesh mesh = jaw.surface.mesh();
    List<PartTask> teeth = Stream.concat(jaw.given.stream(), jaw.others.stream()).toList();
    List<FoundPart> parts =
        jaw.finder.aroundEach(teeth.stream().map(PartTask::click).toList(), 1, List.of());
    Segmentation cut =
        Segmentation.along(
            parts.stream()
                .flatMap(part -> part.outline().stream())
                .map(sketch -> sketch.solve(jaw.surface))
                .toList());
    System.out.printf(
        "%d teeth at once: overlap %.3f, %d slivers%n",
        teeth.size(),
        IntStream.range(0, teeth.size())
            .mapToDouble(i -> teeth.get(i).overlap(mesh, cut.regionAt(parts.get(i).inside())))
            .average()
            .orElseThrow(),
        cut.regions().size() - teeth.size() - mesh.componentCount());
  }

  private static TriangleMesh turned(TriangleMesh mesh) {
    var rotation = QuaternionRotation.fromAxisAngle(Vector3D.of(1, 2, 3), 1);
    return TriangleMesh.of(
        IntStream.range(0, mesh.vertexCount())
            .mapToObj(v -> rotation.apply(mesh.vertex(v)).add(Vector3D.of(5, 0, 0)).multiply(370))
            .flatMapToDouble(position -> Arrays.stream(position.toArray()))
            .toArray(),
        IntStream.range(0, 3 * mesh.faceCount()).map(i -> mesh.corner(i / 3, i % 3)).toArray());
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
  private static List<PartTask> others(Path file, TriangleMesh mesh, List<PartTask> given)
      throws IOException {
    var random = new Random(3);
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

  private static List<Outcome> run(String name, TriangleMesh mesh, List<PartTask> tasks) {
    MeshSurface surface = MeshSurface.of(mesh);
    return run(new Model(name, surface, PartFinder.of(surface), tasks, List.of()), tasks);
  }

  private static List<Outcome> run(Model model, List<PartTask> tasks) {
    return IntStream.range(0, tasks.size())
        .mapToObj(i -> run(model.name + " " + i, model.surface, model.finder, tasks.get(i)))
        .toList();
  }

  private static Outcome run(String name, MeshSurface surface, PartFinder finder, PartTask task) {
    List<FoundPart> choices = finder.choices(PartHints.at(task.click()));
    if (choices.isEmpty()) {
      return new Outcome(name, 0, 0, task.people(), 0);
    }
    double[] overlaps =
        choices.stream().limit(3).mapToDouble(part -> task.overlap(surface, part)).toArray();
    return new Outcome(
        name,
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
