package org.geoconic.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.apache.commons.geometry.euclidean.twod.PolarCoordinates;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.curve.EdgeKind;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How near a curve that follows valleys comes to the borders that people marked. */
@Command(
    name = "bench/run GumLineTally",
    mixinStandardHelpOptions = true,
    description = "Follows valleys from the rim clicks of each marked part, and prints a table.")
public final class GumLineTally implements Callable<Integer> {
  private static final int SAMPLES = 200;

  @Parameters(index = "0", paramLabel = "MESH", description = "The mesh that was marked.")
  private String marked = "";

  @Parameters(index = "1", paramLabel = "PARTS", description = "JSON: each part's faces and rim.")
  private Path parts = Path.of("");

  @Option(names = "--on", description = "Other meshes of the same shape to draw on too.")
  private List<String> copies = List.of();

  @Option(names = "--off", description = "How far to move each click, in a random direction.")
  private double off = 0.5;

  @Option(names = "--trials", description = "How many sets of moved clicks for each part.")
  private int trials = 5;

  private record Segment(Vector3D from, Vector3D to) {}

  private record Part(List<Vector3D> clicks, List<Segment> border) {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new GumLineTally()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    TriangleMesh mesh = Workloads.mesh(marked);
    List<Part> all = new ArrayList<>();
    new ObjectMapper().readTree(parts.toFile()).forEach(part -> all.add(read(mesh, part)));
    System.out.println("| Mesh | Triangles | Mean | Worst part | Mean, clicks off | Worst |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    var still = QuaternionRotation.identity();
    tally(marked, mesh, still, all);
    tally("rotated", mesh, QuaternionRotation.fromAxisAngle(Vector3D.of(1, 2, 3), 1), all);
    copies.forEach(name -> tally(name, Workloads.mesh(name), still, all));
    return 0;
  }

  private void tally(String name, TriangleMesh mesh, QuaternionRotation pose, List<Part> all) {
    MeshSurface surface = MeshSurface.of(rotated(mesh, pose));
    var random = new Random(1);
    var exact = new DoubleSummaryStatistics();
    var moved = new DoubleSummaryStatistics();
    for (Part part : all) {
      List<MeshPoint> clicks = part.clicks.stream().map(pose).map(surface.mesh()::nearest).toList();
      exact.accept(miss(surface, clicks, part, pose));
      for (int trial = 0; trial < trials; trial++) {
        List<MeshPoint> careless = new ArrayList<>();
        for (MeshPoint click : clicks) {
          var slip = PolarCoordinates.toCartesian(off, 2 * Math.PI * random.nextDouble());
          careless.add(surface.exp(click, slip).path().end());
        }
        moved.accept(miss(surface, careless, part, pose));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %.3f | %.3f | %.3f | %.3f |%n",
        name,
        mesh.faceCount(),
        exact.getAverage(),
        exact.getMax(),
        moved.getAverage(),
        moved.getMax());
  }

  /** Returns the mean distance from the curve to the marked border. */
  private static double miss(
      MeshSurface surface, List<MeshPoint> clicks, Part part, QuaternionRotation pose) {
    Curve<MeshPoint> curve =
        Curves.on(surface).through(clicks).closed().follow(EdgeKind.VALLEY).build();
    return curve.resample(SAMPLES).stream()
        .map(place -> pose.inverse().apply(place.position()))
        .mapToDouble(
            at ->
                part.border.stream()
                    .mapToDouble(edge -> Segments.distance(at, edge.from, edge.to))
                    .min()
                    .orElseThrow())
        .average()
        .orElseThrow();
  }

  private static Part read(TriangleMesh mesh, JsonNode part) {
    var faces = new BitSet();
    part.get("faces").forEach(face -> faces.set(face.asInt()));
    List<Segment> border = new ArrayList<>();
    for (int face : faces.stream().toArray()) {
      for (int side = 0; side < 3; side++) {
        if (mesh.adjacency().faceAcross(face, side).stream().noneMatch(faces::get)) {
          Vector3D from = mesh.vertex(mesh.corner(face, side));
          border.add(new Segment(from, mesh.vertex(mesh.corner(face, (side + 1) % 3))));
        }
      }
    }
    Canvas<MeshPoint> canvas = Canvas.of(mesh);
    List<Vector3D> clicks = new ArrayList<>();
    part.get("rim").forEach(click -> clicks.add(mesh.position(canvas.parse(click.asText()))));
    return new Part(clicks, border);
  }

  private static TriangleMesh rotated(TriangleMesh mesh, QuaternionRotation pose) {
    double[] positions = new double[3 * mesh.vertexCount()];
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      System.arraycopy(pose.apply(mesh.vertex(vertex)).toArray(), 0, positions, 3 * vertex, 3);
    }
    return TriangleMesh.of(
        positions,
        IntStream.range(0, 3 * mesh.faceCount()).map(i -> mesh.corner(i / 3, i % 3)).toArray());
  }
}
