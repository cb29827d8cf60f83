package org.geoconic.mesh.internal.carry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Topology;

/**
 * A mesh with vertices and faces added after its own, which keep their numbers. Each new vertex has
 * a <em>model</em>: a corner of the source, named by its halfedge, whose data it copies.
 */
public final class Additions implements SourceMap {
  /** What the new faces are. */
  public enum Kind {
    PATCHES,

    /** The rest of a shell that lies behind the source. */
    BACKING,

    /** The rest of a shell that lies in front of the source, whose faces must turn over. */
    COATING
  }

  private final TriangleMesh source;
  private final Topology topology;
  private final Kind kind;
  private final List<Vector3D> points = new ArrayList<>();
  private final IntList vertexModels = new IntList();
  private final IntList faceModels = new IntList();
  private final IntList corners = new IntList();
  private final List<Consumer<double[]>> interpolations = new ArrayList<>();

  public Additions(TriangleMesh source, Kind kind) {
    this.source = source;
    this.topology = Topology.of(source);
    this.kind = kind;
  }

  /** Returns the new vertex's number. */
  public int addVertex(Vector3D position, int model) {
    points.add(position);
    vertexModels.add(model);
    return source.vertexCount() + points.size() - 1;
  }

  public void addFace(int a, int b, int c, int model) {
    corners.add(a);
    corners.add(b);
    corners.add(c);
    faceModels.add(model);
  }

  /** Adds a step that gives new vertices better numbers than those of their models. */
  public void addInterpolation(Consumer<double[]> interpolation) {
    interpolations.add(interpolation);
  }

  /** Builds the mesh, with all that the source holds and a record that leads to its original. */
  public TriangleMesh build(Repair repair) {
    double[] positions = new double[3 * (source.vertexCount() + points.size())];
    for (int v = 0; v < positions.length / 3; v++) {
      Vector3D p = v < source.vertexCount() ? source.vertex(v) : points.get(newVertex(v));
      System.arraycopy(p.toArray(), 0, positions, 3 * v, 3);
    }
    int own = 3 * source.faceCount();
    int[] all = new int[own + corners.size()];
    Arrays.setAll(all, i -> i < own ? topology.vertex(halfedge(i)) : corners.get(i - own));
    MeshBuilder builder = new Inheritance(this, positions, all).withDataAndLooks();
    if (source.repairs().isEmpty()) {
      // Any seam was in the source, where it was no fault.
      builder.expectSeams();
    }
    TriangleMesh built = builder.repair(repair).build();
    return built.withProvenance(
        FaceOrigins.chain(FaceOrigins.of(this, built), source.provenance()));
  }

  @Override
  public TriangleMesh source() {
    return source;
  }

  @Override
  public boolean isCap(int face) {
    return face >= source.faceCount();
  }

  @Override
  public boolean isPatch(int face) {
    return kind == Kind.PATCHES && isCap(face);
  }

  @Override
  public boolean isTurnedOver() {
    return kind == Kind.COATING;
  }

  @Override
  public boolean isWhole(int face) {
    return !isCap(face) && !isTurnedOver();
  }

  @Override
  public int sourceTriangle(int face) {
    return isCap(face) ? faceModels.get(face - source.faceCount()) / 3 : face;
  }

  @Override
  public MeshPoint cornerOrigin(int face, int corner) {
    return MeshPoints.atTail(
        isCap(face) ? faceModels.get(face - source.faceCount()) : halfedge(3 * face + corner));
  }

  @Override
  public int sourceVertex(int vertex) {
    return newVertex(vertex) < 0 ? vertex : topology.vertex(vertexModels.get(newVertex(vertex)));
  }

  @Override
  public MeshPoint vertexOrigin(int vertex) {
    return source.pointAt(sourceVertex(vertex));
  }

  @Override
  public void interpolateInCaps(double[] values) {
    interpolations.forEach(interpolation -> interpolation.accept(values));
  }

  private int newVertex(int vertex) {
    return vertex - source.vertexCount();
  }

  /** Returns the source's corner that is corner i % 3 of face i / 3 of the new mesh. */
  private int halfedge(int i) {
    return isTurnedOver() ? i - i % 3 + (3 - i % 3) % 3 : i;
  }
}
