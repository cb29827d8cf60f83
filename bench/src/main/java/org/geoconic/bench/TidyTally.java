package org.geoconic.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.trim.Segmentation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures what tidying gains and what it costs in accuracy. */
@Command(
    name = "bench/run TidyTally",
    mixinStandardHelpOptions = true,
    description = "Cuts meshes along seeded loops, tidies each cut, and prints a table.")
public final class TidyTally implements Callable<Integer> {
  private static final List<String> SCHEMES = List.of("conic-spline", "six-point", "polygon");

  @Parameters(arity = "1..*", paramLabel = "MESH", description = "Such as spot, or a file.")
  private List<String> meshes = List.of();

  @Option(names = "--cuts", description = "How many on each mesh.")
  private int cuts = 30;

  @Option(names = "--seed", description = "The first cut's seed.")
  private long firstSeed;

  @Option(names = "--tangled", description = "Use CutTally's loops, which cross and graze.")
  private boolean tangled;

  public static void main(String[] args) {
    System.exit(new CommandLine(new TidyTally()).execute(args));
  }

  @Override
  public Integer call() {
    System.out.println(
        "| Mesh | Thin before | Thin after | Triangles | Border | Surface | Area | Warned | Failures |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    return meshes.stream().mapToLong(this::tally).sum() == 0 ? 0 : 1;
  }

  private long tally(String name) {
    MeshSurface surface = MeshSurface.of(Workloads.mesh(name));
    var clicks = new ClickedLoops(surface);
    var outcomes = new ArrayList<TidyAudit.Outcome>();
    for (long seed = firstSeed; seed < firstSeed + cuts; seed++) {
      List<Curve<MeshPoint>> loops =
          tangled ? RandomLoops.on(surface, seed) : clicked(surface, clicks, seed);
      TidyAudit.Outcome outcome = TidyAudit.of(surface.mesh(), Segmentation.along(loops));
      outcomes.add(outcome);
      if (!outcome.faults().isEmpty()) {
        System.err.println(name + ", seed " + seed + ": " + outcome.faults());
      }
    }
    var before =
        outcomes.stream()
            .map(TidyAudit.Outcome::before)
            .reduce(TidyAudit.Count::plus)
            .orElseThrow();
    var after =
        outcomes.stream().map(TidyAudit.Outcome::after).reduce(TidyAudit.Count::plus).orElseThrow();
    long failures = outcomes.stream().filter(outcome -> !outcome.faults().isEmpty()).count();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f%% | %.2f%% | %d → %d | %.3f | %.3f | %.2f%% | %d | %d |%n",
        name,
        before.percent(),
        after.percent(),
        before.along(),
        after.along(),
        outcomes.stream().mapToDouble(TidyAudit.Outcome::border).max().orElseThrow(),
        outcomes.stream().mapToDouble(TidyAudit.Outcome::surface).max().orElseThrow(),
        100 * outcomes.stream().mapToDouble(TidyAudit.Outcome::area).max().orElseThrow(),
        outcomes.stream().filter(TidyAudit.Outcome::warned).count(),
        failures);
    return failures;
  }

  static List<Curve<MeshPoint>> clicked(MeshSurface surface, ClickedLoops loops, long seed) {
    String scheme = SCHEMES.get(Math.floorMod(seed, SCHEMES.size()));
    return List.of(Curves.on(surface).through(clicks(loops, seed)).closed().scheme(scheme).build());
  }

  /** Every other loop goes round a limb, if one is found. */
  static List<MeshPoint> clicks(ClickedLoops loops, long seed) {
    var random = new SplittableRandom(seed);
    Optional<List<MeshPoint>> limb = seed % 2 == 0 ? Optional.empty() : loops.limb(random);
    return limb.or(
            () ->
                Stream.generate(() -> loops.patch(random))
                    .limit(100)
                    .flatMap(Optional::stream)
                    .findFirst())
        .orElseThrow(() -> new IllegalArgumentException("no loop fits on the mesh"));
  }
}
