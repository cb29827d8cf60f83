package org.geoconic.mesh.cut.internal.tidy;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.cut.internal.Tolerance;
import org.geoconic.mesh.cut.internal.split.Partition;
import org.geoconic.mesh.cut.internal.split.Refinement;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;

/**
 * Copies the faces beside a cut into a form that can be edited: the source's triangles that the cut
 * touched, a ring round those, and a frozen ring that joins them to the rest.
 */
final class Band {
  /** A curve that turns by more than this at a point has a corner there. */
  private static final double CORNER = Math.toRadians(20);

  /** Moving the border changes no region's area by more than this share. */
  private static final double AREA_SHARE = 0.005;

  /** Snapping alone can bend an edge that is only this many tolerances long. */
  private static final double SHAKY = 4;

  private final Refinement mesh;
  private final Partition regions;
  private final Tolerance tolerance;
  private final Features features;
  private final Map<Integer, BandVertex> atCorner = new HashMap<>();
  private final List<BandVertex> vertices = new ArrayList<>();

  private Band(Refinement mesh, Partition regions, Tolerance tolerance, Features features) {
    this.mesh = mesh;
    this.regions = regions;
    this.tolerance = tolerance;
    this.features = features;
  }

  /**
   * Returns the band's faces.
   *
   * @param spared faces that must stay as they are
   */
  static List<BandFace> of(
      Refinement mesh, Partition regions, Tolerance tolerance, Features features, BitSet spared) {
    return new Band(mesh, regions, tolerance, features).copy(spared);
  }

  private List<BandFace> copy(BitSet spared) {
    var cut = new BitSet();
    for (int h : mesh.curves().keySet()) {
      Stream.of(h, Topology.next(h))
          .forEach(end -> vertex(end).corners.forEach(g -> cut.set(g / 3)));
    }
    BitSet editable = withRing(cut);
    BitSet all = withRing(editable);
    List<BandFace> faces = all.stream().mapToObj(this::face).toList();
    Set<BandVertex> singular = singular();
    for (BandFace face : faces) {
      face.alongCut = cut.get(face.untidied);
      face.frozen =
          !editable.get(face.untidied)
              || regions.isOmitted(face.untidied)
              || spared.get(face.untidied)
              || face.vertices.stream().anyMatch(singular::contains);
    }
    List<Guide> guides =
        all.stream()
            .flatMap(face -> IntStream.range(3 * face, 3 * face + 3))
            .filter(h -> mesh.twin(h) < h || !all.get(mesh.twin(h) / 3))
            .boxed()
            .flatMap(this::guides)
            .toList();
    new Change(List.of(), faces, List.of(), guides).apply();
    for (BandVertex vertex : vertices) {
      vertex.onFeature = !vertex.features().isEmpty();
      vertex.pinned = mustStay(vertex);
    }
    return faces;
  }

  private BitSet withRing(BitSet faces) {
    var wider = (BitSet) faces.clone();
    faces.stream()
        .flatMap(face -> IntStream.range(3 * face, 3 * face + 3))
        .mapToObj(this::vertex)
        .distinct()
        .forEachOrdered(vertex -> vertex.corners.forEach(h -> wider.set(h / 3)));
    return wider;
  }

  private BandFace face(int face) {
    Cancellation.check(face);
    List<BandVertex> three = List.of(vertex(3 * face), vertex(3 * face + 1), vertex(3 * face + 2));
    return new BandFace(three, regions.of(face), mesh.parent(face), face);
  }

  private BandVertex vertex(int corner) {
    BandVertex known = atCorner.get(corner);
    if (known != null) {
      return known;
    }
    var vertex = new BandVertex(mesh.tail(corner), origin(corner), mesh.fan(corner));
    vertex.ofSource = mesh.vertex(corner) < mesh.source().vertexCount();
    vertex.corners.forEach(h -> atCorner.put(h, vertex));
    vertices.add(vertex);
    return vertex;
  }

  private MeshPoint origin(int corner) {
    return mesh.corner(corner / 3, corner % 3);
  }

