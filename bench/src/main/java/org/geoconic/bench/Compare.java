package org.geoconic.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.bench.Peer.Answer;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Runs Geoconic and a {@link Peer} on the same random queries, and prints times and errors. {@code
 * bench/run} shows the JVM one processor, since the peers use one.
 */
@Command(
    name = "bench/run Compare",
    mixinStandardHelpOptions = true,
    description = "Times Geoconic beside a peer, on one thread and the same queries.",
    footer = "Example: bench/run Compare --job exact --meshes spot,fandisk -- ./cgal_paths")
public final class Compare implements Callable<Integer> {
  private static final long WARM_UP_NANOS = 3_000_000_000L;

  /** What to time. A field's length is its value at the second point; a curve has four points. */
  private enum Job {
    PATH,
    EXACT,
    FIELD,
    CURVE
  }

  /** Points, and the line that names them to the peer. */
  private record Query(List<MeshPoint> points, String line) {}

  @Option(names = "--meshes", split = ",", description = "Files, or names such as spot4.")
  private List<String> meshes = List.of("spot");

  @Option(names = "--job", description = "path, exact, field or curve.")
  private Job job = Job.PATH;

  @Option(names = "--queries", description = "How many, on each mesh.")
  private int count = 100;

  @Option(names = "--face-centres", description = "Use face centres, not vertices.")
  private boolean faceCentres;

  @Option(names = "--no-errors", description = "Skip the exact paths that errors are taken from.")
  private boolean noErrors;

  @Parameters(arity = "1..*", paramLabel = "PEER", description = "The peer's command.")
  private List<String> command = List.of();

  public static void main(String[] args) {

    System.exit(
        new CommandLine(new Compare()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(
        "| Mesh | Triangles | Ours, median ms | Peer, median ms | Peer / ours"
            + " | Our error, mean and worst | Peer's error, mean and worst |");
    System.out.println("|---|---|---|---|---|---|---|");
    for (String name : meshes) {
      compare(name, bare(Workloads.mesh(name)));
    }
    return 0;
  }

  private void compare(String name, TriangleMesh mesh) throws IOException, InterruptedException {
    MeshSurface surface = MeshSurface.of(mesh);
    var random = new Random(1);
    List<Query> queries = Stream.generate(() -> query(mesh, random)).limit(count).toList();
    List<Answer> theirs = new Peer(command).ask(mesh, queries.stream().map(Query::line).toList());
    // Warming up on other queries leaves nothing of the timed ones in the caches.
    measure(surface, job, query(mesh, random));
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
      measure(surface, job, query(mesh, random));
    }
    List<Answer> ours = measure(surface, job, queries);
    List<Answer> truth =
        noErrors || job == Job.CURVE
            ? List.of()
            : job == Job.EXACT ? ours : measure(surface, Job.EXACT, queries);
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %.3f | %.3f | %.1f | %s | %s |%n",
        name,
        mesh.faceCount(),
        1e3 * median(ours),
        1e3 * median(theirs),
        median(theirs) / median(ours),
        job == Job.EXACT ? "the reference" : errors(ours, truth),
        errors(theirs, truth));
  }

  private Query query(TriangleMesh mesh, Random random) {
    var points = new ArrayList<MeshPoint>();
    var words = new ArrayList<String>();
    for (int i = 0; i < (job == Job.CURVE ? 4 : 2); i++) {
      int index = random.nextInt(faceCentres ? mesh.faceCount() : mesh.vertexCount());
      points.add(faceCentres ? mesh.pointOn(index, 1, 1, 1) : mesh.pointAt(index));
      words.add(faceCentres ? word(mesh.position(points.get(i))) : "v" + index);
    }
    return new Query(points, String.join(" ", words));
  }

  private static String word(Vector3D position) {
    return Arrays.stream(position.toArray())
        .mapToObj(Double::toString)
        .collect(Collectors.joining(","));
  }

  private static List<Answer> measure(MeshSurface surface, Job job, List<Query> queries) {
    return queries.stream().map(query -> measure(surface, job, query)).toList();
  }

  private static Answer measure(MeshSurface surface, Job job, Query query) {
    long start = System.nanoTime();
    double length;
    try {
      length = length(surface, job, query.points());
    } catch (NoAnswerException unreachable) {
      length = -1;
    }
    return new Answer(length, (System.nanoTime() - start) / 1e9);
  }

  /** The peers' times include listing the points on the surface, so ours do too. */
  private static double length(MeshSurface surface, Job job, List<MeshPoint> points) {
    if (job == Job.FIELD) {
      return surface.distances(points.subList(0, 1)).at(points.get(1));
    }
    if (job == Job.CURVE) {
      Curve<MeshPoint> curve = Curves.on(surface).through(points).levels(4).build();
      return curve.polyline().isEmpty() ? 0 : curve.length();
    }
    Geodesic<MeshPoint> path =
        (job == Job.EXACT ? surface.exact() : surface).geodesic(points.get(0), points.get(1));
    return path.polyline().isEmpty() ? 0 : path.length();
  }

  private static double median(List<Answer> answers) {
    return answers.stream().mapToDouble(Answer::seconds).sorted().toArray()[answers.size() / 2];
  }

  private static String errors(List<Answer> answers, List<Answer> truth) {
    var errors = new DoubleSummaryStatistics();
    for (int i = 0; i < truth.size(); i++) {
      if (truth.get(i).length() > 0) {
        errors.accept(100 * Math.abs(answers.get(i).length() / truth.get(i).length() - 1));
      }
    }
    return errors.getCount() == 0
        ? "not measured"
        : String.format(Locale.ROOT, "%.2g%%, %.2g%%", errors.getAverage(), errors.getMax());
  }

  /** Drops attributes and unused vertices, which some peers refuse or renumber. */
  private static TriangleMesh bare(TriangleMesh mesh) {
    int[] corners = new int[3 * mesh.faceCount()];
    Arrays.setAll(corners, i -> mesh.corner(i / 3, i % 3));
    int[] used = Arrays.stream(corners).sorted().distinct().toArray();
    Arrays.setAll(corners, i -> Arrays.binarySearch(used, corners[i]));
    double[] positions =
        Arrays.stream(used)
            .mapToObj(vertex -> mesh.vertex(vertex).toArray())
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return TriangleMesh.of(positions, corners);
  }
}
