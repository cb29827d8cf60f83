package org.geoconic.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.mesh.solid.Solidity;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.trim.Part;
import org.geoconic.plugin.trim.Segmentation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Counts how many capped pieces are solids, with CGAL as the judge. */
@Command(
    name = "bench/run SolidTally",
    mixinStandardHelpOptions = true,
    description = "Caps both sides of clicked loops, has each judged as STL, and prints a table.")
public final class SolidTally implements Callable<Integer> {
  private static final List<String> SCHEMES = List.of("six-point", "conic-spline", "polygon");

  /** One line of the table. */
  private static final class Counts {
    int patches;
    int limbs;
    int solid;
    int unwarned;
    int disputed;
    double volumeError;

    void add(Counts other) {
      patches += other.patches;
      limbs += other.limbs;
      solid += other.solid;
      unwarned += other.unwarned;
      disputed += other.disputed;
      volumeError = Math.max(volumeError, other.volumeError);
    }

    void print(String name) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %d | %d | %d | %d | %.0e |%n",
          name,
          patches,
          limbs,
          solid,
          unwarned,
          disputed,
          volumeError);
    }
  }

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
  private int loops = 100;

  @Option(names = "--seed", description = "The first loop's seed.")
  private long firstSeed;

  @Option(names = "--tidy", description = "Tidy each cut before capping it.")
  private boolean tidy;

  public static void main(String[] args) {
    System.exit(new CommandLine(new SolidTally()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    System.out.println(
        "| Mesh | Patches | Limbs | Both sides solid | Unwarned | Disputed | Volume |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|");
    var all = new Counts();
    try (var judge = new SolidJudge(judgeProgram)) {
      for (String name : meshes) {
        Counts counts = tally(name, judge);
        counts.print(Path.of(name).getFileName().toString().replaceFirst("\\..*", ""));
        all.add(counts);
      }
    }
    all.print("All");
    return all.unwarned + all.disputed == 0 ? 0 : 1;
  }

  /** Returns the cut along a clicked loop, if it leaves two sides. Even seeds ask for a patch. */
  static Optional<Segmentation> cut(MeshSurface surface, ClickedLoops clicks, long seed) {
    var random = new SplittableRandom(seed);
    String scheme = SCHEMES.get(Math.floorMod(seed, SCHEMES.size()));
    return (seed % 2 == 0 ? clicks.patch(random) : clicks.limb(random))
        .map(points -> Curves.on(surface).through(points).scheme(scheme).closed().build())
        .map(Segmentation::along)
        .filter(cut -> cut.regions().size() == surface.mesh().componentCount() + 1);
  }

  private Counts tally(String name, SolidJudge judge) throws IOException {
    TriangleMesh mesh = Workloads.mesh(name);
    MeshSurface surface = MeshSurface.of(mesh);
    var clicks = new ClickedLoops(surface);
    double whole = Solidity.of(mesh).volume().orElseThrow(() -> new IOException(name + " is open"));
    var counts = new Counts();
    for (long seed = firstSeed;
        counts.patches + counts.limbs < loops && seed < firstSeed + 10L * loops;
        seed++) {
      Optional<Segmentation> cut = cut(surface, clicks, seed);
      if (cut.isPresent()) {
        counts.patches += seed % 2 == 0 ? 1 : 0;
        counts.limbs += seed % 2 == 0 ? 0 : 1;
        check(tidy ? cut.get().tidied() : cut.get(), whole, judge, counts, name + ", seed " + seed);
      }
    }
    return counts;
  }

  private static void check(
      Segmentation cut, double whole, SolidJudge judge, Counts counts, String title)
      throws IOException {
    boolean allSolid = true;
    double volume = 0;
    for (Part part : cut.parts(Finishing.NONE.withCap(true))) {
      Piece piece = part.piece();
      boolean solid = judge.accepts(piece.mesh());
      allSolid &= solid;
      counts.unwarned += !solid && piece.warnings().isEmpty() ? 1 : 0;
      counts.disputed += solid != piece.solidity().isSolid() ? 1 : 0;
      volume += piece.solidity().volume().orElse(Double.NaN);
      if (!solid || !piece.solidity().isSolid()) {
        System.err.println(title + ", " + part.name() + ": " + solid + " " + piece.warnings());
      }
    }
    counts.solid += allSolid ? 1 : 0;
    counts.volumeError = Math.max(counts.volumeError, Math.abs(volume / whole - 1));
  }
}
