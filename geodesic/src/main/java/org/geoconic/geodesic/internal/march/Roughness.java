package org.geoconic.geodesic.internal.march;

import java.util.Arrays;
import java.util.BitSet;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.mesh.internal.IntList;

/**
 * Finds where a march cannot be trusted. It takes the front in each face for one circle, which is
 * far off where the surface curves sharply within a few faces, and where faces are long and thin.
 */
public final class Roughness {
  /** A face is sharp if the angles round its corners miss a full turn by this, on average. */
  private static final double SHARP = 0.2;

  /** A face is thin if its longest side is so many times its height. */
  private static final double THIN = 10;

  /** A part is rough if sharp and thin faces have this share of its area. */
  private static final double ROUGH_AREA = 0.03;

  /** A part is also rough if one edge is this share of the diagonal of its box. */
  private static final double LONG_EDGE = 0.08;

  /** A region is rough if this share of its nodes are beside sharp or thin faces. */
  private static final double ROUGH_NODES = 0.1;

  private static final int SAMPLES = 128;

  private Roughness() {}

  /** Returns the parts of a mesh on which a marched field would be several percent off. */
  public static BitSet roughParts(IntrinsicMesh mesh) {
    double[] excess = new double[mesh.componentCount()];
    double[] diagonals = diagonals(mesh);
    var rough = new BitSet();
    for (int face = 0; face < mesh.faceCount(); face++) {
      int part = mesh.component(face);
      excess[part] += area(mesh, face) * ((isRough(mesh, face) ? 1 : 0) - ROUGH_AREA);
      if (mesh.longestSide(face) > LONG_EDGE * diagonals[part]) {
        rough.set(part);
      }
    }
    for (int part = 0; part < excess.length; part++) {
      if (excess[part] > 0) {
        rough.set(part);
      }
    }
    return rough;
  }

  /** Judges a region by an even sample of its nodes. */
  static boolean isRough(IntrinsicMesh mesh, IntList nodes) {
    int samples = Math.min(SAMPLES, nodes.size());
    int rough = 0;
    for (long i = 0; i < samples; i++) {
      int node = nodes.get((int) (i * nodes.size() / samples));
      rough += isRough(mesh, mesh.fanStart(node) / 3) ? 1 : 0;
    }
    return rough > ROUGH_NODES * samples;
  }

  private static boolean isRough(IntrinsicMesh mesh, int face) {
    double defects = 0;
    for (int h = 3 * face; h < 3 * face + 3; h++) {
      int node = mesh.node(h);
      defects += mesh.isBorder(node) ? 0 : Math.abs(mesh.totalAngle(node) - 2 * Math.PI);
    }
    double side = mesh.longestSide(face);
    return defects > 3 * SHARP || side * side > 2 * THIN * area(mesh, face);
  }

  private static double area(IntrinsicMesh mesh, int face) {
    return mesh.length(3 * face) * mesh.apexY(3 * face) / 2;
  }

  private static double[] diagonals(IntrinsicMesh mesh) {
    double[] diagonals = new double[mesh.componentCount()];
    double[] lows = new double[diagonals.length];
    double[] highs = new double[diagonals.length];
    for (int axis = 0; axis < 3; axis++) {
      Arrays.fill(lows, Double.POSITIVE_INFINITY);
      Arrays.fill(highs, Double.NEGATIVE_INFINITY);
      for (int node = 0; node < mesh.nodeCount(); node++) {
        int part = mesh.component(mesh.fanStart(node) / 3);
        lows[part] = Math.min(lows[part], mesh.coordinate(node, axis));
        highs[part] = Math.max(highs[part], mesh.coordinate(node, axis));
      }
      for (int part = 0; part < diagonals.length; part++) {
        diagonals[part] = Math.hypot(diagonals[part], highs[part] - lows[part]);
      }
    }
    return diagonals;
  }
}
