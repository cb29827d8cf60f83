package org.geoconic.mesh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.TopologyAdjacency;
import org.geoconic.mesh.internal.junction.SplitFaces;
import org.geoconic.mesh.internal.repair.Stitcher;
import org.geoconic.mesh.internal.search.Bvh;
import org.jspecify.annotations.Nullable;

/**
 * Triangles joined along their edges. Immutable, and safe to share between threads.
 *
 * <p>Any triangles are accepted: {@link Repair} joins them into oriented manifold sheets, while
 * vertices and triangles keep the numbers that they were given.
 */
public final class TriangleMesh {
  private final Topology topology;
  private final Adjacency adjacency;
  private final BitSet reversed;
  private final List<String> repairs;
  private final Attributes attributes;
  private final List<Channel> channels;
  private final Metadata metadata;
  private final Provenance provenance;
  private final Bounds3D bounds;
  private final Lazy<Bvh> bvh;
  private final @Nullable SplitFaces splits;

  TriangleMesh(
      Stitcher.Result stitched, Attributes attributes, List<Channel> channels, Metadata metadata) {
    this.topology = stitched.topology();
    this.adjacency = new TopologyAdjacency(topology);
    this.reversed = stitched.reversed();
    this.repairs = stitched.repairs();
    this.attributes = attributes;
    this.channels = channels;
    this.metadata = metadata;
    this.provenance = Provenance.ofOriginal(topology.faceCount());
    this.bounds = topology.bounds();
    this.bvh = new Lazy<>(() -> new Bvh(stitched.topology(), bounds()));
    this.splits = null;
  }

  private TriangleMesh(
      TriangleMesh shape, List<Channel> channels, Metadata metadata, Provenance provenance) {
    this(shape, channels, metadata, provenance, shape.repairs, shape.splits);
  }

  private TriangleMesh(
      TriangleMesh shape,
      List<Channel> channels,
      Metadata metadata,
      Provenance provenance,
      List<String> repairs,
      @Nullable SplitFaces splits) {
    this.topology = shape.topology;
    this.adjacency = shape.adjacency;
    this.reversed = shape.reversed;
    this.repairs = List.copyOf(repairs);
    this.attributes = shape.attributes;
    this.channels = List.copyOf(channels);
    this.metadata = Objects.requireNonNull(metadata);
    this.provenance = provenance;
    this.bounds = shape.bounds;
    this.bvh = shape.bvh;
    this.splits = splits;
  }

  /**
   * Makes a mesh with {@link Repair#STANDARD} and no attributes.
   *
   * @param positions x, y and z of each vertex
   * @param corners three vertex numbers for each triangle
   * @throws IllegalArgumentException as {@link MeshBuilder} describes
   */
  public static TriangleMesh of(double[] positions, int[] corners) {
    return builder(positions, corners).build();
  }

  /** Starts a mesh as {@link #of} does, to add attributes or choose the repair. */
  public static MeshBuilder builder(double[] positions, int[] corners) {
    return new MeshBuilder(positions, corners);
  }

  /** Returns the number of vertices, unused ones included. */
  public int vertexCount() {
    return topology.vertexCount();
  }

  /** Returns the number of triangles, collapsed and duplicate ones included. */
  public int faceCount() {
    return topology.faceCount();
  }

  /** Returns the position of a vertex. */
  public Vector3D vertex(int vertex) {
    return topology.position(Objects.checkIndex(vertex, vertexCount()));
  }

  /** Returns the vertex at corner 0, 1 or 2 of a triangle, in the repaired winding. */
  public int corner(int face, int corner) {
    return topology.vertex(3 * topology.checkFace(face) + Objects.checkIndex(corner, 3));
  }

  /** Tells whether repair swapped a triangle's corners 1 and 2 to make the winding consistent. */
  public boolean isReversed(int face) {
    return reversed.get(topology.checkFace(face));
  }

  /** Returns the edges, the borders, and which faces and vertices are neighbours. */
  public Adjacency adjacency() {
    return adjacency;
  }

  /** Returns the texture coordinates, colours and other data that the mesh carries. */
  public Attributes attributes() {
    return attributes;
  }

  /** Returns the channels, in the order that they were given. */
  public List<Channel> channels() {
    return channels;
  }

  /** Returns the channel with this domain and name, if there is one. */
  public Optional<Channel> channel(Channel.Domain domain, String name) {
    return channels.stream().filter(channel -> channel.is(domain, name)).findFirst();
  }

  /**
   * Returns this mesh with one more channel, or with it in place of the one of the same domain and
   * name. The two meshes share all else, so the cost does not depend on their size.
   *
   * @throws IllegalArgumentException if the channel does not have a value for each element
   */
  public TriangleMesh withChannel(Channel channel) {
    channel.checkFits(vertexCount(), faceCount());
    var all = new ArrayList<>(channels);
    all.replaceAll(old -> old.is(channel.domain(), channel.name()) ? channel : old);
    if (channel(channel.domain(), channel.name()).isEmpty()) {
      all.add(channel);
    }
    return new TriangleMesh(this, all, metadata, provenance);
  }

  /** Returns this mesh without the channel of this domain and name, which it need not have. */
  public TriangleMesh withoutChannel(Channel.Domain domain, String name) {
    return new TriangleMesh(
        this,
        channels.stream().filter(old -> !old.is(domain, name)).toList(),
        metadata,
        provenance);
  }

