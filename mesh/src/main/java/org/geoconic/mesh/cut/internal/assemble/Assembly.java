package org.geoconic.mesh.cut.internal.assemble;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Provenance;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.internal.split.Refinement;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.carry.FaceOrigins;
import org.geoconic.mesh.internal.carry.Inheritance;
import org.geoconic.mesh.internal.carry.SourceMap;

/** Numbers a finished draft's vertices, says where each came from, and builds the mesh. */
public final class Assembly implements SourceMap {
  /**
   * A mesh that was built.
   *
   * @param step where its faces lie on the source, which may be a piece itself
   */
  public record Built(TriangleMesh mesh, Provenance step) {}

  /** A piece with under one vertex in this many searches for them, to cost only its own size. */
  private static final int SPARSE = 32;

  private final Draft draft;
  private final Refinement mesh;
  private final Repair repair;

  /** The draft's number for each vertex, in rising order. */
  private final int[] vertices;

  /** The number of each of the draft's vertices, from the lowest that is used; empty if few are. */
  private final int[] numbers;

  /** Keeps the vertices in order; the unused ones too if every number is to stay the same. */
  Assembly(Draft draft, Repair repair, boolean keepUnused) {
    this.draft = draft;
    this.mesh = draft.mesh();
    this.repair = repair;
    this.vertices = keepUnused ? IntStream.range(0, draft.vertexCount()).toArray() : used(draft);
    int range = vertices[vertices.length - 1] - vertices[0] + 1;
    this.numbers = new int[range / SPARSE > vertices.length ? 0 : range];
    for (int v = 0; v < vertices.length && numbers.length > 0; v++) {
      numbers[vertices[v] - vertices[0]] = v;
    }
  }

  /** Builds the mesh with all that the source holds. */
  public Built build() {
    return build(inheritance().withDataAndLooks());
  }

  /** Builds the mesh with a group, a material and a colour for each face, as its only looks. */
  public TriangleMesh painted(List<Material> looks, int[] ofFace) {
    return build(
            inheritance()
                .withData()
                .materials(looks, ofFace)
                .groups(looks.stream().map(Material::name).toList(), ofFace)
                .faceColors(Arrays.stream(ofFace).map(look -> looks.get(look).color()).toArray()))
        .mesh();
  }

  /** Returns the refinement's vertex that each vertex is or copies, or NONE inside a cap. */
  public int[] refinedVertices() {
    return Arrays.stream(vertices).map(draft::original).toArray();
  }

  @Override
  public TriangleMesh source() {
    return mesh.source();
  }

  @Override
  public boolean isCap(int face) {
    return draft.isCap(face);
  }

  @Override
  public boolean isWhole(int face) {
    return !isCap(face) && !mesh.isPatched(draft.model(face));
  }

  @Override
  public int sourceTriangle(int face) {
    return mesh.parent(draft.model(face));
  }

  @Override
  public List<Integer> straddled(int face) {
    return mesh.straddled(draft.model(face));
  }

  /** A cap has no place in the texture, so all of it shows the colour of one point of its rim. */
  @Override
  public MeshPoint cornerOrigin(int face, int corner) {
    return mesh.corner(draft.model(face), isCap(face) ? draft.capRim(face) % 3 : corner);
  }

  @Override
  public int sourceVertex(int vertex) {
    int model = draft.vertexModel(vertices[vertex]);
    return model < source().vertexCount() ? model : NONE;
  }

  @Override
  public MeshPoint vertexOrigin(int vertex) {
    return mesh.newOrigins().get(draft.vertexModel(vertices[vertex]) - source().vertexCount());
  }

  @Override
  public void interpolateInCaps(double[] values) {
    for (Draft.CapInterior cap : draft.capInteriors()) {
      double[] onRims = cap.rims().stream().mapToDouble(v -> values[number(v)]).toArray();
      // A gap in the data would spread over the whole cap, so the nearest values stay instead.
      if (Arrays.stream(onRims).allMatch(Double::isFinite)) {
        double[] inside = cap.interpolation().apply(onRims);
        for (int i = 0; i < inside.length; i++) {
          values[number(cap.inner().get(i))] = inside[i];
        }
      }
    }
  }

  /** A set of all vertices would cost a small piece the size of the whole mesh. */
  private static int[] used(Draft draft) {
    IntStream corners = IntStream.range(0, 3 * draft.faceCount()).map(draft::corner);
    return draft.faceCount() < draft.vertexCount() / (SPARSE * Long.SIZE)
        ? corners.sorted().distinct().toArray()
        : corners.collect(BitSet::new, BitSet::set, BitSet::or).stream().toArray();
  }

  private Inheritance inheritance() {
    double[] positions = new double[3 * vertices.length];
    for (int v = 0; v < vertices.length; v++) {
      Vector3D position = draft.position(vertices[v]);
      positions[3 * v] = position.getX();
      positions[3 * v + 1] = position.getY();
      positions[3 * v + 2] = position.getZ();
    }
    int[] corners = new int[3 * draft.faceCount()];
    Arrays.setAll(corners, i -> number(draft.corner(i)));
    return new Inheritance(this, positions, corners);
  }

  private Built build(MeshBuilder builder) {
    if (source().repairs().isEmpty()) {
      // Any seam was in the source, where it was no fault.
      builder.expectSeams();
    }
    Cancellation.check();
    TriangleMesh built = builder.repair(repair).build();
    Provenance step = FaceOrigins.of(this, built);
    return new Built(built.withProvenance(FaceOrigins.chain(step, source().provenance())), step);
  }

  private int number(int draftVertex) {
    return numbers.length == 0
        ? Arrays.binarySearch(vertices, draftVertex)
        : numbers[draftVertex - vertices[0]];
  }
}
