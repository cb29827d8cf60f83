package org.geoconic.mesh.cut.internal.tidy;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.internal.split.Partition;
import org.geoconic.mesh.cut.internal.split.Refinement;
import org.geoconic.mesh.internal.Cancellation;

/**
 * A refinement with its band put back. New faces take the numbers of those that went. If some are
 * left over, later faces close up in order, which decides between duplicates. A source vertex that
 * went keeps its number, unused.
 */
final class TidiedMesh implements Refinement {
  /** A vertex that tidying made, as the faces between some of the source's vertices see it. */
  private record Sided(BandVertex vertex, Set<Integer> between) {}

  private record Arrow(BandVertex from, BandVertex to) {}

  /** A face that tidying made. */
  private record Fresh(int parent, List<MeshPoint> origins, List<Integer> under) {}

  /** A smaller weight is rounding error on a seam's point. */
  private static final double ON_SEAM = 1e-9;

  private final Refinement before;

  /** For each face, its number before, or NONE. */
  private final int[] formerly;

  /** For each face from before that is kept, its number now. */
  private final int[] renumbered;

  private final int[] vertices;
  private final int[] twins;
  private final int[] regions;
  private final BitSet gone = new BitSet();
  private final Map<Integer, Fresh> fresh = new HashMap<>();
  private final Map<Integer, Set<Integer>> curves = new HashMap<>();
  private final List<Vector3D> newPositions = new ArrayList<>();
  private final List<MeshPoint> newOrigins = new ArrayList<>();

  TidiedMesh(
      Refinement before,
      Partition partition,
      Ground ground,
      List<BandFace> old,
      List<BandFace> band) {
    this.before = before;
    old.stream().filter(face -> !face.present).forEach(face -> gone.set(face.untidied));
    int count = before.faceCount() - old.size() + band.size();
    this.formerly = new int[count];
    this.vertices = new int[3 * count];
    this.twins = new int[3 * count];
    this.regions = new int[count];
    this.renumbered = new int[before.faceCount()];
    numberKeptFaces();
    var free = IntStream.range(0, count).filter(face -> formerly[face] == NONE).iterator();
    var kept = new HashMap<Integer, Integer>();
    copyKeptFaces(partition, kept);
    var made = new HashMap<Sided, Integer>();
    var halfedges = new HashMap<Arrow, Integer>();
    for (BandFace face : band) {
      int number = face.untidied == NONE ? free.nextInt() : renumbered[face.untidied];
      if (face.untidied == NONE) {
        Cancellation.check();
        fresh.put(number, new Fresh(face.parent, face.origins, ground.under(face)));
        regions[number] = face.region;
        for (int k = 0; k < 3; k++) {
          vertices[3 * number + k] = number(face.vertex(k), face.origins.get(k), kept, made);
          twins[3 * number + k] = NONE;
        }
      }
      for (int k = 0; k < 3; k++) {
        halfedges.put(new Arrow(face.vertex(k), face.vertex(k + 1)), 3 * number + k);
      }
    }
    halfedges.forEach((arrow, h) -> join(arrow, h, halfedges));
  }

  /** Returns the same regions under the same numbers, measured on this mesh. */
  Partition carry(Partition partition) {
    return partition.remeshed(this, regions, gone.stream(), freshFaces().stream());
  }

  BitSet freshFaces() {
    var faces = new BitSet();
    fresh.keySet().forEach(faces::set);
    return faces;
  }

  @Override
  public TriangleMesh source() {
    return before.source();
  }

  @Override
  public int faceCount() {
    return formerly.length;
  }

  @Override
  public int vertexCount() {
    return source().vertexCount() + newPositions.size();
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
  public Vector3D position(int vertex) {
    int added = vertex - source().vertexCount();
    return added < 0 ? before.position(vertex) : newPositions.get(added);
  }

  @Override
  public Map<Integer, Set<Integer>> curves() {
    return curves;
  }

  @Override
  public int parent(int face) {
    return formerly[face] == NONE ? fresh(face).parent : before.parent(formerly[face]);
  }

  @Override
  public boolean isPatched(int face) {
    return formerly[face] == NONE || before.isPatched(formerly[face]);
  }

  @Override
  public MeshPoint corner(int face, int corner) {
    return formerly[face] == NONE
        ? fresh(face).origins.get(corner)
        : before.corner(formerly[face], corner);
  }

  @Override
  public List<MeshPoint> newOrigins() {
    return newOrigins;
  }

  @Override
  public List<Integer> straddled(int face) {
    return formerly[face] == NONE ? fresh(face).under : List.of();
  }

  private Fresh fresh(int face) {
    return Objects.requireNonNull(fresh.get(face));
  }

  private void numberKeptFaces() {
    Arrays.fill(formerly, NONE);
    int unplaced = faceCount() - before.faceCount() + gone.cardinality();
    int next = 0;
    for (int face = 0; face < before.faceCount(); face++) {
      if (!gone.get(face)) {
        renumbered[face] = next;
        formerly[next++] = face;
      } else if (unplaced > 0) {
        unplaced--;
        next++;
      }
    }
  }

  private void copyKeptFaces(Partition partition, Map<Integer, Integer> kept) {
    for (int face = 0; face < faceCount(); face++) {
      for (int k = 0; k < 3 && formerly[face] != NONE; k++) {
        int twin = before.twin(3 * formerly[face] + k);
        regions[face] = partition.of(formerly[face]);
        vertices[3 * face + k] = keep(before.vertex(3 * formerly[face] + k), kept);
        twins[3 * face + k] =
            twin == NONE || gone.get(twin / 3) ? NONE : 3 * renumbered[twin / 3] + twin % 3;
      }
    }
  }

  private int keep(int vertex, Map<Integer, Integer> kept) {
    int added = vertex - source().vertexCount();
    return added < 0
        ? vertex
        : kept.computeIfAbsent(
            vertex, v -> add(before.position(v), before.newOrigins().get(added)));
  }

  /** A vertex on a seam has a number for each side, which the corner's origin tells apart. */
  private int number(
      BandVertex vertex, MeshPoint origin, Map<Integer, Integer> kept, Map<Sided, Integer> made) {
    boolean onSeam = vertex.guides.stream().anyMatch(guide -> guide.kind() == Guide.Kind.SEAM);
    Set<Integer> side = onSeam ? between(origin) : Set.of();
    if (vertex.corners.isEmpty()) {
      return made.computeIfAbsent(new Sided(vertex, side), s -> add(vertex.position, origin));
    }
    int corner =
        vertex.corners.stream()
            .filter(h -> !onSeam || side.containsAll(between(before.corner(h / 3, h % 3))))
            .findFirst()
            .orElse(vertex.corners.get(0));
    return keep(before.vertex(corner), kept);
  }

  private Set<Integer> between(MeshPoint point) {
    return IntStream.range(0, 3)
        .filter(k -> point.weight(k) > ON_SEAM)
        .mapToObj(k -> source().corner(point.face(), k))
        .collect(Collectors.toSet());
  }

  private int add(Vector3D position, MeshPoint origin) {
    newPositions.add(position);
    newOrigins.add(origin);
    return vertexCount() - 1;
  }

  private void join(Arrow arrow, int h, Map<Arrow, Integer> halfedges) {
    int twin = halfedges.getOrDefault(new Arrow(arrow.to, arrow.from), NONE);
    if (formerly[h / 3] == NONE && twin != NONE) {
      twins[h] = twin;
      twins[twin] = h;
    }
    arrow.from.guidesTo(arrow.to).stream()
        .filter(Guide::isCurve)
        .forEach(guide -> curves.put(h, guide.curves()));
  }
}
