package org.geoconic.plugin.find.internal.outline;

import static org.geoconic.plugin.find.internal.cells.CellGraph.SPACING;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.TrianglePoint;
import org.geoconic.plugin.find.internal.cells.CellGraph;

/**
 * Curves that are there already. A new part stops at them, and takes them for its border where its
 * own would run close beside them, so that no sliver lies between two neighbours.
 */
public final class DrawnBorders {
  /** A strip that is nowhere wider than this many spacings is a sliver. */
  private static final double SLIVER = 2;

  private final CellGraph graph;
  private final TriangleMesh mesh;
  private final double spacing;
  private final List<Stretch> stretches = new ArrayList<>();
  private final BitSet crossed = new BitSet();

  /** A segment of a curve, within one triangle, and the cells that it crosses. */
  private record Stretch(int face, Vector3D start, Vector3D end, List<Integer> cells) {
    double distance(Vector3D position) {
      return Segments.distance(position, start, end);
    }
  }

  public DrawnBorders(CellGraph graph, List<List<MeshPoint>> polylines) {
    this.graph = graph;
    this.mesh = graph.facets().mesh();
    this.spacing = SPACING * graph.facets().unit();
    for (List<MeshPoint> line : polylines) {
      for (int i = 1; i < line.size(); i++) {
        Cancellation.check(i);
        add(line.get(i - 1), line.get(i));
      }
    }
  }

  /** Returns the cells of a part that a click reaches without crossing a curve. */
  public BitSet reached(BitSet part, MeshPoint click) {
    var start = new BitSet();
    start.set(graph.under(click));
    if (start.intersects(crossed)) {
      Vector3D at = graph.facets().local(mesh.position(click));
      BitSet near = graph.grown(graph.grown(start));
      start.clear();
      near.stream()
          .filter(cell -> part.get(cell) && !crossed.get(cell))
          .boxed()
          .min(Comparator.comparingDouble(cell -> graph.centre(cell).distance(at)))
          .ifPresent(start::set);
    }
    return graph.flood(start, cell -> part.get(cell) && !crossed.get(cell));
  }

  /** Returns the arcs of a contour that the curves do not supply. They end on those curves. */
  public List<Contour> unshared(Contour contour, BitSet reached) {
    List<MeshPoint> points = contour.points();
    var cells = new BitSet();
    points.forEach(point -> cells.set(cellAt(point)));
    BitSet around = graph.grown(graph.grown(cells));
    List<Stretch> near =
        stretches.stream().filter(each -> each.cells.stream().anyMatch(around::get)).toList();
    BitSet ownSide = graph.flood(reached, cell -> around.get(cell) && !crossed.get(cell));
    if (near.isEmpty()) {
      return ownSide.intersects(cells) ? List.of(contour) : List.of();
    }
    int count = points.size();
    double[] gaps = points.stream().mapToDouble(point -> gap(near, point)).toArray();
    var own = new BitSet();
    for (int i = 0; i < count; i++) {
      own.set(i, ownSide.get(cellAt(points.get(i))) && gaps[i] > spacing / 2);
    }
    ToDoubleFunction<MeshPoint> clearance = point -> gap(near, point);
    if (own.cardinality() == count) {
      return List.of(new Contour(points, contour.closed(), clearance));
    }
    // A loop is walked from a shared point, back to that point.
    int origin = contour.closed() ? own.nextClearBit(0) : 0;
    int[] walk =
        IntStream.range(0, contour.closed() ? count + 1 : count)
            .map(i -> (origin + i) % count)
            .toArray();
    List<Contour> arcs = new ArrayList<>();
    for (int from = 0, to = 0; from < walk.length; from = ++to) {
      while (to < walk.length && own.get(walk[to])) {
        to++;
      }
      boolean endsAtRim = from == 0 || to == walk.length;
      if (IntStream.range(from, to).anyMatch(i -> endsAtRim || gaps[walk[i]] > SLIVER * spacing)) {
        List<MeshPoint> arc = new ArrayList<>();
        if (from > 0) {
          arc.add(nearest(near, points.get(walk[from - 1])));
        }
        // The arc heads for a curve from a little way off, or it would end in a hook.
        int first = from;
        int last = to - 1;
        while (from > 0 && first < last && gaps[walk[first]] < spacing) {
          first++;
        }
        while (to < walk.length && first < last && gaps[walk[last]] < spacing) {
          last--;
        }
        IntStream.rangeClosed(first, last).forEach(i -> arc.add(points.get(walk[i])));
        if (to < walk.length) {
          arc.add(nearest(near, points.get(walk[to])));
        }
        arcs.add(new Contour(arc, false, clearance));
      }
    }
    return arcs;
  }

  private void add(MeshPoint from, MeshPoint to) {
    Topology topology = Topology.of(mesh);
    Map<Integer, MeshPoint> ends = MeshPoints.names(topology, to);
    int face =
        MeshPoints.names(topology, from).keySet().stream()
            .filter(ends::containsKey)
            .findFirst()
            .orElse(from.face());
    Vector3D start = mesh.position(from);
    Vector3D end = mesh.position(to);
    int samples = 1 + (int) (8 * start.distance(end) / spacing);
    List<Integer> cells =
        IntStream.range(0, samples)
            .mapToObj(i -> start.lerp(end, (i + 0.5) / samples))
            .map(position -> cellAt(TrianglePoint.nearest(mesh, face, position).on(face)))
            .distinct()
            .toList();
    cells.forEach(crossed::set);
    stretches.add(new Stretch(face, start, end, cells));
  }

  private int cellAt(MeshPoint point) {
    return graph.cellOf(graph.facets().under(point));
  }

  private double gap(List<Stretch> near, MeshPoint point) {
    Vector3D position = mesh.position(point);
    return near.stream().mapToDouble(each -> each.distance(position)).min().orElseThrow();
  }

  private MeshPoint nearest(List<Stretch> near, MeshPoint point) {
    Vector3D position = mesh.position(point);
    Stretch on = Collections.min(near, Comparator.comparingDouble(each -> each.distance(position)));
    Vector3D foot = on.start.lerp(on.end, Segments.nearestFraction(position, on.start, on.end));
    return TrianglePoint.nearest(mesh, on.face, foot).on(on.face);
  }
}
