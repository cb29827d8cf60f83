package org.geoconic.mesh.io.internal.gltf;

import static java.util.Objects.requireNonNullElse;
import static org.geoconic.mesh.io.internal.gltf.GltfDocument.item;
import static org.geoconic.mesh.io.internal.gltf.GltfDocument.orEmpty;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Mesh;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.geoconic.mesh.io.MeshInput;

/** Walks the node tree of a glTF scene, depth first, with transforms in double precision. */
final class GltfScene {
  /** A primitive where a node puts it; {@code place} names it in messages. */
  record Piece(
      MeshPrimitive primitive, AffineTransformMatrix3D transform, String group, String place) {}

  private record Visit(Integer node, AffineTransformMatrix3D parent, String from) {}

  private static final int MOST_PIECES = 2_000_000;

  private final GltfDocument document;
  private final GlTF gltf;
  private final BitSet placed = new BitSet();
  private final List<Piece> pieces = new ArrayList<>();

  private GltfScene(GltfDocument document) {
    this.document = document;
    this.gltf = document.gltf();
  }

  /** Returns the default scene or the first; failing that, all nodes, or else all meshes. */
  static List<Piece> pieces(GltfDocument document, MeshInput input) throws IOException {
    var scene = new GltfScene(document);
    if (document.gltf().getNodes() != null) {
      scene.walk();
    } else {
      for (int mesh = 0; mesh < orEmpty(document.gltf().getMeshes()).size(); mesh++) {
        scene.add(mesh, AffineTransformMatrix3D.identity(), "", "meshes");
      }
    }
    if (scene.placed.cardinality() < orEmpty(document.gltf().getMeshes()).size()) {
      input.skipped("meshes that are not in the scene");
    }
    return scene.pieces;
  }

  private void walk() throws IOException {
    var pending = new ArrayDeque<Visit>();
    var seen = new BitSet();
    push(roots(), AffineTransformMatrix3D.identity(), "the scene", pending);
    boolean setsUnit = GltfAsset.rootUnit(document.tree()).isPresent();
    while (!pending.isEmpty()) {
      Visit visit = pending.pop();
      Node node = item(gltf.getNodes(), visit.node(), "node", visit.from());
      String place = "nodes[" + visit.node() + "]";
      if (seen.get(visit.node())) {
        throw new IOException(place + ": it has two parents, or is its own ancestor");
      }
      seen.set(visit.node());
      JsonNode json = document.tree().path("nodes").path(visit.node());
      var transform =
          setsUnit ? visit.parent() : visit.parent().multiply(localTransform(json, place));
      setsUnit = false;
      if (node.getMesh() != null) {
        add(node.getMesh(), transform, requireNonNullElse(node.getName(), ""), place);
      }
      push(orEmpty(node.getChildren()), transform, place, pending);
    }
  }

  private List<Integer> roots() throws IOException {
    if (gltf.getScenes() != null) {
      return orEmpty(
          item(gltf.getScenes(), requireNonNullElse(gltf.getScene(), 0), "scene", "scene")
              .getNodes());
    }
    var children = new HashSet<Integer>();
    for (int node = 0; node < gltf.getNodes().size(); node++) {
      children.addAll(orEmpty(item(gltf.getNodes(), node, "node", "nodes").getChildren()));
    }
    return IntStream.range(0, gltf.getNodes().size())
        .filter(node -> !children.contains(node))
        .boxed()
        .toList();
  }

  private void add(int index, AffineTransformMatrix3D transform, String nodeName, String from)
      throws IOException {
    Mesh mesh = item(gltf.getMeshes(), index, "mesh", from);
    placed.set(index);
    String group = nodeName.isEmpty() ? requireNonNullElse(mesh.getName(), "") : nodeName;
    for (int i = 0; i < orEmpty(mesh.getPrimitives()).size(); i++) {
      String place = "meshes[" + index + "].primitives[" + i + "]";
      pieces.add(
          new Piece(item(mesh.getPrimitives(), i, "primitive", place), transform, group, place));
    }
    if (pieces.size() > MOST_PIECES) {
      throw new IOException(
          from + ": the scene has more than the limit of " + MOST_PIECES + " primitives");
    }
  }

  private static void push(
      List<Integer> nodes, AffineTransformMatrix3D parent, String from, Deque<Visit> pending) {
    for (int i = nodes.size() - 1; i >= 0; i--) {
      pending.push(new Visit(nodes.get(i), parent, from));
    }
  }

  private static AffineTransformMatrix3D localTransform(JsonNode node, String place)
      throws IOException {
    if (node.path("matrix").size() == 16) {
      JsonNode columns = node.path("matrix");
      double[] rows =
          IntStream.range(0, 12)
              .mapToDouble(i -> columns.path(4 * (i % 4) + i / 4).asDouble())
              .toArray();
      return AffineTransformMatrix3D.of(rows);
    }
    JsonNode scale = node.path("scale");
    JsonNode turn = node.path("rotation");
    JsonNode shift = node.path("translation");
    try {
      return AffineTransformMatrix3D.createScale(
              scale.path(0).asDouble(1), scale.path(1).asDouble(1), scale.path(2).asDouble(1))
          .rotate(
              QuaternionRotation.of(
                  turn.path(3).asDouble(1),
                  turn.path(0).asDouble(),
                  turn.path(1).asDouble(),
                  turn.path(2).asDouble()))
          .translate(shift.path(0).asDouble(), shift.path(1).asDouble(), shift.path(2).asDouble());
    } catch (IllegalStateException | IllegalArgumentException e) {
      throw new IOException(place + ".rotation: this is not a unit quaternion", e);
    }
  }
}
