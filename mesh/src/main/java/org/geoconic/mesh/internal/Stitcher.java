package org.geoconic.mesh.internal;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Joins any triangles into oriented manifold sheets, and says what that took. */
public final class Stitcher {
  /** The joined mesh, the faces whose winding was reversed, and a phrase for each repair. */
  public record Result(Topology topology, BitSet reversed, List<String> repairs) {}

  private final double[] positions;
  private final int[] corners;
  private final int[] sites;
  private final int[] twins;
  private final BitSet ignored = new BitSet();
  private final List<String> repairs = new ArrayList<>();
  private int branchingEdges;

  private Stitcher(double[] positions, int[] corners) {
    this.positions = positions;
    this.corners = corners;
    this.sites = Sites.of(positions);
    this.twins = new int[corners.length];
    Arrays.fill(twins, NONE);
  }

  /** Takes over both arrays, and changes them where it welds or reverses. */
  public static Result stitch(
      double[] positions, int[] corners, boolean joinSeams, double tolerance) {
    return new Stitcher(positions, corners).run(joinSeams, tolerance);
  }

  private Result run(boolean joinSeams, double tolerance) {
    if (tolerance > 0) {
      report(
          "welded",
          Sites.weld(positions, sites, looseSites(), tolerance),
          "near vertex",
          "near vertices");
    }
    ignoreCollapsedFaces();
    ignoreDuplicateFaces();
    var pairing = new Pairing(joinSeams);
    Edges.forEach(corners, sites, ignored, pairing::pair);
    report("joined", pairing.seams, "open edge", "open edges");
    report("split", branchingEdges, "non-manifold edge", "non-manifold edges");

    var winding = new Winding(corners, sites, twins, ignored);
    if (winding.componentCount() == 0) {
      throw new IllegalArgumentException(
          "the mesh has no triangles with three distinct corners, so it has no surface");
    }
    report("reversed", winding.reversed().cardinality(), "face", "faces");
    report("opened", winding.twistedEdges(), "twisted edge", "twisted edges");
    var topology =
        new Topology(positions, corners, twins, winding.components(), winding.componentCount());
    report("split", pinchedVertices(topology), "non-manifold vertex", "non-manifold vertices");
    return new Result(topology, winding.reversed(), List.copyOf(repairs));
  }

  private BitSet looseSites() {
    var loose = new BitSet();
    Edges.forEach(
        corners,
        sites,
        ignored,
        edge -> {
          if (edge.size() == 1) {
            loose.set(site(edge.get(0)));
            loose.set(site(next(edge.get(0))));
          }
        });
    return loose;
  }

  private void ignoreCollapsedFaces() {
    for (int h = 0; h < corners.length; h++) {
      if (site(h) == site(next(h))) {
        ignored.set(h / 3);
      }
    }
    report("skipped", ignored.cardinality(), "collapsed face", "collapsed faces");
  }

  /**
   * Ignores all but the first of faces with the same corners. Two faces back to back with vertices
   * of their own on a crowded edge are where two solids touch, and both stay.
   */
  private void ignoreDuplicateFaces() {
    var duplicates = new BitSet();
    Edges.forEach(
        corners,
        sites,
        ignored,
        edge -> {
          if (edge.size() > 2 || (edge.size() == 2 && apex(edge.get(0)) == apex(edge.get(1)))) {
            markDuplicates(edge, duplicates);
          }
        });
    ignored.or(duplicates);
    report("skipped", duplicates.cardinality(), "duplicate face", "duplicate faces");
  }

  private void markDuplicates(IntList edge, BitSet duplicates) {
    long[] byApex = new long[edge.size()];
    Arrays.setAll(byApex, i -> ((long) apex(edge.get(i)) << 32) | edge.get(i));
    Arrays.sort(byApex);
    for (int i = 1, first = 0; i < byApex.length; i++) {
      int kept = (int) byApex[first];
      int h = (int) byApex[i];
      if (apex(h) != apex(kept)) {
        first = i;
      } else if (site(h) == site(kept) || vertexKey(h) == vertexKey(kept) || !isShell(edge)) {
        duplicates.set(h / 3);
      }
    }
  }

  /** Tells whether an edge has faces enough for two closed shells, each with its own vertices. */
  private boolean isShell(IntList edge) {
    if (edge.size() != 4) {
      return false;
    }
    long[] keys = new long[4];
    Arrays.setAll(keys, i -> vertexKey(edge.get(i)));
    Arrays.sort(keys);
    return keys[0] == keys[1] && keys[1] != keys[2] && keys[2] == keys[3];
  }

  /** Makes twins of the halfedges along one edge. */
  private final class Pairing {
    private final boolean joinSeams;
    private int seams;

    Pairing(boolean joinSeams) {
      this.joinSeams = joinSeams;
    }

    void pair(IntList edge) {
      if (edge.size() == 2) {
        join(edge.get(0), edge.get(1));
      } else if (edge.size() > 2) {
        pairCrowded(edge);
      }
    }

    /** Two faces that alone share the edge's vertices belong together; the rest go by angle. */
    private void pairCrowded(IntList edge) {
      var byVertices = new ArrayList<Integer>();
      for (int i = 0; i < edge.size(); i++) {
        byVertices.add(edge.get(i));
      }
      byVertices.sort((g, h) -> Long.compare(vertexKey(g), vertexKey(h)));
      var rest = new ArrayList<Integer>();
      for (int from = 0, to = 0; from < byVertices.size(); from = to) {
        while (to < byVertices.size()
            && vertexKey(byVertices.get(to)) == vertexKey(byVertices.get(from))) {
          to++;
        }
        if (to - from == 2) {
          join(byVertices.get(from), byVertices.get(from + 1));
        } else {
          rest.addAll(byVertices.subList(from, to));
        }
      }
      if (rest.size() > 2) {
        branchingEdges++;
      }
      Sheets.pair(positions, corners, sites, rest, this::join);
    }

    private void join(int g, int h) {
      boolean seam = vertexKey(g) != vertexKey(h);
      if (joinSeams || !seam) {
        twins[g] = h;
        twins[h] = g;
        seams += seam ? 1 : 0;
      }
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

  private int site(int halfedge) {
    return sites[corners[halfedge]];
  }

  private int apex(int halfedge) {
    return site(previous(halfedge));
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
