package org.geoconic.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.bench.Peer.Answer;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.Threads;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Runs Geoconic and a {@link Peer} on the same random queries, and prints times and errors. {@code
 * bench/run} shows the JVM one processor, since the peers use one. All work is done on the calling
 * thread and timed by its processor time, so other programs disturb it little.
 */
@Command(
    name = "bench/run Compare",
    mixinStandardHelpOptions = true,
    description = "Times Geoconic beside a peer, on one thread and the same queries.",
    footer = "Example: bench/run Compare --job exact --meshes spot,fandisk -- ./cgal_paths")
public final class Compare implements Callable<Integer> {
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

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

  @Option(names = "--warm-up", description = "Seconds of other queries first, on each mesh.")
  private double warmUp = 3;

  @Option(names = "--no-beacons", description = "Time what a first query finds: no beacons.")
  private boolean noBeacons;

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
            + " | Ours, 95th percentile | Peer, 95th percentile | Peer / ours"
            + " | Our error, mean and worst | Peer's error, mean and worst |");
    System.out.println("|---".repeat(10) + "|");
    for (String name : meshes) {
      compare(name, bare(Workloads.mesh(name)));
    }
    Threads.useDefault();
    return 0;
  }

  private void compare(String name, TriangleMesh mesh) throws IOException, InterruptedException {
    MeshSurface surface = MeshSurface.of(mesh);
    var random = new Random(1);
    List<Query> queries = Stream.generate(() -> query(mesh, random)).limit(count).toList();
    List<Answer> theirs = new Peer(command).ask(mesh, queries.stream().map(Query::line).toList());
    // Warming up on other queries leaves nothing of the timed ones in the caches. It also makes
    // the beacons that they earn, on this thread and within its time.
    Threads.use(noBeacons ? Compare::refuse : Runnable::run);
    measure(surface, job, query(mesh, random));
    for (double spent = 0; spent < warmUp; ) {
      spent += measure(surface, job, query(mesh, random)).seconds();
    }
    Threads.use(Compare::refuse);
    List<Answer> ours = measure(surface, job, queries);
    List<Answer> truth =
        noErrors || job == Job.CURVE
            ? List.of()
            : job == Job.EXACT ? ours : measure(surface, Job.EXACT, queries);
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %s | %s | %s | %s |%n",
        name,
        mesh.faceCount(),
        times(ours, theirs, 50),
        times(ours, theirs, 95),
        job == Job.EXACT ? "the reference" : errors(ours, truth),
        errors(theirs, truth));
  }

  private static void refuse(Runnable background) {
    throw new RejectedExecutionException();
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
    long start = CLOCK.getCurrentThreadCpuTime();
    double length;
    try {
      length = length(surface, job, query.points());
    } catch (NoAnswerException unreachable) {
      length = -1;
    }
    return new Answer(length, (CLOCK.getCurrentThreadCpuTime() - start) / 1e9);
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

  private static String times(List<Answer> ours, List<Answer> theirs, int percentile) {
    double own = milliseconds(ours, percentile);
    double other = milliseconds(theirs, percentile);
    return String.format(Locale.ROOT, "%.3f | %.3f | %.2f", own, other, other / own);
  }

  private static double milliseconds(List<Answer> answers, int percentile) {
    double[] seconds = answers.stream().mapToDouble(Answer::seconds).sorted().toArray();
    return 1e3 * seconds[seconds.length * percentile / 100];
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
