package org.geoconic.plugin.curve.internal.feature;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Topology;

/**
 * The features of one mesh at one scale. Safe to share between threads, and cheap to make again.
 *
 * @param scale the width below which detail is averaged away
 */
public record Relief(
    EdgeGraph graph, double scale, Curvatures curvatures, Creases creases, RecentAnswers recent) {
  /** The usual scale, as a share of the root of the mesh's area: 0.25 mm on a dental arch. */
  private static final double USUAL_SCALE = 1.0 / 300;

  private static final int MAX_HALVINGS = 30;

  /** No value refers to its key, or the mesh could never be collected. */
  private static final Map<Topology, Store> STORES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private record Store(double scale, SparseValues angles, Map<Integer, Level> levels) {}

  private record Level(SparseValues curvatures, SparseValues creases, RecentAnswers recent) {}

  /** Returns the features at the usual scale, halved until it is no more than a limit. */
  public static Relief of(TriangleMesh mesh, double coarsest) {
    Topology topology = Topology.of(mesh);
    long halfedges = 3L * topology.faceCount();
    Store store =
        STORES.computeIfAbsent(
            topology,
            unused ->
                new Store(
                    USUAL_SCALE * Math.sqrt(mesh.area()),
                    new SparseValues(halfedges),
                    new ConcurrentHashMap<>()));
    int halvings = 0;
    while (Math.scalb(store.scale, -halvings) > coarsest && halvings < MAX_HALVINGS) {
      halvings++;
    }
    Level level =
        store.levels.computeIfAbsent(
            halvings,
            unused ->
                new Level(
                    new SparseValues(2L * topology.nodeCount()),
                    new SparseValues(halfedges),
                    new RecentAnswers()));
    var graph = new EdgeGraph(topology, store.angles);
    double scale = Math.scalb(store.scale, -halvings);
    return new Relief(
        graph,
        scale,
        new Curvatures(graph, scale, level.curvatures),
        new Creases(graph, scale, level.creases),
        level.recent);
  }
}
