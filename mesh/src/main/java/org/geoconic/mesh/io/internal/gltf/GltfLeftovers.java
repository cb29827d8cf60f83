package org.geoconic.mesh.io.internal.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.FileErrors;

/** Names the parts of a glTF file that a mesh has no place for. */
final class GltfLeftovers {
  private GltfLeftovers() {}

  static void report(JsonNode tree, MeshInput input) {
    for (String list : List.of("animations", "skins", "cameras")) {
      if (!tree.path(list).isEmpty()) {
        input.skipped(list);
      }
    }
    if (tree.path("scenes").size() > 1) {
      input.skipped("the other scenes");
    }
    List<JsonNode> primitives =
        tree.path("meshes")
            .valueStream()
            .flatMap(mesh -> mesh.path("primitives").valueStream())
            .toList();
    if (primitives.stream().anyMatch(primitive -> primitive.has("targets"))) {
      input.skipped("morph targets");
    }
    var holders = new ArrayList<>(primitives);
    holders.add(tree);
    Stream.of("scenes", "nodes", "meshes").forEach(list -> tree.path(list).forEach(holders::add));
    for (JsonNode holder : holders) {
      JsonNode extras = holder.path("extras");
      if (extras.isValueNode() ? !extras.isNull() : !extras.isEmpty()) {
        input.skipped("the scene's extras");
      }
      holder.path("extensions").fieldNames().forEachRemaining(name -> skipExtension(name, input));
    }
    tree.at("/asset/extensions").fieldNames().forEachRemaining(name -> skipExtension(name, input));
  }

  static void skipExtension(String name, MeshInput input) {
    input.skipped(
        name.equals("EXT_mesh_gpu_instancing")
            ? "all but one copy of each mesh that EXT_mesh_gpu_instancing repeats"
            : "the extension " + FileErrors.quote(name));
  }
}
