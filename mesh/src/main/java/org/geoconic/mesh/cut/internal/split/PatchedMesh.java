package org.geoconic.mesh.cut.internal.split;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.internal.FaceSegment;
import org.geoconic.mesh.cut.internal.Tolerance;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.lattice.Edge;
import org.geoconic.mesh.internal.lattice.LatticeNode;
import org.geoconic.mesh.internal.lattice.Triangulation.Triangle;

/**
 * A mesh with patches in place of some faces, in {@link Topology}'s halfedge numbering. Vertices
 * and untouched faces keep their numbers; a patch's first triangle takes its face's, and all else
 * is appended.
 */
public final class PatchedMesh implements Refinement {
  /** A triangle of a patch: the face that it is part of, and its corners there. */
  private record Shard(int parent, List<LatticeNode> corners) {}

  /** Faces share a new vertex just where they share the old vertices that it lies between. */
  private record NewVertex(List<Integer> between, Vector3D position) {}

  /** The place on an old halfedge where a new one starts. */
  private record Start(int halfedge, long along) {}

  private final TriangleMesh source;
  private final Topology topology;
  private final int[] vertices;
  private final int[] twins;
  private final BitSet patched = new BitSet();
  private final Map<Integer, Shard> shards = new HashMap<>();
  private final Map<Integer, int[]> children = new HashMap<>();
  private final Map<NewVertex, Integer> newVertices = new HashMap<>();
  private final List<Vector3D> newPositions = new ArrayList<>();
  private final List<MeshPoint> newOrigins = new ArrayList<>();
  private final Map<Integer, Set<Integer>> curves = new HashMap<>();

  private PatchedMesh(TriangleMesh source, SortedMap<Integer, Patch> patches) {
    this.source = source;
    this.topology = Topology.of(source);
    int added = patches.values().stream().mapToInt(patch -> patch.triangles().size() - 1).sum();
    this.vertices = new int[3 * (source.faceCount() + added)];
    this.twins = new int[vertices.length];
    for (int h = 0; h < 3 * source.faceCount(); h++) {
      vertices[h] = topology.vertex(h);
      twins[h] = topology.twin(h);
    }
    int free = source.faceCount();
    for (var entry : patches.entrySet()) {
      int[] faces = new int[entry.getValue().triangles().size()];
      faces[0] = entry.getKey();
      for (int i = 1; i < faces.length; i++) {
        faces[i] = free++;
      }
      lay(entry.getKey(), entry.getValue(), faces);
    }
    joinPatches();
  }

  /**
   * Puts polylines into a mesh. A slit opens at its inner vertices, so one that is a single edge
   * gets a point in the middle.
   */
  public static PatchedMesh along(
      TriangleMesh source, Tolerance tolerance, List<List<MeshPoint>> polylines) {
    var refinement = new PatchedMesh(source, Patches.of(source, tolerance, polylines));
    var more = new ArrayList<>(polylines);
    refinement.middlesOfLoneCuts().forEach(middle -> more.add(List.of(middle, middle)));
    return more.size() == polylines.size()
        ? refinement
        : new PatchedMesh(source, Patches.of(source, tolerance, more));
  }

  @Override
  public TriangleMesh source() {
    return source;
  }

  @Override
  public int faceCount() {
    return vertices.length / 3;
  }

  @Override
  public int vertexCount() {
    return source.vertexCount() + newPositions.size();
  }

  @Override
  public int vertex(int halfedge) {
    return vertices[halfedge];
  }

  @Override
  public int twin(int halfedge) {
    return twins[halfedge];
  }

  @Override
  public Map<Integer, Set<Integer>> curves() {
    return curves;
  }

  @Override
  public int parent(int face) {
    return face < source.faceCount() ? face : shard(face).parent;
  }

  @Override
  public boolean isPatched(int face) {
    return patched.get(face);
  }

  @Override
  public MeshPoint corner(int face, int corner) {
    return patched.get(face)
        ? shard(face).corners.get(corner).on(parent(face))
        : MeshPoints.atTail(3 * face + corner);
  }

  @Override
  public List<MeshPoint> newOrigins() {
    return newOrigins;
  }

  @Override
  public Vector3D position(int vertex) {
    return vertex < source.vertexCount()
        ? topology.position(vertex)
        : newPositions.get(vertex - source.vertexCount());
  }

