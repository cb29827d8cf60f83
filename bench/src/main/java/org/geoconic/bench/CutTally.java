package org.geoconic.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.geoconic.bench.CutAudit.Verdict;
import org.geoconic.geodesic.MeshSurface;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The long run of the cut's property test. */
@Command(
    name = "bench/run CutTally",
    mixinStandardHelpOptions = true,
    description = "Cuts meshes along random loops, checks every piece, and prints a table.")
public final class CutTally implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "MESH", description = "Such as spot, or a file.")
  private List<String> meshes = List.of();

  @Option(names = "--cuts", description = "How many on each mesh.")
  private int cuts = 1000;

  @Option(names = "--seed", description = "The first cut's seed.")
  private long firstSeed;

  public static void main(String[] args) {
    System.exit(new CommandLine(new CutTally()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    System.out.println("| Mesh | Cuts | Into 3 or more | Pieces | Area | Length | Failures |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|");
    Path scratch = Files.createTempDirectory("cut-tally");
    int failures = 0;
    try {
      for (String mesh : meshes) {
        failures += tally(mesh, scratch);
      }
    } finally {
      Files.deleteIfExists(scratch.resolve(CutAudit.SAVED_PIECE));
      Files.delete(scratch);
    }
    return failures == 0 ? 0 : 1;
  }

  private int tally(String name, Path scratch) throws IOException {
    MeshSurface surface = MeshSurface.of(Workloads.mesh(name));
    var audit = new CutAudit(surface.mesh(), scratch);
    int crossing = 0;
    int pieces = 0;
    int failures = 0;
    double areaError = 0;
    double lengthError = 0;
    for (long seed = firstSeed; seed < firstSeed + cuts; seed++) {
      Verdict verdict = attempt(audit, surface, seed);
      crossing += verdict.regions() >= surface.mesh().componentCount() + 2 ? 1 : 0;
      pieces += verdict.regions();
      areaError = Math.max(areaError, verdict.areaError());
      lengthError = Math.max(lengthError, verdict.lengthError());
      if (!verdict.faults().isEmpty()) {
        failures++;
        System.err.println(name + ", seed " + seed + ": " + verdict.faults());
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %d | %.0e | %.0e | %d |%n",
        name,
        cuts,
        crossing,
        pieces,
        areaError,
        lengthError,
        failures);
    return failures;
  }

  private static Verdict attempt(CutAudit audit, MeshSurface surface, long seed)
      throws IOException {
    try {
      return audit.check(RandomLoops.on(surface, seed));
    } catch (RuntimeException e) {
      return new Verdict(0, 0, 0, List.of(e + " at " + e.getStackTrace()[0]));
    }
  }
}
