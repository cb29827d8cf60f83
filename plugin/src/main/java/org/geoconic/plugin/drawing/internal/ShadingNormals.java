package org.geoconic.plugin.drawing.internal;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Topology;

/** Normals that make a mesh look smooth, but for its creases. */
public final class ShadingNormals {
  /** Triangles that meet at more than this angle form a crease. */
  static final double CREASE_COSINE = Math.cos(Math.toRadians(38));

  private final TriangleMesh mesh;
  private final Topology topology;
  private final float[] normals;

  private ShadingNormals(TriangleMesh mesh) {
    this.mesh = mesh;
    this.topology = Topology.of(mesh);
    this.normals = new float[9 * mesh.faceCount()];
  }

  /**
   * Returns x, y and z of a unit normal for each corner: nine numbers a triangle, in the order of
   * {@link TriangleMesh#corner}. A triangle with no area may get zeros.
   */
  public static float[] of(TriangleMesh mesh) {
    return new ShadingNormals(mesh).compute();
  }

  private float[] compute() {
    for (int face = 0; face < mesh.faceCount(); face++) {
      Vector3D normal = mesh.normal(face);
      for (int corner = 0; corner < 3; corner++) {
        set(3 * face + corner, normal);
      }
    }
    var fan = new IntList();
    for (int node = 0; node < topology.nodeCount(); node++) {
      fan.clear();
      int start = topology.fanStart(node);
      int corner = start;
      while (corner != Topology.NONE && (fan.isEmpty() || corner != start)) {
        fan.add(corner);
        corner = topology.nextInFan(corner);
      }
      smooth(fan, corner == start);
    }
    return normals;
  }

  /** Gives one normal to each run of corners that lies between two creases round a vertex. */
  private void smooth(IntList fan, boolean closed) {
    int size = fan.size();
    int first = 0;
    while (closed && first < size && !creaseBefore(fan, first)) {
      first++;
    }
    int runStart = first;
    Vector3D sum = Vector3D.ZERO;
    for (int i = first; i < first + size; i++) {
      int corner = fan.get(i % size);
      sum = sum.add(angle(corner), get(corner));
      if (i + 1 == first + size || creaseBefore(fan, i + 1)) {
        Vector3D mean = sum.normalizeOrNull();
        for (int j = runStart; mean != null && j <= i; j++) {
          set(fan.get(j % size), mean);
        }
        runStart = i + 1;
        sum = Vector3D.ZERO;
      }
    }
  }

  private boolean creaseBefore(IntList fan, int index) {
    int size = fan.size();
    Vector3D before = get(fan.get((index + size - 1) % size));
    return before.dot(get(fan.get(index % size))) < CREASE_COSINE;
  }

  private double angle(int corner) {
    Vector3D apex = topology.position(topology.vertex(corner));
    Vector3D u = apex.vectorTo(topology.position(topology.vertex(Topology.next(corner))));
    Vector3D v = apex.vectorTo(topology.position(topology.vertex(Topology.previous(corner))));
    double lengths = Math.sqrt(u.normSq() * v.normSq());
    // Close enough to the angle for a weight, and far cheaper.
    return lengths > 0 ? Math.sqrt(Math.max(0, 1 - u.dot(v) / lengths)) : 0;
  }

  private Vector3D get(int corner) {
    return Vector3D.of(normals[3 * corner], normals[3 * corner + 1], normals[3 * corner + 2]);
  }

  private void set(int corner, Vector3D normal) {
    normals[3 * corner] = (float) normal.getX();
    normals[3 * corner + 1] = (float) normal.getY();
    normals[3 * corner + 2] = (float) normal.getZ();
  }
}
