package org.geoconic.mesh.io.internal.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.apache.commons.geometry.euclidean.twod.AffineTransformMatrix2D;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.io.FormatDetails;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.surface.PackedColors;

/**
 * A whole glTF material apart from its file's numbering. The JSON is never changed.
 *
 * @param look the part that every format understands
 * @param json the material's entry, in which each map's index is among {@code textures}
 * @param uvTransform from the file's texture coordinates to the mesh's, in which v runs upward and
 *     the base colour's own transform is already applied
 */
record GltfMaterial(
    Material look, ObjectNode json, List<GltfTexture> textures, AffineTransformMatrix2D uvTransform)
    implements FormatDetails {
  static final AffineTransformMatrix2D UPWARD =
      AffineTransformMatrix2D.createScale(1, -1).translate(0, 1);

  /** What is in {@link #look}, or decides nothing that a format without it would show otherwise. */
  private static final Set<String> COMMON =
      Set.of(
          "name",
          "pbrMetallicRoughness",
          "baseColorFactor",
          "baseColorTexture",
          "extensions",
          "doubleSided");

  GltfMaterial {
    textures = List.copyOf(textures);
  }

  /** Returns the matte material that shows a colour and an image. */
  static GltfMaterial of(Material look) {
    double[] color = PackedColors.linear(look.color());
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("name", look.name());
    ObjectNode surface = json.putObject("pbrMetallicRoughness");
    ArrayNode factor = surface.putArray("baseColorFactor");
    Arrays.stream(color).forEach(level -> factor.add((float) level));
    look.texture().ifPresent(image -> surface.putObject("baseColorTexture").put("index", 0));
    surface.put("metallicFactor", 0);
    if (color[3] < 1) {
      json.put("alphaMode", "BLEND");
    }
    json.put("doubleSided", true);
    return new GltfMaterial(
        look, json, look.texture().map(GltfTexture::of).stream().toList(), UPWARD);
  }

  /**
   * Visits each map, which is a reference to a texture, with its key; removes those that are not
   * kept. Extensions that nobody here knows refer to textures in the same way as the core.
   */
  static void retainMaps(JsonNode node, BiPredicate<String, ObjectNode> keep) {
    if (node instanceof ObjectNode object) {
      object.properties().removeIf(entry -> !retains(entry.getKey(), entry.getValue(), keep));
    } else if (node instanceof ArrayNode array) {
      array.removeIf(item -> !retains("texture", item, keep));
    }
  }

  private static boolean retains(String key, JsonNode value, BiPredicate<String, ObjectNode> keep) {
    if (key.equals("extras")) {
      return true;
    }
    if (value instanceof ObjectNode map && map.has("index")) {
      return keep.test(key, map);
    }
    retainMaps(value, keep);
    return true;
  }

  @Override
  public List<String> details() {
    var keys = new ArrayList<String>();
    ObjectNode plain = of(look).json;
    // Exporters spell out these defaults.
    plain.putIfAbsent("alphaMode", plain.textNode("OPAQUE"));
    plain.putArray("emissiveFactor").add(0).add(0).add(0);
    plain.withObjectProperty("pbrMetallicRoughness").put("roughnessFactor", 1);
    for (String pointer : List.of("", "/pbrMetallicRoughness", "/extensions")) {
      for (Map.Entry<String, JsonNode> entry : json.at(pointer).properties()) {
        if (!COMMON.contains(entry.getKey())
            && !isSame(entry.getValue(), plain.at(pointer).path(entry.getKey()))) {
          keys.add(FileErrors.quote(entry.getKey()));
        }
      }
    }
    if (textures.stream().anyMatch(texture -> !texture.sampler().isEmpty())) {
      keys.add("samplers");
    }
    return keys.stream().map(key -> "glTF's " + key).toList();
  }

  private static boolean isSame(JsonNode value, JsonNode other) {
    return value.equals(
        (a, b) ->
            (a.isNumber() && b.isNumber())
                ? Double.compare(a.asDouble(), b.asDouble())
                : a.equals(b) ? 0 : 1,
        other);
  }
}
