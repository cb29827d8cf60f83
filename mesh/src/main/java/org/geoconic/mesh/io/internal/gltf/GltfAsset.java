package org.geoconic.mesh.io.internal.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geoconic.mesh.FormatData;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.FormatDetails;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.internal.text.HeaderTags;

/**
 * What a glTF file says of itself. The JSON is never changed.
 *
 * <p>glTF is in metres. A mesh in another unit keeps its coordinates under a root node that scales
 * them, and {@code asset.extras.geoconic} has that unit and the frame, so that viewers show the
 * true size and we read back the same numbers.
 *
 * @param json the copyright and the extras of the {@code asset} entry
 * @param required the extensions that a reader must know
 */
record GltfAsset(ObjectNode json, List<String> required) implements FormatDetails {
  private static final String GENERATOR = "Geoconic";
  private static final String OURS = "geoconic";

  GltfAsset {
    required = List.copyOf(required);
  }

  /** Returns the frame, the unit and all else that a file says of itself. */
  static Metadata read(JsonNode tree) {
    ObjectNode kept = tree.path("asset").deepCopy();
    kept.retain("copyright", "extras");
    if (kept.path("extras") instanceof ObjectNode extras
        && extras.remove(OURS) != null
        && extras.isEmpty()) {
      kept.remove("extras");
    }
    List<String> required =
        tree.path("extensionsRequired").valueStream().map(JsonNode::asText).toList();
    Metadata metadata = HeaderTags.read("SPACE=" + ours(tree).path("space").asText());
    if (!kept.isEmpty() || !required.isEmpty()) {
      metadata = metadata.withFormatData(FormatData.of(new GltfAsset(kept, required)));
    }
    // We write a mesh of unknown unit as it is, which does not make it metres.
    boolean unknown =
        tree.at("/asset/generator").asText().equals(GENERATOR) && !ours(tree).has("unit");
    return unknown ? metadata : metadata.withUnit(rootUnit(tree).orElse(LengthUnit.METER));
  }

  /** Returns the unit that the scene's one root scales to metres, if it is as we wrote it. */
  static Optional<LengthUnit> rootUnit(JsonNode tree) {
    JsonNode roots = tree.path("scenes").path(tree.path("scene").asInt()).path("nodes");
    JsonNode root = tree.path("nodes").path(roots.path(0).asInt(-1));
    return HeaderTags.unit(ours(tree).path("unit").asText())
        .filter(
            unit ->
                roots.size() == 1
                    && Stream.of("matrix", "rotation", "translation").noneMatch(root::has))
        .filter(unit -> root.path("scale").equals(scale(unit)));
  }

  /** Writes the {@code asset} entry, and the scene of these nodes. */
  static void write(Metadata metadata, ArrayNode nodes, GltfDraft draft, MeshOutput output) {
    ObjectNode asset =
        draft.json.withObjectProperty("asset").put("version", "2.0").put("generator", GENERATOR);
    metadata
        .formatData()
        .get(GltfAsset.class)
        .ifPresent(
            kept -> {
              asset.setAll(kept.json.deepCopy());
              kept.required.forEach(draft::require);
            });
    ObjectNode ours = asset.objectNode();
    metadata.frame().ifPresent(frame -> ours.put("space", frame.name()));
    metadata.unit().ifPresent(unit -> ours.put("unit", unit.symbol()));
    if (!ours.isEmpty()) {
      if (asset.has("extras") && !asset.path("extras").isObject()) {
        output.leftOut("the asset's extras");
        asset.remove("extras");
      }
      asset.withObjectProperty("extras").set(OURS, ours);
    }
    ArrayNode roots = nodes;
    LengthUnit unit = metadata.unit().orElse(LengthUnit.METER);
    if (unit != LengthUnit.METER) {
      ObjectNode root = asset.objectNode();
      root.set("scale", scale(unit));
      root.set("children", nodes);
      roots = asset.arrayNode().add(draft.add("nodes", root));
    }
    draft.json.put("scene", 0).putArray("scenes").addObject().set("nodes", roots);
  }

  @Override
  public List<String> details() {
    return json.propertyStream().map(entry -> "the asset's " + entry.getKey()).toList();
  }

  private static JsonNode ours(JsonNode tree) {
    return tree.at("/asset/extras").path(OURS);
  }

  private static ArrayNode scale(LengthUnit unit) {
    double meters = unit.in(LengthUnit.METER);
    return JsonNodeFactory.instance.arrayNode().add(meters).add(meters).add(meters);
  }
}