  /** Returns the frame, the unit and whatever else is known of the mesh as a whole. */
  public Metadata metadata() {
    return metadata;
  }

  /** Returns this mesh with other metadata. No coordinate changes. */
  public TriangleMesh withMetadata(Metadata metadata) {
    return new TriangleMesh(this, channels, metadata, provenance);
  }

  /** Returns where each triangle lay before any cut, and which are caps. */
  public Provenance provenance() {
    return provenance;
  }

  /**
   * Returns this mesh with another record: that of the piece that it is a copy of, or {@link
   * Provenance#ofOriginal} so that later cuts lead back to it and no further.
   *
   * @throws IllegalArgumentException if the record is about another number of triangles
   */
  public TriangleMesh withProvenance(Provenance provenance) {
    if (provenance.faceCount() != faceCount()) {
      throw new IllegalArgumentException(
          "the provenance is about %s triangles, but the mesh has %s"
              .formatted(provenance.faceCount(), faceCount()));
    }
    return new TriangleMesh(this, channels, metadata, provenance);
  }

  /** Returns a phrase for each kind of repair that was made; the wording is not fixed. */
  public List<String> repairs() {
    return repairs;
  }

  /** Returns the box round the triangles. */
  public Bounds3D bounds() {
    return bounds;
  }

  /** Adds up the areas of all triangles. */
  public double area() {
    double sum = 0;
    for (int face = 0; face < faceCount(); face++) {
      sum += area(face);
    }
    return sum;
  }

  /** Returns the area of one triangle. */
  public double area(int face) {
    return topology.areaVector(topology.checkFace(face)).norm();
  }

  /** Returns a triangle's unit normal, or zero if it has no area. */
  public Vector3D normal(int face) {
    Vector3D unit = topology.areaVector(topology.checkFace(face)).normalizeOrNull();
    return unit == null ? Vector3D.ZERO : unit;
  }

  /** Returns the number of parts that no path joins. */
  public int componentCount() {
    return topology.componentCount();
  }

  /** Counts the closed chains of border edges; a watertight mesh has none. */
  public int boundaryLoopCount() {
    return topology.borderLoops().size();
  }

  /**
   * Returns where a point lies in space.
   *
   * @throws IllegalArgumentException if the mesh has no such triangle
   */
  public Vector3D position(MeshPoint point) {
    return topology.position(topology.checkFace(point.face()), point.a(), point.b(), point.c());
  }

  /**
   * Returns a vertex as a point on a triangle that uses it.
   *
   * @throws IllegalArgumentException if there is no such vertex, or no triangle uses it
   */
  public MeshPoint pointAt(int vertex) {
    int halfedge = topology.halfedgeAtVertex(topology.checkVertex(vertex));
    if (halfedge < 0) {
      throw new IllegalArgumentException("vertex v" + vertex + " is not part of any triangle");
    }
    return joined(MeshPoints.atTail(halfedge));
  }

  /**
   * Returns the point with these weights on a triangle's corners in the order that they were given,
   * before any repair. A point on a collapsed or duplicate triangle moves to the triangle that
   * stands in for it.
   *
   * @throws IllegalArgumentException if there is no such triangle, or the weights are invalid
   */
  public MeshPoint pointOn(int face, double a, double b, double c) {
    topology.checkFace(face);
    var given = new MeshPoint(face, a, b, c);
    return joined(MeshPoints.swapIfReversed(this, splits == null ? given : splits.toPart(given)));
  }

  /**
   * Returns the triangle and the weights that {@link #pointOn} takes for a point: those that it has
   * in the mesh's file or arrays. Every other method takes the point itself.
   */
  public MeshPoint asGiven(MeshPoint point) {
    MeshPoint onPart = MeshPoints.swapIfReversed(this, point);
    return splits == null ? onPart : splits.toWhole(onPart);
  }

  /**
   * Returns the point of the mesh that is nearest to a position.
   *
   * @throws IllegalArgumentException if the position is not finite
   * @throws java.util.concurrent.CancellationException if the thread is interrupted during the
   *     first search of a large mesh, which builds an index
   */
  public MeshPoint nearest(Vector3D position) {
    if (!Double.isFinite(position.normSq())) {
      throw new IllegalArgumentException("cannot snap " + position + " to the mesh");
    }
    return point(bvh.get().nearest(position));
  }

  /**
   * Returns the first point that a ray hits, from either side. No ray slips between triangles.
   *
   * @throws java.util.concurrent.CancellationException as {@link #nearest} does
   */
  public Optional<MeshPoint> pick(Ray ray) {
    return Optional.ofNullable(bvh.get().firstHit(ray.origin(), ray.direction()))
        .map(TriangleMesh::point);
  }

  @Override
  public String toString() {
    return "TriangleMesh[" + vertexCount() + " vertices, " + faceCount() + " triangles]";
  }

  @Nullable SplitFaces splits() {
    return splits;
  }

  TriangleMesh withRepairs(List<String> repairs, @Nullable SplitFaces splits) {
    return new TriangleMesh(this, channels, metadata, provenance, repairs, splits);
  }

  private MeshPoint joined(MeshPoint point) {
    return topology.isIgnored(point.face()) ? nearest(position(point)) : point;
  }

  private static MeshPoint point(Bvh.Hit hit) {
    return new MeshPoint(hit.face(), hit.a(), hit.b(), hit.c());
  }
}
