package org.geoconic.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.apache.commons.geometry.euclidean.twod.PolarCoordinates;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Plane;
import org.geoconic.geodesic.Trace;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.scheme.Polygon;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How often the surface puts a kink in a curve that the same scheme draws smoothly when flat. */
@Command(
    name = "bench/run KinkTally",
    mixinStandardHelpOptions = true,
    description = "Draws curves through random clicks, and counts those with a kink.")
public final class KinkTally implements Callable<Integer> {
  /** A kink is this much more turning than on the plane, within this share of the diagonal. */
  private static final double KINK = Math.toRadians(20);

  private static final double WINDOW = 0.005;

  private static final double SHARPEST_CLICK = Math.toRadians(110);
  private static final int MAX_ATTEMPTS = 1000;

  @Parameters(arity = "1..*", paramLabel = "MESH", description = "Such as nefertiti, or a file.")
  private List<String> meshes = List.of();

  @Option(names = "--scheme", split = ",", description = "The schemes to compare.")
  private List<String> schemes = List.of("six-point", "fair");

  @Option(names = "--curves", description = "How many on each mesh; every other one is closed.")
  private int curves = 200;

  public static void main(String[] args) {
    System.exit(new CommandLine(new KinkTally()).execute(args));
  }

  @Override
  public Integer call() {
    System.out.println("| Mesh | Scheme | Curves with a kink |\n|---|---|--:|");
    for (String name : meshes) {
      MeshSurface surface = MeshSurface.of(Workloads.mesh(name));
      List<Polygon<MeshPoint>> polygons =
          IntStream.range(0, curves).mapToObj(seed -> clicks(surface, seed)).toList();
      for (String scheme : schemes) {
        long kinked = polygons.stream().filter(each -> isKinked(surface, each, scheme)).count();
        System.out.printf("| %s | %s | %s of %s |%n", name, scheme, kinked, curves);
      }
    }
    return 0;
  }

  private static boolean isKinked(MeshSurface surface, Polygon<MeshPoint> control, String scheme) {
    var points = IntStream.range(0, control.vertexCount()).mapToObj(i -> control.vertex(i).point());
    Curves<MeshPoint> open = Curves.on(surface).through(points.toList()).scheme(scheme);
    Curve<MeshPoint> curve = (control.isClosed() ? open.closed() : open).build();

    // A loop need not close when it is laid flat, so it goes round three times instead.
    List<Vector2D> flat = new ArrayList<>(List.of(Vector2D.ZERO));
    double heading = 0;
    for (int i = 0; i < (control.isClosed() ? 3 : 1) * control.sideCount(); i++) {
      heading += control.turn(i);
      flat.add(flat.get(i).add(PolarCoordinates.toCartesian(control.side(i).length(), heading)));
    }
    Curve<Vector2D> plain = Curves.on(Plane.XY).through(flat).scheme(scheme).build();
    TriangleMesh mesh = surface.mesh();
    double window = WINDOW * mesh.bounds().getDiagonal().norm();
    return sharpestTurn(curve, point -> mesh.normal(point.face()), window)
        > sharpestTurn(plain, Plane.XY::normal, window) + KINK;
  }

  /** Returns the most that the polyline turns along the surface within a length. */
  private static <P> double sharpestTurn(
      Curve<P> curve, Function<P, Vector3D> faceNormal, double window) {
    record Step(Vector3D vector, Vector3D normal) {}
    List<Step> steps = new ArrayList<>();
    List<Vector3D> line = curve.polyline().stream().map(curve.surface()::position).toList();
    for (int i = 1; i < line.size(); i++) {
      var step =
          new Step(
              line.get(i - 1).vectorTo(line.get(i)), faceNormal.apply(curve.polyline().get(i - 1)));
      if (step.vector.norm() > 1e-5 * window && step.normal.norm() > 0) {
        steps.add(step);
      }
    }
    if (curve.isClosed()) {
      steps.addAll(List.copyOf(steps));
    }
    double[] headings = new double[steps.size()];
    double[] starts = new double[steps.size()];
    double worst = 0;
    for (int i = 1, first = 1; i < steps.size(); i++) {
      Step before = steps.get(i - 1);
      Step after = steps.get(i);
      Vector3D in =
          QuaternionRotation.createVectorRotation(before.normal, after.normal).apply(before.vector);
      double turn = Math.atan2(in.cross(after.vector).dot(after.normal), in.dot(after.vector));
      headings[i] = headings[i - 1] + turn;
      starts[i] = starts[i - 1] + before.vector.norm();
      while (starts[i] - starts[first] > window) {
        first++;
      }
      worst = Math.max(worst, Math.abs(headings[i] - headings[first - 1]));
    }
    return worst;
  }

  private static Polygon<MeshPoint> clicks(MeshSurface surface, int seed) {
    var random = new SplittableRandom(seed);
    return IntStream.range(0, MAX_ATTEMPTS)
        .mapToObj(attempt -> attempt(surface, random, seed % 2 == 0))
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("no room for a curve on " + surface.mesh()));
  }

  /** Four to seven clicks round a random face, 5 to 30% of the diagonal apart. */
  private static Optional<Polygon<MeshPoint>> attempt(
      MeshSurface surface, SplittableRandom random, boolean closed) {
    TriangleMesh mesh = surface.mesh();
    double size = mesh.bounds().getDiagonal().norm();
    MeshPoint centre = mesh.pointOn(random.nextInt(mesh.faceCount()), 1, 1, 1);
    int count = random.nextInt(4, 8);
    double radius = random.nextDouble(0.06, 0.22) * size;
    double start = random.nextDouble(2 * Math.PI);
    List<MeshPoint> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double angle = start + (closed ? 2 : 1.3) * Math.PI * (i + random.nextDouble(0.4)) / count;
      double reach = radius * random.nextDouble(0.75, 1.25);
      Trace<MeshPoint> walk = surface.exp(centre, PolarCoordinates.toCartesian(reach, angle));
      if (walk.stoppedAtBorder()) {
        return Optional.empty();
      }
      points.add(walk.path().end());
    }
    var sides =
        IntStream.range(0, closed ? count : count - 1)
            .mapToObj(i -> surface.geodesic(points.get(i), points.get((i + 1) % count)))
            .toList();
    Polygon<MeshPoint> polygon = Polygon.of(surface, sides, closed);
    boolean plausible =
        sides.stream().allMatch(side -> side.length() > 0.05 * size && side.length() < 0.3 * size)
            && IntStream.range(0, count).allMatch(i -> Math.abs(polygon.turn(i)) < SHARPEST_CLICK);
    return plausible ? Optional.of(polygon) : Optional.empty();
  }
}
