package org.geoconic.mesh.io.internal.threemf;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Topology;

/**
 * Triangles to write as one object. Its vertices are the mesh's nodes, which makes it manifold:
 * seams are welded, and sheets that only touch are apart.
 */
final class MeshObject {
  final String name;
  final IntList faces = new IntList();

  /** For each vertex of the object, a vertex of the mesh that lies there. */
  final IntList vertices = new IntList();

  private final Topology topology;

  /** For each node of the mesh, its number in its own object. */
  private final int[] numbers;

  private MeshObject(String name, Topology topology, int[] numbers) {
    this.name = name;
    this.topology = topology;
    this.numbers = numbers;
  }

  static MeshObject whole(TriangleMesh mesh, String name) {
    return split(mesh, List.of(name), new int[mesh.componentCount()]).get(0);
  }

  /**
   * Returns an object for each group, unless two groups share a surface, which this would tear.
   * Triangles in no group, such as caps, go with the rest of their surface.
   */
  static Optional<List<MeshObject>> byGroup(TriangleMesh mesh) {
    Topology topology = Topology.of(mesh);
    Attributes attributes = mesh.attributes();
    int ungrouped = attributes.groups().size();
    int[] owners = new int[mesh.componentCount()];
    Arrays.fill(owners, ungrouped);
    for (int face = 0; face < mesh.faceCount(); face++) {
      int group = attributes.groupIndex(face);
      if (group >= 0 && !topology.isIgnored(face)) {
        int owner = owners[topology.component(face)];
        if (owner != ungrouped && owner != group) {
          return Optional.empty();
        }
        owners[topology.component(face)] = group;
      }
    }
    var names = new ArrayList<>(attributes.groups());
    names.add("");
    List<MeshObject> objects = split(mesh, names, owners);
    // A cavity is no object: a slicer would fill it.
    boolean cavity = objects.size() > 1 && objects.stream().anyMatch(MeshObject::isInsideOut);
    return cavity ? Optional.empty() : Optional.of(objects);
  }

  /** Returns the object's vertex at a corner of one of its triangles. */
  int vertexAt(int face, int corner) {
    return numbers[topology.node(3 * face + corner)];
  }

  boolean isClosed() {
    return IntStream.range(0, 3 * faces.size())
        .allMatch(i -> topology.twin(3 * faces.get(i / 3) + i % 3) != NONE);
  }

  boolean isInsideOut() {
    var origin = topology.position(vertices.get(0));
    double volume = 0;
    for (int i = 0; i < faces.size(); i++) {
      int face = faces.get(i);
      volume +=
          origin
              .vectorTo(topology.position(topology.vertex(3 * face)))
              .dot(topology.areaVector(face));
    }
    return volume < 0 && isClosed();
  }

  /** Vertices come in the mesh's order, so that a clean mesh keeps its numbers. */
  private static List<MeshObject> split(TriangleMesh mesh, List<String> names, int[] owners) {
    Topology topology = Topology.of(mesh);
    int[] numbers = new int[topology.nodeCount()];
    List<MeshObject> objects =
        names.stream().map(name -> new MeshObject(name, topology, numbers)).toList();
    for (int face = 0; face < mesh.faceCount(); face++) {
      if (!topology.isIgnored(face)) {
        objects.get(owners[topology.component(face)]).faces.add(face);
      }
    }
    long[] byVertex =
        IntStream.range(0, numbers.length)
            .filter(node -> topology.fanStart(node) != NONE)
            .mapToLong(node -> (long) topology.vertex(topology.fanStart(node)) << 32 | node)
            .sorted()
            .toArray();
    for (long entry : byVertex) {
      int node = (int) entry;
      int face = topology.fanStart(node) / 3;
      if (!topology.isIgnored(face)) {
        IntList vertices = objects.get(owners[topology.component(face)]).vertices;
        numbers[node] = vertices.size();
        vertices.add((int) (entry >>> 32));
      }
    }
    return objects.stream().filter(object -> !object.faces.isEmpty()).toList();
  }
}
