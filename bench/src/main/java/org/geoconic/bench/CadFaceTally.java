package org.geoconic.bench;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.PolarCoordinates;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.Adjacency;
import org.geoconic.mesh.MeshEdge;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Cut;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.curve.EdgeKind;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Whether a curve that follows creases cuts out the faces of a CAD part to the triangle. */
@Command(
    name = "bench/run CadFaceTally",
    mixinStandardHelpOptions = true,
    description = "Clicks near the corners of each face that steep edges enclose, and cuts it out.")
public final class CadFaceTally implements Callable<Integer> {
  @Parameters(paramLabel = "MESH", description = "Such as fandisk, or a file.")
  private String name = "";

  @Option(names = "--angle", split = ",", description = "Degrees from which an edge is steep.")
  private List<Double> angles = List.of(30.0);

  @Option(
      names = "--off",
      split = ",",
      description = "A click's error, as a share of the diagonal.")
  private List<Double> errors = List.of(0.005, 0.01, 0.02);

  @Option(names = "--trials", description = "How many sets of clicks for each face.")
  private int trials = 10;

  public static void main(String[] args) {
    System.exit(new CommandLine(new CadFaceTally()).execute(args));
  }

  @Override
  public Integer call() {
    MeshSurface surface = MeshSurface.of(Workloads.mesh(name));
    System.out.println("| Steep from | Faces | Click error | Exact |\n|--:|--:|--:|--:|");
    for (double angle : angles) {
      List<Face> faces = faces(surface.mesh(), Math.toRadians(angle));
      for (double error : errors) {
        var random = new Random(1);
        int exact = 0;
        for (Face face : faces) {
          long good =
              IntStream.range(0, trials)
                  .filter(i -> comesOut(surface, face, error, random))
                  .count();
          exact += (int) good;
          if (good < trials) {
            System.err.printf("%s of %s on the face with corners %s%n", good, trials, face.corners);
          }
        }
        System.out.printf(
            "| %s | %s | %s | %s of %s |%n",
            angle, faces.size(), error, exact, trials * faces.size());
      }
    }
    return 0;
  }

  private record Face(BitSet triangles, List<Integer> corners) {}

  private static boolean comesOut(MeshSurface surface, Face face, double error, Random random) {
    TriangleMesh mesh = surface.mesh();
    List<MeshPoint> clicks = new ArrayList<>();
    for (int corner : face.corners) {
      double reach = error * mesh.bounds().getDiagonal().norm();
      var slip = PolarCoordinates.toCartesian(reach, 2 * Math.PI * random.nextDouble());
      clicks.add(surface.exp(mesh.pointAt(corner), slip).path().end());
    }
    Curve<MeshPoint> curve =
        Curves.on(surface).through(clicks).closed().follow(EdgeKind.CREASE).build();
    Cut cut = Cut.along(mesh, List.of(curve.polyline()));
    int[] labels = cut.labels();
    int region = labels[face.triangles.nextSetBit(0)];
    return cut.regionCount() == mesh.componentCount() + 1
        && cut.faceCount(region) == face.triangles.cardinality()
        && IntStream.range(0, labels.length)
            .allMatch(f -> (labels[f] == region) == face.triangles.get(f));
  }

  /** Returns the faces that have one border, with three corners or more. */
  private static List<Face> faces(TriangleMesh mesh, double steep) {
    Adjacency adjacency = mesh.adjacency();
    int[] steepEdges = new int[mesh.vertexCount()];
    for (MeshEdge edge : adjacency.edges()) {
      int count = isSteep(mesh, edge.face(), edge.side(), steep) ? 1 : 0;
      steepEdges[adjacency.from(edge)] += count;
      steepEdges[adjacency.to(edge)] += count;
    }
    List<Face> faces = new ArrayList<>();
    var seen = new BitSet();
    for (int seed = 0; seed < mesh.faceCount(); seed = seen.nextClearBit(seed)) {
      BitSet triangles = flood(mesh, seed, steep);
      seen.or(triangles);
      List<Integer> loop = border(adjacency, triangles);
      int n = loop.size();
      List<Integer> corners = new ArrayList<>();
      for (int i = 0; i < n; i++) {
        Vector3D at = mesh.vertex(loop.get(i));
        Vector3D in = mesh.vertex(loop.get((i + n - 1) % n)).vectorTo(at);
        Vector3D out = at.vectorTo(mesh.vertex(loop.get((i + 1) % n)));
        if (steepEdges[loop.get(i)] > 2 || in.angle(out) > steep) {
          corners.add(loop.get(i));
        }
      }
      if (corners.size() >= 3) {
        faces.add(new Face(triangles, corners));
      }
    }
    return faces;
  }

  private static BitSet flood(TriangleMesh mesh, int seed, double steep) {
    var triangles = new BitSet();
    triangles.set(seed);
    List<Integer> queue = new ArrayList<>(List.of(seed));
    for (int i = 0; i < queue.size(); i++) {
      for (int side = 0; side < 3; side++) {
        int across = mesh.adjacency().faceAcross(queue.get(i), side).orElse(seed);
        if (!triangles.get(across) && !isSteep(mesh, queue.get(i), side, steep)) {
          triangles.set(across);
          queue.add(across);
        }
      }
    }
    return triangles;
  }

  /** Returns the vertices round some triangles, or none unless they make one simple loop. */
  private static List<Integer> border(Adjacency adjacency, BitSet triangles) {
    Map<Integer, Integer> next = new HashMap<>();
    int edges = 0;
    for (int face : triangles.stream().toArray()) {
      for (int side = 0; side < 3; side++) {
        if (!triangles.get(adjacency.faceAcross(face, side).orElse(face))) {
          var edge = new MeshEdge(face, side);
          next.put(adjacency.from(edge), adjacency.to(edge));
          edges++;
        }
      }
    }
    List<Integer> loop = new ArrayList<>();
    Integer at = next.keySet().stream().min(Integer::compare).orElse(null);
    for (; at != null && next.containsKey(at); at = next.remove(at)) {
      loop.add(at);
    }
    return loop.size() == edges ? loop : List.of();
  }

  private static boolean isSteep(TriangleMesh mesh, int face, int side, double steep) {
    int across = mesh.adjacency().faceAcross(face, side).orElse(face);
    return mesh.normal(face).dot(mesh.normal(across)) < Math.cos(steep);
  }
}
