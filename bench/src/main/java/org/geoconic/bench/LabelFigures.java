package org.geoconic.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.find.LabelBorders;
import org.geoconic.plugin.find.Labelling;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Step;
import org.geoconic.plugin.trim.Segmentation;

/** Turns labels into curves, cuts along them, and compares the regions' numbers with the labels. */
public final class LabelFigures {
  private static final String SUFFIX = ".labels.txt";

  /**
   * @param kept the percentage of the area that has its true number
   * @param loops the number of control points of each closed curve
   */
  private record Trip(
      double kept,
      int regions,
      int curves,
      List<Integer> loops,
      double seconds,
      boolean faithful) {}

  private LabelFigures() {}

  /** Takes a folder of meshes with NAME.labels.txt beside each, and perhaps some of their names. */
  public static void main(String[] args) throws IOException {
    roundTrips(Path.of(args[0]), List.of(args).subList(1, args.length));
  }

  /** Prints the figures of labels, and then those of loops. */
  static void print(Path folder) throws IOException {
    roundTrips(folder, List.of());
    LoopFigures.main(new String[0]);
  }

  private static void roundTrips(Path folder, List<String> only) throws IOException {
    System.out.println("Labels to curves to labels: percent of the area that keeps its number");
    System.out.println(
        "mesh        kept regions curves seconds | with noise: given  kept regions | points of loops");
    List<Integer> loops = new ArrayList<>();
    double worst = 100;
    double worstNoisy = 100;
    for (String name : only.isEmpty() ? names(folder) : only) {
      Path off = folder.resolve(name + ".off");
      MeshCanvas canvas =
          Canvas.of(Meshes.read(Files.exists(off) ? off : folder.resolve(name + ".ply")));
      TriangleMesh mesh = canvas.mesh();
      int[] truth =
          IntStream.range(0, mesh.faceCount())
              .map(Labelling.read(mesh, folder.resolve(name + SUFFIX))::number)
              .toArray();
      int[] noisy = withNoise(mesh, truth);
      Trip clean = trip(canvas, truth, truth);
      Trip mended = trip(canvas, noisy, truth);
      System.out.printf(
          Locale.ROOT,
          "%-10s %5.2f %7d %6d %7.1f | %17.2f %5.2f %7d | %s%s%n",
          name,
          clean.kept,
          clean.regions,
          clean.curves,
          clean.seconds,
          agreement(mesh, noisy, truth),
          mended.kept,
          mended.regions,
          clean.loops,
          clean.faithful && mended.faithful ? "" : " STRAY REGIONS");
      loops.addAll(clean.loops);
      worst = Math.min(worst, clean.kept);
      worstNoisy = Math.min(worstNoisy, mended.kept);
    }
    loops.sort(Comparator.naturalOrder());
    System.out.printf(
        Locale.ROOT,
        "least kept %.2f%%, with noise %.2f%%; median of %d simple borders: %d control points%n",
        worst,
        worstNoisy,
        loops.size(),
        loops.isEmpty() ? 0 : loops.get(loops.size() / 2));
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(SUFFIX))
          .map(name -> name.replace(SUFFIX, ""))
          .sorted()
          .toList();
    }
  }

  private static Trip trip(MeshCanvas canvas, int[] given, int[] truth) {
    long start = LoopFigures.threadNanos();
    LabelBorders borders =
        LabelBorders.of(
            canvas.surface(),
            Labelling.of(canvas.mesh(), LabelChannel.of("given", Domain.FACE, given)));
    double seconds = (LoopFigures.threadNanos() - start) / 1e9;
    Segmentation cut =
        new PlacedStep<>(canvas, borders.addedTo(Step.<MeshPoint>empty())).segment(warning -> {});
    return new Trip(
        agreement(canvas.mesh(), cut.labels(), truth),
        cut.regions().size(),
        borders.curves().size(),
        borders.curves().stream()
            .filter(curve -> curve.style().isClosed())
            .map(curve -> curve.points().size())
            .sorted()
            .toList(),
        seconds,
        cut.regions().size() == borders.seeds().size() && cut.nonSeparatingCurves().isEmpty());
  }

  private static double agreement(TriangleMesh mesh, int[] one, int[] other) {
    return 100
        * IntStream.range(0, one.length)
            .filter(f -> one[f] == other[f])
            .mapToDouble(mesh::area)
            .sum()
        / mesh.area();
  }

  /** Frays the borders by random walks of 8 faces, and starts a stray blot on one face in 50. */
  private static int[] withNoise(TriangleMesh mesh, int[] truth) {
    var random = new Random(1);
    int[] noisy = new int[truth.length];
    for (int face = 0; face < noisy.length; face++) {
      int source = face;
      for (int step = 0; step < 8; step++) {
        source = mesh.adjacency().faceAcross(source, random.nextInt(3)).orElse(source);
      }
      noisy[face] = truth[source];
    }
    for (int blot = 0; blot < truth.length / 50; blot++) {
      int face = random.nextInt(truth.length);
      int label = truth[random.nextInt(truth.length)];
      for (int step = random.nextInt(8); step >= 0; step--) {
        noisy[face] = label;
        face = mesh.adjacency().faceAcross(face, random.nextInt(3)).orElse(face);
      }
    }
    return noisy;
  }
}