  @Override
  public double area(int face) {
    return patched.get(face)
        ? Refinement.super.area(face)
        : Math.sqrt(topology.areaVector(face).normSq());
  }

  /** Returns the face that a point of the source lies in. */
  public int locate(MeshPoint point) {
    LatticeNode node = LatticeNode.of(point);
    int best = point.face();
    double deepest = Double.NEGATIVE_INFINITY;
    for (int face : children.getOrDefault(point.face(), new int[0])) {
      List<LatticeNode> corners = shard(face).corners;
      double depth = Double.POSITIVE_INFINITY;
      for (int k = 0; k < 3; k++) {
        depth = Math.min(depth, LatticeNode.area(corners.get(k), corners.get((k + 1) % 3), node));
      }
      if (depth > deepest) {
        deepest = depth;
        best = face;
      }
    }
    return best;
  }

  /** Returns the middle of each edge along a curve that meets no border and no other such edge. */
  private List<MeshPoint> middlesOfLoneCuts() {
    return curves.keySet().stream()
        .filter(h -> twins[h] != NONE && isOnlyCutAtTail(h) && isOnlyCutAtTail(twins[h]))
        .map(h -> new FaceSegment(corner(h / 3, h % 3), corner(h / 3, (h + 1) % 3)).at(0.5))
        .toList();
  }

  private boolean isOnlyCutAtTail(int halfedge) {
    return fan(halfedge).stream()
        .filter(h -> h != halfedge)
        .noneMatch(h -> twins[h] == NONE || curves.containsKey(h) || curves.containsKey(twins[h]));
  }

  private Shard shard(int face) {
    return Objects.requireNonNull(shards.get(face));
  }

  private void lay(int parent, Patch patch, int[] faces) {
    int[] numbers = new int[patch.nodes().size()];
    Arrays.setAll(numbers, i -> number(parent, patch.nodes().get(i), patch.positions().get(i)));
    var halfedges = new HashMap<Edge, Integer>();
    for (int i = 0; i < faces.length; i++) {
      Triangle triangle = patch.triangles().get(i);
      var corners = IntStream.range(0, 3).map(triangle::corner).mapToObj(patch.nodes()::get);
      shards.put(faces[i], new Shard(parent, corners.toList()));
      patched.set(faces[i]);
      for (int k = 0; k < 3; k++) {
        int h = 3 * faces[i] + k;
        Edge side = triangle.side(k);
        vertices[h] = numbers[side.from()];
        halfedges.put(side, h);
        link(h, topology.isIgnored(parent) ? NONE : halfedges.getOrDefault(side.reversed(), NONE));
        Set<Integer> along = patch.cuts().get(Edge.between(side.from(), side.to()));
        if (along != null) {
          curves.put(h, along);
        }
      }
    }
    children.put(parent, faces);
  }

  private int number(int face, LatticeNode node, Vector3D position) {
    List<Integer> between =
        IntStream.range(0, 3)
            .filter(k -> node.weight(k) != 0)
            .mapToObj(k -> topology.vertex(3 * face + k))
            .sorted()
            .toList();
    if (between.size() == 1) {
      return between.get(0);
    }
    return newVertices.computeIfAbsent(
        new NewVertex(between, position),
        fresh -> {
          newPositions.add(position);
          newOrigins.add(node.on(face));
          return vertexCount() - 1;
        });
  }

  /**
   * Joins the parts of each old halfedge to those of its twin, which is split at the same places.
   */
  private void joinPatches() {
    var starts = new HashMap<Start, Integer>();
    var twinStarts = new HashMap<Integer, Start>();
    shards.forEach(
        (face, shard) -> {
          for (int k = 0; k < 3; k++) {
            LatticeNode tail = shard.corners.get(k);
            LatticeNode head = shard.corners.get((k + 1) % 3);
            int side = tail.sideWith(head);
            int twin = side < 0 ? NONE : topology.twin(3 * shard.parent + side);
            if (twin != NONE) {
              starts.put(new Start(3 * shard.parent + side, tail.along(side)), 3 * face + k);
              twinStarts.put(3 * face + k, new Start(twin, LatticeNode.ONE - head.along(side)));
            }
          }
        });
    twinStarts.forEach((h, start) -> link(h, starts.getOrDefault(start, start.halfedge)));
  }

  private void link(int halfedge, int twin) {
    twins[halfedge] = twin;
    if (twin != NONE) {
      twins[twin] = halfedge;
    }
  }
}
