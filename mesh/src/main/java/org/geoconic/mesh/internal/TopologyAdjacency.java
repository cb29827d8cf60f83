package org.geoconic.mesh.internal;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.geoconic.mesh.Adjacency;
import org.geoconic.mesh.MeshEdge;

/** A topology in the user's numbers. Its tables are made by the first call that needs them. */
public final class TopologyAdjacency implements Adjacency {
  /** Halfedges as edges, without an object for each. */
  private static final class EdgeList extends AbstractList<MeshEdge> implements RandomAccess {
    private final int[] halfedges;

    EdgeList(int[] halfedges) {
      this.halfedges = halfedges;
    }

    @Override
    public MeshEdge get(int index) {
      return edge(halfedges[index]);
    }

    @Override
    public int size() {
      return halfedges.length;
    }
  }

  private final Topology topology;
  private final Lazy<JoinedVertices> joined;
  private final Lazy<List<MeshEdge>> edges;

  public TopologyAdjacency(Topology topology) {
    this.topology = topology;
    this.joined = new Lazy<>(() -> new JoinedVertices(topology));
    this.edges = new Lazy<>(() -> new EdgeList(oneHalfedgeOfEachEdge(topology)));
  }

  Topology topology() {
    return topology;
  }

  @Override
  public List<MeshEdge> edges() {
    return edges.get();
  }

  @Override
  public List<List<MeshEdge>> borders() {
    return topology.borderLoops().stream().<List<MeshEdge>>map(EdgeList::new).toList();
  }

  @Override
  public int from(MeshEdge edge) {
    return tail(halfedge(edge));
  }

  @Override
  public int to(MeshEdge edge) {
    return from(edge.next());
  }

  @Override
  public Optional<MeshEdge> opposite(MeshEdge edge) {
    int twin = topology.twin(halfedge(edge));
    return twin == NONE ? Optional.empty() : Optional.of(edge(twin));
  }

  @Override
  public OptionalInt faceAcross(int face, int side) {
    int twin = topology.twin(halfedge(new MeshEdge(face, side)));
    return twin == NONE ? OptionalInt.empty() : OptionalInt.of(twin / 3);
  }

  @Override
  public OptionalInt component(int face) {
    int component = topology.component(topology.checkFace(face));
    return component == NONE ? OptionalInt.empty() : OptionalInt.of(component);
  }

  @Override
  public int representative(int vertex) {
    return joined.get().representative(topology.checkVertex(vertex));
  }

  @Override
  public List<Integer> facesAround(int vertex) {
    return leaving(vertex).mapToObj(h -> h / 3).toList();
  }

  @Override
  public List<Integer> verticesAround(int vertex) {
    // The last neighbour of an open fan has only an edge that arrives.
    return leaving(vertex)
        .flatMap(
            h ->
                topology.nextInFan(h) == NONE
                    ? IntStream.of(Topology.next(h), Topology.previous(h))
                    : IntStream.of(Topology.next(h)))
        .mapToObj(this::tail)
        .distinct()
        .toList();
  }

  @Override
  public boolean isOnBorder(int vertex) {
    return leaving(vertex).anyMatch(h -> topology.twin(h) == NONE);
  }

  private IntStream leaving(int vertex) {
    return Arrays.stream(joined.get().halfedgesFrom(topology.checkVertex(vertex)));
  }

  private int tail(int halfedge) {
    return joined.get().representative(topology.vertex(halfedge));
  }

  private int halfedge(MeshEdge edge) {
    return 3 * topology.checkFace(edge.face()) + edge.side();
  }

  private static MeshEdge edge(int halfedge) {
    return new MeshEdge(halfedge / 3, halfedge % 3);
  }

  private static int[] oneHalfedgeOfEachEdge(Topology topology) {
    return IntStream.range(0, 3 * topology.faceCount())
        .filter(h -> !topology.isIgnored(h / 3))
        .filter(h -> topology.twin(h) == NONE || h < topology.twin(h))
        .toArray();
  }
}
