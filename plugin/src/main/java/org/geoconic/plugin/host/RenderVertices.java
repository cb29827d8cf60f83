package org.geoconic.plugin.host;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.plugin.host.internal.Floats;

/** Numbers a mesh's corners as a renderer's vertices, in the order that they are asked for. */
final class RenderVertices {
  private static final int NONE = -1;
  private static final double[] NOTHING = {};

  /** Attributes this close were interpolated from the two sides of an edge that is no seam. */
  private static final double SAME = 1e-7;

  private final TriangleMesh mesh;
  private final int[] firstCopy;
  private final IntList nextCopy = new IntList();
  private final IntList faces = new IntList();
  private final IntList corners = new IntList();
  private final IntList sides = new IntList();

  RenderVertices(TriangleMesh mesh) {
    this.mesh = mesh;
    this.firstCopy = new int[mesh.vertexCount()];
    Arrays.fill(firstCopy, NONE);
  }

  int at(int face, int corner) {
    return at(face, corner, 0);
  }

  /** Returns a corner's vertex; corners on different sides, however numbered, never share one. */
  int at(int face, int corner, int side) {
    int vertex = mesh.corner(face, corner);
    int last = NONE;
    for (int copy = firstCopy[vertex]; copy != NONE; copy = nextCopy.get(copy)) {
      if (sides.get(copy) == side && looksLike(copy, face, corner)) {
        return copy;
      }
      last = copy;
    }
    int added = faces.size();
    if (last == NONE) {
      firstCopy[vertex] = added;
    } else {
      nextCopy.set(last, added);
    }
    nextCopy.add(NONE);
    faces.add(face);
    corners.add(corner);
    sides.add(side);
    return added;
  }

  MeshArrays arrays(int[] triangles) {
    var positions = new DoubleList();
    var normals = new DoubleList();
    var uvs = new DoubleList();
    for (int copy = 0; copy < faces.size(); copy++) {
      DoubleStream.of(mesh.vertex(vertex(copy)).toArray()).forEach(positions::add);
      DoubleStream.of(normal(faces.get(copy), corners.get(copy))).forEach(normals::add);
      DoubleStream.of(uv(faces.get(copy), corners.get(copy))).forEach(uvs::add);
    }
    return new MeshArrays(
        positions.toArray(),
        Floats.narrow(normals.toArray()),
        Floats.narrow(uvs.toArray()),
        triangles,
        Arrays.stream(triangles).map(copy -> firstCopy[vertex(copy)]).toArray());
  }

  private int vertex(int copy) {
    return mesh.corner(faces.get(copy), corners.get(copy));
  }

  private boolean looksLike(int copy, int face, int corner) {
    return same(normal(face, corner), normal(faces.get(copy), corners.get(copy)))
        && same(uv(face, corner), uv(faces.get(copy), corners.get(copy)));
  }

  private double[] normal(int face, int corner) {
    Attributes attributes = mesh.attributes();
    return attributes.hasNormals() ? attributes.normal(face, corner).toArray() : NOTHING;
  }

  private double[] uv(int face, int corner) {
    Attributes attributes = mesh.attributes();
    return attributes.hasUvs() ? attributes.uv(face, corner).toArray() : NOTHING;
  }

  private static boolean same(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      if (Math.abs(a[i] - b[i]) > SAME) {
        return false;
      }
    }
    return true;
  }
}
