package org.geoconic.plugin.curve.internal.front;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.plugin.curve.internal.contour.NumberedTable;
import org.jspecify.annotations.Nullable;

/** The part of a mesh that the front has reached, made as it goes. */
final class FrontMesh {
  /** Every side is longer by this share of the mesh, so that no triangle is without area. */
  private static final double PADDING = 1e-11;

  final Topology topology;
  final double size;
  final List<FrontFace> reached = new ArrayList<>();

  private final NumberedTable<FrontFace> faces = new NumberedTable<>(this::reach);
  private final NumberedTable<FrontNode> nodes = new NumberedTable<>(FrontNode::new);

  FrontMesh(TriangleMesh mesh) {
    this.topology = Topology.of(mesh);
    this.size = mesh.bounds().getDiagonal().norm();
  }

  FrontFace face(int id) {
    return faces.get(id);
  }

  private FrontFace reach(int id) {
    FrontNode[] corners = new FrontNode[3];
    double[] lengths = new double[3];
    int[] twins = new int[3];
    for (int k = 0; k < 3; k++) {
      corners[k] = nodes.get(topology.node(3 * id + k));
      lengths[k] = length(3 * id + k) + PADDING * size;
      twins[k] = topology.twin(3 * id + k);
    }
    var face = new FrontFace(id, twins, corners, lengths);
    reached.add(face);
    return face;
  }

  @Nullable FrontFace across(FrontFace face, int side) {
    FrontFace other = face.across[side];
    if (other == null && !face.isBorder(side)) {
      other = face(face.twins[side] / 3);
      face.across[side] = other;
      other.across[face.twins[side] % 3] = face;
    }
    return other;
  }

  private double length(int halfedge) {
    int tail = topology.vertex(halfedge);
    int head = topology.vertex(Topology.next(halfedge));
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double run = topology.coordinate(head, axis) - topology.coordinate(tail, axis);
      squared += run * run;
    }
    return Math.sqrt(squared);
  }
}
