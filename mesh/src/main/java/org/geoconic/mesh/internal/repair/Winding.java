package org.geoconic.mesh.internal.repair;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.repair.Duplicates.root;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.IntList;

/**
 * Makes every part wind the way that most of its faces do, or outward on a tie, in place. A
 * one-sided part, such as a Moebius strip, is opened along the edges where the windings still
 * disagree.
 */
final class Winding {
  private final double[] xyz;
  private final int[] corners;
  private final int[] sites;
  private final int[] twins;
  private final int[] components;
  private final BitSet reversed = new BitSet();
  private int componentCount;
  private int twistedEdges;

  /** Unless some twins may {@code differ} in their winding, only the parts are left to find. */
  Winding(double[] xyz, int[] corners, int[] sites, int[] twins, BitSet ignored, boolean differ) {
    this.xyz = xyz;
    this.corners = corners;
    this.sites = sites;
    this.twins = twins;
    this.components = new int[corners.length / 3];
    if (differ) {
      orientParts(ignored);
    } else {
      numberParts(ignored);
    }
  }

  /** A union-find goes through memory in order, where a flood jumps about. */
  private void numberParts(BitSet ignored) {
    for (int face = 0; face < components.length; face++) {
      components[face] = face;
      int lowest = face;
      for (int h = 3 * face; h < 3 * face + 3; h++) {
        if (twins[h] != NONE && twins[h] < h) {
          int other = root(components, twins[h] / 3);
          components[Math.max(lowest, other)] = Math.min(lowest, other);
          lowest = Math.min(lowest, other);
        }
      }
    }
    // Every face points at a lower one, which has its number by then.
    for (int face = 0; face < components.length; face++) {
      if (components[face] != face) {
        components[face] = components[components[face]];
      } else {
        components[face] = ignored.get(face) ? NONE : componentCount++;
      }
    }
  }

  private void orientParts(BitSet ignored) {
    Arrays.fill(components, NONE);
    var part = new IntList();
    for (int face = 0; face < components.length; face++) {
      if (components[face] == NONE && !ignored.get(face)) {
        flood(face, part);
        followMajority(part);
      }
    }
    reversed.stream().forEach(this::reverse);
  }

  int[] components() {
    return components;
  }

  int componentCount() {
    return componentCount;
  }

  BitSet reversed() {
    return reversed;
  }

  int twistedEdges() {
    return twistedEdges;
  }

  private void flood(int seed, IntList part) {
    part.clear();
    part.add(seed);
    components[seed] = componentCount;
    for (int i = 0; i < part.size(); i++) {
      int face = part.get(i);
      for (int h = 3 * face; h < 3 * face + 3; h++) {
        int twin = twins[h];
        if (twin == NONE) {
          continue;
        }
        boolean mustReverse = reversed.get(face) != (sites[corners[h]] == sites[corners[twin]]);
        if (components[twin / 3] == NONE) {
          components[twin / 3] = componentCount;
          if (mustReverse) {
            reversed.set(twin / 3);
          }
          part.add(twin / 3);
        } else if (reversed.get(twin / 3) != mustReverse) {
          twins[h] = NONE;
          twins[twin] = NONE;
          twistedEdges++;
        }
      }
    }
    componentCount++;
  }

  private void followMajority(IntList part) {
    int count = 0;
    for (int i = 0; i < part.size(); i++) {
      count += reversed.get(part.get(i)) ? 1 : 0;
    }
    if (2 * count > part.size() || (2 * count == part.size() && volume(part) < 0)) {
      for (int i = 0; i < part.size(); i++) {
        reversed.flip(part.get(i));
      }
    }
  }

  /** Returns six times the volume that a part would enclose as it is to be wound. */
  private double volume(IntList part) {
    Vector3D origin = Sites.position(xyz, corners[3 * part.get(0)]);
    double sum = 0;
    for (int i = 0; i < part.size(); i++) {
      int h = 3 * part.get(i);
      Vector3D a = Sites.position(xyz, corners[h]).subtract(origin);
      Vector3D b = Sites.position(xyz, corners[h + 1]).subtract(origin);
      Vector3D c = Sites.position(xyz, corners[h + 2]).subtract(origin);
      sum += a.dot(b.cross(c)) * (reversed.get(h / 3) ? -1 : 1);
    }
    return sum;
  }

  /** Swapping corners 1 and 2 makes halfedges 0 and 2 change places. */
  private void reverse(int face) {
    int h = 3 * face;
    swap(corners, h + 1, h + 2);
    swap(twins, h, h + 2);
    for (int g = h; g < h + 3; g += 2) {
      if (twins[g] != NONE) {
        twins[twins[g]] = g;
      }
    }
  }

  private static void swap(int[] values, int i, int j) {
    int kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }
}