  /** Returns the vertices where another sheet or a duplicate face meets this one, or it itself. */
  private Set<BandVertex> singular() {
    var uses = new HashMap<Vector3D, Integer>();
    vertices.forEach(vertex -> uses.put(Span.site(vertex.position), 0));
    BitSet marked = Span.verticesAt(uses.keySet(), mesh.vertexCount(), mesh::position);
    for (int h = 0; h < 3 * mesh.faceCount(); h++) {
      if (marked.get(mesh.vertex(h))) {
        uses.merge(Span.site(mesh.tail(h)), 1, Integer::sum);
      }
    }
    return vertices.stream()
        .filter(
            vertex ->
                vertex.corners.size() != uses.getOrDefault(Span.site(vertex.position), 0)
                    || vertex.corners.size()
                        != vertex.corners.stream()
                            .map(h -> mesh.tail(Topology.next(h)))
                            .distinct()
                            .count())
        .collect(Collectors.toSet());
  }

  private Stream<Guide> guides(int h) {
    int twin = mesh.twin(h);
    int parent = mesh.parent(h / 3);
    var guides = Stream.<Guide>builder();
    if (regions.walls().get(h)) {
      guides.add(
          guide(h, Guide.Kind.CURVE, mesh.curvesAlong(h), Math.min(slack(h / 3), slack(twin / 3))));
    }
    if (twin == NONE || features.isBetween(parent, mesh.parent(twin / 3))) {
      Guide.Kind kind =
          twin == NONE ? Guide.Kind.BORDER : isSeam(h) ? Guide.Kind.SEAM : Guide.Kind.MARK;
      guides.add(guide(h, kind, Set.of(), tolerance.in(parent) / 2));
    }
    return guides.build();
  }

  private Guide guide(int h, Guide.Kind kind, Set<Integer> curves, double slack) {
    BandVertex from = vertex(h);
    BandVertex to = vertex(Topology.next(h));
    return new Guide(from, to, kind, curves, List.of(from.position, to.position), slack);
  }

  private boolean isSeam(int h) {
    int twin = mesh.twin(h);
    return mesh.vertex(h) != mesh.vertex(Topology.next(twin))
        || mesh.vertex(twin) != mesh.vertex(Topology.next(h));
  }

  private double slack(int face) {
    Partition.Measures region = regions.measures(regions.of(face));
    // Half, because the new border may pass over smaller triangles than the curve did.
    double leeway = tolerance.leeway(mesh.parent(face)) / 2;
    return region.newBorder() == 0
        ? leeway
        : Math.min(leeway, AREA_SHARE * region.area() / region.newBorder());
  }

  private boolean mustStay(BandVertex vertex) {
    List<Guide> curves = vertex.curves();
    List<Guide> lines = vertex.features();
    boolean plainFeature =
        lines.isEmpty() || (lines.size() == 2 && lines.get(0).kind() == lines.get(1).kind());
    boolean plainCurve =
        curves.isEmpty()
            || (curves.size() == 2
                && curves.get(0).curves().equals(curves.get(1).curves())
                && lines.stream().noneMatch(line -> line.kind() == Guide.Kind.BORDER)
                && !isCorner(vertex));
    return !plainFeature
        || !plainCurve
        || vertex.faces.size() < vertex.corners.size()
        || vertex.faces.stream().anyMatch(face -> face.frozen)
        || (vertex.ofSource
            && features.hasOwnLabel(
                mesh.vertex(vertex.corners.get(0)),
                vertex.corners.stream().map(this::origin).toList()));
  }

  /** Compares the angles on the curve's two sides, so a bend of the surface is no corner. */
  private boolean isCorner(BandVertex vertex) {
    double difference = 0;
    int side = 1;
    for (int h : vertex.corners) {
      if (regions.walls().get(h)) {
        side = -side;
        if (mesh.length(h) < SHAKY * tolerance.in(mesh.parent(h / 3))) {
          return false;
        }
      }
      Vector3D u = vertex.position.vectorTo(mesh.tail(Topology.next(h)));
      Vector3D v = vertex.position.vectorTo(mesh.tail(Topology.previous(h)));
      difference += side * StrictMath.atan2(u.cross(v).norm(), u.dot(v));
    }
    return Math.abs(difference) / 2 > CORNER;
  }
}
