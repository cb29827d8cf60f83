package org.geoconic.plugin.find.internal.outline;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.find.internal.cells.CellGraph;
import org.geoconic.plugin.find.internal.cells.Facets;

/** Traces the lines on which a part's {@link Membership} is a half. */
public final class HalfLevel {
  private static final double SPECK = 2 * CellGraph.SPACING;

  /** How far from a half the membership of a point is that must stay on its side. */
  private static final double MARGIN = 0.1;

  private final Facets facets;
  private final Membership membership;
  private final Map<Integer, Double> nodeValues = new HashMap<>();
  private final BitSet traced = new BitSet();

  private HalfLevel(Facets facets, Membership membership) {
    this.facets = facets;
    this.membership = membership;
  }

  /** Returns the smoothed border of some cells, which leaves some points on their sides. */
  public static List<Contour> round(CellGraph graph, BitSet cells, List<MeshPoint> spared) {
    var pinned = new BitSet();
    spared.forEach(point -> pinned.set(graph.under(point)));
    var level = new HalfLevel(graph.facets(), new Membership(graph, cells, pinned));
    for (MeshPoint point : spared) {
      int facet = graph.facets().under(point);
      level.pin(facet, cells.get(graph.cellOf(facet)));
    }
    return level.contours();
  }

  /** A facet at the edge of its cell would otherwise go with its neighbours. */
  private void pin(int facet, boolean inside) {
    for (int h = 3 * facet; h < 3 * facet + 3; h++) {
      double value = inside ? Math.max(atTail(h), 0.5 + MARGIN) : Math.min(atTail(h), 0.5 - MARGIN);
      nodeValues.put(facets.node(h), value);
    }
  }

  private List<Contour> contours() {
    List<Contour> contours = new ArrayList<>();
    List<Contour> specks = new ArrayList<>();
    for (int facet : membership.band()) {
      if (!traced.get(facet) && entry(facet) != NONE) {
        int start = rewind(entry(facet));
        (isSpeck(start) || isSpeck(next(start)) ? specks : contours).add(traceFrom(start));
      }
    }
    return contours.isEmpty() ? specks : contours;
  }

  /**
   * Tells whether all that lies on the side of a halfedge's start is near it. A short line may also
   * be one round a thin bridge, without which nothing would be cut off.
   */
  private boolean isSpeck(int start) {
    boolean side = isInside(start);
    Vector3D origin = facets.position(facets.node(start));
    Set<Integer> seen = new HashSet<>(List.of(start / 3));
    Queue<Integer> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      int facet = open.remove();
      for (int h = 3 * facet; h < 3 * facet + 3; h++) {
        if (isInside(h) == side && facets.position(facets.node(h)).distance(origin) > SPECK) {
          return false;
        }
        int twin = facets.twin(h);
        if (twin != NONE && (isInside(h) == side || isInside(twin) == side) && seen.add(twin / 3)) {
          open.add(twin / 3);
        }
      }
    }
    return true;
  }

  /** Goes back to the mesh's border, or once round. */
  private int rewind(int start) {
    int h = start;
    do {
      if (facets.twin(h) == NONE) {
        return h;
      }
      h = entry(facets.twin(h) / 3);
    } while (h != start);
    return start;
  }

  private Contour traceFrom(int start) {
    List<MeshPoint> points = new ArrayList<>();
    int h = start;
    do {
      traced.set(h / 3);
      points.add(crossing(h));
      int exit = isInside(previous(h)) ? next(h) : previous(h);
      h = facets.twin(exit);
      if (h == NONE) {
        points.add(crossing(exit));
      }
    } while (h != NONE && h != start);
    return new Contour(points, h == start);
  }

  /** Returns the side of a facet that leads from inside to outside, if there is one. */
  private int entry(int facet) {
    for (int h = 3 * facet; h < 3 * facet + 3; h++) {
      if (isInside(h) && !isInside(next(h))) {
        return h;
      }
    }
    return NONE;
  }

  private MeshPoint crossing(int h) {
    return facets.pointAlong(h, (atTail(h) - 0.5) / (atTail(h) - atTail(next(h))));
  }

  private boolean isInside(int h) {
    return atTail(h) > 0.5;
  }

  private double atTail(int h) {
    return nodeValues.computeIfAbsent(facets.node(h), node -> membership.atTail(h));
  }
}
