package org.geoconic.plugin.curve.internal.front;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.WeakHashMap;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Topology;

/**
 * Finds a loop's smaller side by walking the loop alone, after one pass over the mesh.
 *
 * <p>Each halfedge gets a number, the negative of its twin's, so that those of a face add up to its
 * area and those of a hole to 0. By Stokes's theorem a loop's numbers then add up to the area on
 * its left. The edges of a spanning tree of the faces are solved for. All others get a random
 * 64-bit number, so a loop that divides nothing adds up to nothing like an area.
 */
public final class EnclosedArea {
  /** The mesh's area in whole numbers, and a bound on any sum that is an area. */
  private static final double UNITS = 0x1p36;

  private static final double PLAUSIBLE = 0x1p42;

  private static final byte UNSEEN = -1;
  private static final byte ROOT = 3;

  private static final Map<Topology, EnclosedArea> PREPARED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final double unit;
  private final long[] partAreas;

  /** For each face: its side towards the root of its tree, and that side's number. */
  private final byte[] treeSides;

  private final long[] treeFlows;
  private final Map<Integer, Long> holeFlows = new HashMap<>();

  private EnclosedArea(TriangleMesh mesh) {
    Topology topology = Topology.of(mesh);
    unit = mesh.area() / UNITS;
    partAreas = new long[topology.componentCount()];
    treeSides = new byte[topology.faceCount()];
    treeFlows = new long[topology.faceCount()];
    for (int[] hole : topology.borderLoops()) {
      holeFlows.put(hole[0], -Arrays.stream(hole).skip(1).mapToLong(EnclosedArea::random).sum());
    }
    int[] order = growTrees(topology);
    for (int i = order.length - 1; i >= 0; i--) {
      Cancellation.check(i);
      int face = order[i];
      long rest = area(mesh, face);
      partAreas[topology.component(face)] += rest;
      for (int side = 0; side < 3; side++) {
        rest -= side == treeSides[face] ? 0 : flow(topology, 3 * face + side);
      }
      treeFlows[face] = rest;
    }
  }

  /** Tells whether a loop divides its part of the mesh, and has less of it on the left. */
  public static boolean isSmallerOnLeft(TriangleMesh mesh, List<CurveStep> loop) {
    Topology topology = Topology.of(mesh);
    EnclosedArea prepared = PREPARED.get(topology);
    if (prepared == null) {
      prepared = new EnclosedArea(mesh);
      PREPARED.put(topology, prepared);
    }
    double left = prepared.leftOf(mesh, loop);
    // The root of the tree may be on the left, which takes the whole part's area off.
    double share = left / prepared.partAreas[topology.component(loop.get(0).face())];
    return Math.abs(left) < PLAUSIBLE && share - Math.floor(share) < 0.5;
  }

  /**
   * Follows the edges between the corners nearest to the steps, and adds the strips beside them.
   */
  private double leftOf(TriangleMesh mesh, List<CurveStep> loop) {
    Topology topology = Topology.of(mesh);
    long alongEdges = 0;
    double beside = 0;
    int firstNode = nearestNode(topology, loop.get(0).from());
    int node = firstNode;
    for (int i = 0; i < loop.size(); i++) {
      CurveStep step = loop.get(i);
      int face = step.face();
      int from = corner(topology, face, node);
      node = i + 1 < loop.size() ? nearestNode(topology, step.to()) : firstNode;
      int to = corner(topology, face, node);
      if (from != to) {
        alongEdges +=
            to == (from + 1) % 3 ? flow(topology, 3 * face + from) : -flow(topology, 3 * face + to);
      }
      double[][] strip = {step.start(), step.end(), FrontFace.corner(to), FrontFace.corner(from)};
      double share = 0;
      for (int k = 0; k < 4; k++) {
        share += strip[k][1] * strip[(k + 1) % 4][2] - strip[k][2] * strip[(k + 1) % 4][1];
      }
      beside += share * (double) area(mesh, face);
    }
    return (double) alongEdges + beside;
  }

  private static int nearestNode(Topology topology, MeshPoint point) {
    int corner = point.a() >= Math.max(point.b(), point.c()) ? 0 : point.b() >= point.c() ? 1 : 2;
    return topology.node(3 * point.face() + corner);
  }

  private static int corner(Topology topology, int face, int node) {
    return topology.node(3 * face) == node ? 0 : topology.node(3 * face + 1) == node ? 1 : 2;
  }

  /** Returns the faces, each after its parent. */
  private int[] growTrees(Topology topology) {
    Arrays.fill(treeSides, UNSEEN);
    int[] order = new int[topology.faceCount()];
    int count = 0;
    for (int root = 0, next = 0; root < order.length; root++) {
      if (treeSides[root] == UNSEEN && !topology.isIgnored(root)) {
        treeSides[root] = ROOT;
        order[count++] = root;
      }
      for (; next < count; next++) {
        for (int side = 0; side < 3; side++) {
          int twin = topology.twin(3 * order[next] + side);
          if (twin != Topology.NONE && treeSides[twin / 3] == UNSEEN) {
            treeSides[twin / 3] = (byte) (twin % 3);
            order[count++] = twin / 3;
          }
        }
      }
    }
    return Arrays.copyOf(order, count);
  }

  private long flow(Topology topology, int halfedge) {
    int twin = topology.twin(halfedge);
    if (twin == Topology.NONE) {
      return holeFlows.getOrDefault(halfedge, random(halfedge));
    }
    if (treeSides[halfedge / 3] == halfedge % 3) {
      return treeFlows[halfedge / 3];
    }
    if (treeSides[twin / 3] == twin % 3) {
      return -treeFlows[twin / 3];
    }
    return halfedge < twin ? random(halfedge) : -random(twin);
  }

  private long area(TriangleMesh mesh, int face) {
    return 1 + Math.round(mesh.area(face) / unit);
  }

  private static long random(int halfedge) {
    return new SplittableRandom(halfedge).nextLong();
  }
}
