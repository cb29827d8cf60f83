package org.geoconic.mesh.io.internal.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.geometry.euclidean.twod.AffineTransformMatrix2D;
import org.geoconic.mesh.FormatData;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.surface.Polygons;
import org.geoconic.mesh.io.internal.surface.TextureLoader;
import org.jspecify.annotations.Nullable;

/** Reads materials with their textures. A fault in them costs the looks, never the shape. */
final class GltfMaterialReader {
  /**
   * A material, and how its images are laid on.
   *
   * @param number the material's number in the mesh, or -1
   * @param uvAttribute the attribute with the images' coordinates
   * @param uvTransform from those coordinates to ours, in which v runs upward
   */
  record Look(int number, String uvAttribute, AffineTransformMatrix2D uvTransform) {}

  private static final String TRANSFORM = "/extensions/KHR_texture_transform";

  private final GltfDocument document;
  private final MeshInput input;
  private final Polygons polygons;
  private final TextureLoader files;
  private final Map<Integer, Look> looks = new HashMap<>();
  private final Map<Integer, Optional<Texture>> images = new HashMap<>();

  GltfMaterialReader(GltfDocument document, MeshInput input, Polygons polygons) {
    this.document = document;
    this.input = input;
    this.polygons = polygons;
    this.files = new TextureLoader(input);
  }

  /** Returns the look with this index, and adds its material to the mesh the first time. */
  Look look(@Nullable Integer index) {
    return index == null
        ? new Look(-1, "TEXCOORD_0", GltfMaterial.UPWARD)
        : looks.computeIfAbsent(index, this::read);
  }

  private Look read(int index) {
    JsonNode given = document.tree().path("materials").path(index);
    ObjectNode json = given.isObject() ? given.deepCopy() : JsonNodeFactory.instance.objectNode();
    dropFileWideExtensions(json);
    JsonNode glossy = json.at("/extensions/KHR_materials_pbrSpecularGlossiness");
    JsonNode metallic = json.path("pbrMetallicRoughness");
    JsonNode factor =
        glossy.isObject() ? glossy.path("diffuseFactor") : metallic.path("baseColorFactor");
    JsonNode base =
        glossy.isObject() ? glossy.path("diffuseTexture") : metallic.path("baseColorTexture");
    int color =
        PackedColors.ofLinear(
            factor.path(0).asDouble(1),
            factor.path(1).asDouble(1),
            factor.path(2).asDouble(1),
            factor.path(3).asDouble(1));
    var look =
        new Material(
            given.path("name").asText("material" + index),
            color,
            texture(base).map(GltfTexture::image));
    int set = base.isObject() ? uvSet(base) : firstUvSet(json);
    var transform = GltfMaterial.UPWARD.multiply(uvTransform(base.at(TRANSFORM)));
    var whole = new GltfMaterial(look, json, takeTextures(json, set), transform);
    return new Look(polygons.addMaterial(look, FormatData.of(whole)), "TEXCOORD_" + set, transform);
  }

  /** Such an extension refers by number to lists of its own, which are not kept. */
  private void dropFileWideExtensions(ObjectNode holder) {
    if (holder.path("extensions") instanceof ObjectNode own) {
      document.tree().path("extensions").fieldNames().forEachRemaining(own::remove);
    }
  }

  /** Renumbers a material's maps by the list that this returns. A mesh has only one UV set. */
  private List<GltfTexture> takeTextures(ObjectNode material, int set) {
    var textures = new ArrayList<GltfTexture>();
    GltfMaterial.retainMaps(
        material,
        (key, map) -> {
          if (uvSet(map) != set) {
            input.skipped("the " + FileErrors.quote(key) + " on another UV set");
            return false;
          }
          Optional<GltfTexture> texture = texture(map);
          map.put("index", textures.size()).remove("texCoord");
          if (map.at(TRANSFORM) instanceof ObjectNode transform) {
            transform.remove("texCoord");
          }
          texture.ifPresent(textures::add);
          return texture.isPresent();
        });
    return textures;
  }

  private static int firstUvSet(ObjectNode material) {
    var sets = new ArrayList<Integer>();
    GltfMaterial.retainMaps(material, (key, map) -> sets.add(uvSet(map)));
    return sets.isEmpty() ? 0 : sets.get(0);
  }

  private static int uvSet(JsonNode map) {
    return map.at(TRANSFORM).path("texCoord").asInt(map.path("texCoord").asInt());
  }

  /** One that could not be undone for writing is not applied. */
  private static AffineTransformMatrix2D uvTransform(JsonNode move) {
    double scaleU = move.at("/scale/0").asDouble(1);
    double scaleV = move.at("/scale/1").asDouble(1);
    double angle = move.path("rotation").asDouble();
    double u = move.at("/offset/0").asDouble();
    double v = move.at("/offset/1").asDouble();
    boolean sound =
        DoubleStream.of(scaleU, scaleV, 1 / scaleU, 1 / scaleV, angle, u, v)
            .allMatch(value -> Math.abs(value) < Float.MAX_VALUE);
    return sound
        ? AffineTransformMatrix2D.createScale(scaleU, scaleV).rotate(-angle).translate(u, v)
        : AffineTransformMatrix2D.identity();
  }

  private Optional<GltfTexture> texture(JsonNode map) {
    JsonNode given = document.tree().path("textures").path(map.path("index").asInt(-1));
    ObjectNode json = given.isObject() ? given.deepCopy() : JsonNodeFactory.instance.objectNode();
    dropFileWideExtensions(json);
    var found = new HashMap<String, Texture>();
    source(json).ifPresent(image -> found.put(GltfTexture.CORE, image));
    if (json.path("extensions") instanceof ObjectNode extensions) {
      for (var extension : List.copyOf(extensions.properties())) {
        if (extension.getValue().has("source")) {
          source(extension.getValue()).ifPresent(image -> found.put(extension.getKey(), image));
          if (!found.containsKey(extension.getKey())) {
            extensions.remove(extension.getKey());
          }
        }
      }
    } else {
      json.remove("extensions");
    }
    json.remove(List.of("source", "sampler"));
    JsonNode sampler = document.tree().path("samplers").path(given.path("sampler").asInt(-1));
    if (map.isObject() && !given.has("source") && !given.has("extensions")) {
      input.skipped("a texture without an image");
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(new GltfTexture(json, sampler, found));
  }

  private Optional<Texture> source(JsonNode holder) {
    return holder.has("source")
        ? images.computeIfAbsent(holder.path("source").asInt(-1), this::image)
        : Optional.empty();
  }

  private Optional<Texture> image(int index) {
    JsonNode image = document.tree().path("images").path(index);
    String place = "images[" + index + "]";
    String uri = image.path("uri").asText();
    try {
      if (!uri.isEmpty() && !GltfDocument.isDataUri(uri)) {
        return files.load(GltfDocument.path(uri));
      }
      byte[] bytes =
          uri.isEmpty()
              ? copy(document.view(image.path("bufferView").asInt(-1), place))
              : GltfDocument.decodeDataUri(uri, place);
      String name = image.path("name").asText("image" + index);
      String kind =
          TextureLoader.kind(bytes)
              .orElse(FileNames.lastPart(image.path("mimeType").asText("png")));
      return Optional.of(
          Texture.of(TextureLoader.isImageName(name) ? name : name + "." + kind, bytes));
    } catch (IOException e) {
      input.warn("skipped a texture: " + FileErrors.reason(e));
      return Optional.empty();
    }
  }

  private static byte[] copy(ByteBuffer view) {
    byte[] bytes = new byte[view.remaining()];
    view.get(bytes);
    return bytes;
  }
}
