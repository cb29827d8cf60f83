package org.geoconic.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.plugin.trim.Region;
import org.geoconic.plugin.trim.Segmentation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Counts how many thickened pieces are solids, with CGAL as the judge, and how thin they get. */
@Command(
    name = "bench/run ShellTally",
    mixinStandardHelpOptions = true,
    description = "Thickens both sides of clicked loops, has each judged, and prints a table.")
public final class ShellTally implements Callable<Integer> {
  /** One side of a loop, thickened. */
  record Trial(String title, Piece piece, double thickness) {
    /** Returns the thinnest wall as a share of the thickness. */
    double wall() {
      return piece.thinnestWall().orElse(0) / Math.abs(thickness);
    }
  }

  private record Verdict(boolean solid, boolean warned, boolean disputed, double wall) {}

  /** Thicknesses lie between these shares of the diagonal. */
  private static final double THINNEST = 0.001;

  private static final double THICKEST = 0.01;

  @Parameters(
      index = "0",
      paramLabel = "JUDGE",
      description = "The program that runs CGAL's tests.")
  private Path judgeProgram = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "MESH",
      description = "Such as spot, or a file.")
  private List<String> meshes = List.of();

  @Option(names = "--loops", description = "How many on each mesh.")
  private int loops = 12;

  @Option(names = "--seed", description = "The first loop's seed.")
  private long firstSeed;

  public static void main(String[] args) {
    System.exit(new CommandLine(new ShellTally()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    System.out.println(
        "| Mesh | Shells | Solid | Unwarned | Disputed | Wall < 0.9 | < 0.8 | < 0.5 | Least | Median |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    var all = new ArrayList<Verdict>();
    try (var judge = new SolidJudge(judgeProgram)) {
      for (String file : meshes) {
        String name = Path.of(file).getFileName().toString().replaceFirst("\\..*", "");
        var verdicts = new ArrayList<Verdict>();
        for (var each = trials(name, Workloads.mesh(file), firstSeed, loops).iterator();
            each.hasNext(); ) {
          verdicts.add(verdict(each.next(), judge));
        }
        print(name, verdicts);
        all.addAll(verdicts);
      }
    }
    print("All", all);
    return count(all, v -> v.disputed() || !(v.solid() || v.warned())) == 0 ? 0 : 1;
  }

  /** Returns both sides of some loops, each with a thickness and a sign of its own. */
  static Stream<Trial> trials(String name, TriangleMesh mesh, long firstSeed, int loops) {
    MeshSurface surface = MeshSurface.of(mesh);
    var clicks = new ClickedLoops(surface);
    return LongStream.range(firstSeed, firstSeed + 10L * loops)
        .boxed()
        .flatMap(
            seed ->
                SolidTally.cut(surface, clicks, seed).stream()
                    .map(cut -> sides(name, seed, cut, mesh)))
        .limit(loops)
        .flatMap(sides -> sides);
  }

  private static Stream<Trial> sides(String name, long seed, Segmentation cut, TriangleMesh mesh) {
    var random = new SplittableRandom(31 * seed + name.hashCode());
    var trials = Stream.<Trial>builder();
    for (Region region : cut.regions()) {
      double share = random.nextDouble(THINNEST, THICKEST) * (random.nextBoolean() ? 1 : -1);
      double thickness = share * mesh.bounds().getDiagonal().norm();
      String title =
          "%s, seed %s, region %s, thickness %s".formatted(name, seed, region.index(), thickness);
      trials.add(
          new Trial(title, region.piece(Finishing.NONE.withThickness(thickness)), thickness));
    }
    return trials.build();
  }

  private static Verdict verdict(Trial trial, SolidJudge judge) throws IOException {
    boolean solid = judge.accepts(trial.piece().mesh());
    List<String> warnings = trial.piece().warnings();
    if (!solid || !warnings.isEmpty()) {
      System.err.println(trial.title() + ": " + warnings);
    }
    return new Verdict(
        solid, !warnings.isEmpty(), solid != trial.piece().solidity().isSolid(), trial.wall());
  }

  private static void print(String name, List<Verdict> verdicts) {
    double[] walls = verdicts.stream().mapToDouble(Verdict::wall).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %d | %d | %d | %d | %d | %.2f | %.2f |%n",
        name,
        verdicts.size(),
        count(verdicts, Verdict::solid),
        count(verdicts, v -> !v.solid() && !v.warned()),
        count(verdicts, Verdict::disputed),
        count(verdicts, v -> v.wall() < 0.9),
        count(verdicts, v -> v.wall() < 0.8),
        count(verdicts, v -> v.wall() < 0.5),
        walls.length == 0 ? Double.NaN : walls[0],
        walls.length == 0 ? Double.NaN : walls[walls.length / 2]);
  }

  private static long count(List<Verdict> verdicts, Predicate<Verdict> test) {
    return verdicts.stream().filter(test).count();
  }
}
