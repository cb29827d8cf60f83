package org.geoconic.mesh.internal.repair;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Topology;

/** Joins any triangles into oriented manifold sheets, and says what that took. */
public final class Stitcher {
  /** What to do with open edges that coincide. */
  public enum Seams {
    KEEP,
    JOIN,
    /** Join them, as a matter of course and not as a repair. */
    EXPECT
  }

  /**
   * The joined mesh.
   *
   * @param reversed the faces whose winding was reversed
   * @param faults a phrase for each kind of repair that the surface needed
   * @param repairs the same, and then a phrase for the unused vertices, which do no harm
   */
  public record Result(
      Topology topology, BitSet reversed, List<String> faults, List<String> repairs) {}

  private final double[] positions;
  private final int[] corners;
  private final Seams seams;
  private final int[] sites;
  private final int[] twins;
  private final BitSet ignored = new BitSet();
  private final List<String> repairs = new ArrayList<>();
  private int collapsedFaces;
  private int joinedEdges;
  private int branchingEdges;
  private boolean windingsDiffer;

  private Stitcher(double[] positions, int[] corners, Seams seams) {
    this.positions = positions;
    this.corners = corners;
    this.seams = seams;
    this.sites = Sites.of(positions);
    this.twins = new int[corners.length];
  }

  /** Takes over both arrays, and changes them where it welds or reverses. */
  public static Result stitch(double[] positions, int[] corners, Seams seams, double tolerance) {
    return new Stitcher(positions, corners, seams).run(tolerance);
  }

  private Result run(double tolerance) {
    if (tolerance > 0) {
      int moved = Sites.weld(positions, sites, looseSites(), tolerance);
      report("welded", moved, "near vertex", "near vertices");
    }
    EdgeGroups edges = sortEdges();
    windingsDiffer = edges.windingsDiffer();
    boolean sharesSites = Sites.areShared(sites);
    if (sharesSites) {
      reviewSeams();
    }
    edges.forEachUnsettled(ignored, this::pair);
    report("skipped", collapsedFaces, "collapsed face", "collapsed faces");
    report("skipped", ignored.cardinality() - collapsedFaces, "duplicate face", "duplicate faces");
    report("joined", seams == Seams.JOIN ? joinedEdges : 0, "open edge", "open edges");
    report("split", branchingEdges, "non-manifold edge", "non-manifold edges");

    var winding = new Winding(positions, corners, sites, twins, ignored, windingsDiffer);
    if (winding.componentCount() == 0) {
      throw new IllegalArgumentException(
          tolerance > 0
              ? "welding within " + tolerance + " leaves no triangles with three distinct corners"
              : "the mesh has no triangles with three distinct corners, so it has no surface");
    }
    report("reversed", winding.reversed().cardinality(), "face", "faces");
    report("opened", winding.twistedEdges(), "twisted edge", "twisted edges");
    var topology =
        new Topology(positions, corners, twins, winding.components(), winding.componentCount());
    int unused = unusedVertices(topology);
    boolean oneFanEach =
        !sharesSites && ignored.isEmpty() && topology.nodeCount() == sites.length - unused;
    report(
        "split",
        oneFanEach ? 0 : pinchedVertices(topology),
        "non-manifold vertex",
        "non-manifold vertices");
    List<String> faults = List.copyOf(repairs);
    report("ignored", unused, "unused vertex", "unused vertices");
    return new Result(topology, winding.reversed(), faults, List.copyOf(repairs));
  }

  /** Gathers the edges as the sites now stand, and decides which faces to ignore. */
  private EdgeGroups sortEdges() {
    var edges = new EdgeGroups(corners, sites, twins);
    ignored.clear();
    ignored.or(edges.collapsed());
    collapsedFaces = ignored.cardinality();
    ignored.or(Duplicates.find(corners, sites, edges, ignored));
    return edges;
  }

  /** Returns the ends of the edges where a face is left without a neighbour. */
  private BitSet looseSites() {
    var matched = new BitSet();
    sortEdges()
        .forEachUnsettled(
            ignored,
            edge -> {
              for (int i = edge.size() % 2; i < edge.size(); i++) {
                matched.set(edge.get(i));
              }
            });
    var loose = new BitSet();
    for (int h = 0; h < twins.length; h++) {
      if (twins[h] == NONE && !matched.get(h) && !ignored.get(h / 3)) {
        loose.set(site(h));
        loose.set(site(next(h)));
      }
    }
    return loose;
  }

  /** Plain edges were paired by position alone. This counts the seams among them, or opens them. */
  private void reviewSeams() {
    for (int h = 0; h < twins.length; h++) {
      int twin = twins[h];
      if (twin > h) {
        twins[h] = NONE;
        twins[twin] = NONE;
        join(h, twin);
      }
    }
  }

  private void pair(IntList edge) {
    if (edge.size() == 2) {
      join(edge.get(0), edge.get(1));
    } else if (edge.size() > 2) {
      pairCrowded(edge);
    }
  }

  /** Two faces that alone share the edge's vertices belong together; the rest go by angle. */
  private void pairCrowded(IntList edge) {
    var byVertices = new TreeMap<Long, List<Integer>>();
    for (int i = 0; i < edge.size(); i++) {
      byVertices.computeIfAbsent(vertexKey(edge.get(i)), key -> new ArrayList<>()).add(edge.get(i));
    }
    var rest = new ArrayList<Integer>();
    for (List<Integer> sharing : byVertices.values()) {
      if (sharing.size() == 2 || seams == Seams.KEEP) {
        pairByAngle(sharing);
      } else {
        rest.addAll(sharing);
      }
    }
    pairByAngle(rest);
  }

  private void pairByAngle(List<Integer> halfedges) {
    if (halfedges.size() == 2) {
      join(halfedges.get(0), halfedges.get(1));
    } else if (halfedges.size() > 2) {
      branchingEdges++;
      Sheets.pair(positions, corners, sites, halfedges, this::join);
    }
  }

  private void join(int g, int h) {
    boolean seam = vertexKey(g) != vertexKey(h);
    if (seams != Seams.KEEP || !seam) {
      twins[g] = h;
      twins[h] = g;
      joinedEdges += seam ? 1 : 0;
      windingsDiffer |= site(g) == site(h);
    }
  }

  private static int pinchedVertices(Topology topology) {
    var pinched = new BitSet();
    for (int h = 0; h < 3 * topology.faceCount(); h++) {
      int vertex = topology.vertex(h);
      if (!topology.isIgnored(h / 3)
          && topology.node(h) != topology.node(topology.halfedgeAtVertex(vertex))) {
        pinched.set(vertex);
      }
    }
    return pinched.cardinality();
  }

  private static int unusedVertices(Topology topology) {
    int count = 0;
    for (int vertex = 0; vertex < topology.vertexCount(); vertex++) {
      count += topology.halfedgeAtVertex(vertex) == NONE ? 1 : 0;
    }
    return count;
  }

  private int site(int halfedge) {
    return sites[corners[halfedge]];
  }

  private long vertexKey(int halfedge) {
    int tail = corners[halfedge];
    int head = corners[next(halfedge)];
    return ((long) Math.min(tail, head) << 32) | Math.max(tail, head);
  }

  private void report(String verb, int count, String one, String many) {
    if (count > 0) {
      repairs.add(verb + " " + count + " " + (count == 1 ? one : many));
    }
  }
}
