package org.geoconic.mesh.io.internal.gltf;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.AffineTransformMatrix2D;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.surface.TextureLoader;

/** Writes the materials of a mesh, and each texture, sampler and image that they share once. */
final class GltfMaterialWriter {
  private static final Map<String, String> MEDIA_TYPES =
      Map.of(
          "EXT_texture_webp", "image/webp",
          "EXT_texture_avif", "image/avif",
          "KHR_texture_basisu", "image/ktx2",
          "MSFT_texture_dds", "image/vnd-ms.dds");

  private final GltfDraft draft;
  private final MeshOutput output;
  private final boolean hasUvs;
  private final List<GltfMaterial> materials = new ArrayList<>();
  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final Map<Texture, Integer> images = new HashMap<>();

  GltfMaterialWriter(Attributes attributes, GltfDraft draft, MeshOutput output) {
    this.draft = draft;
    this.output = output;
    this.hasUvs = attributes.hasUvs();
    for (int i = 0; i < attributes.materials().size(); i++) {
      Material look = attributes.materials().get(i);
      Optional<GltfMaterial> own = attributes.materialData().get(i).get(GltfMaterial.class);
      if (own.isPresent() && !own.get().look().equals(look)) {
        // The caller has changed the name, colour or image, and the rest may no longer suit them.
        own.get().details().forEach(output::leftOut);
        own = Optional.empty();
      }
      materials.add(own.orElseGet(() -> GltfMaterial.of(look)));
    }
  }

  /** Returns, for each material in turn, the way from the mesh's UVs to the file's. */
  List<AffineTransformMatrix2D> uvTransforms() {
    return materials.stream().map(material -> material.uvTransform().inverse()).toList();
  }

  /** Returns the file's number for a material of the mesh, and writes it the first time. */
  int number(int index) throws IOException {
    Integer number = numbers.get(index);
    if (number == null) {
      number = write(materials.get(index));
      numbers.put(index, number);
    }
    return number;
  }

  private int write(GltfMaterial material) throws IOException {
    int[] textures = new int[material.textures().size()];
    for (int i = 0; i < textures.length; i++) {
      textures[i] = write(material.textures().get(i));
    }
    ObjectNode json = material.json().deepCopy();
    GltfMaterial.retainMaps(
        json,
        (key, map) ->
            map.put("index", textures[map.path("index").asInt()]).path("index").asInt() >= 0);
    return draft.share("materials", json);
  }

  /** Returns a texture's number, or -1 if the file cannot hold it. */
  private int write(GltfTexture texture) throws IOException {
    if (!hasUvs) {
      output.leftOut("textures (the mesh has no coordinates for them)");
      return -1;
    }
    ObjectNode json = texture.json().deepCopy();
    boolean hasImage = false;
    for (Map.Entry<String, Texture> entry : texture.images().entrySet()) {
      String extension = entry.getKey();
      int image = write(entry.getValue(), extension);
      hasImage |= image >= 0;
      if (extension.equals(GltfTexture.CORE) && image >= 0) {
        json.put("source", image);
      } else if (image >= 0) {
        json.withObjectProperty("extensions").withObjectProperty(extension).put("source", image);
        if (!json.has("source") && MEDIA_TYPES.containsKey(extension)) {
          draft.require(extension);
        }
      }
    }
    if (hasImage && texture.sampler().isObject()) {
      json.put("sampler", draft.share("samplers", texture.sampler()));
    }
    return hasImage ? draft.share("textures", json) : -1;
  }

  private int write(Texture image, String extension) throws IOException {
    Integer known = images.get(image);
    if (known != null) {
      return known;
    }
    byte[] encoded = image.encoded();
    Optional<String> kind = TextureLoader.kind(encoded);
    if (encoded.length == 0 || (kind.isEmpty() && extension.equals(GltfTexture.CORE))) {
      output.leftOut(FileErrors.quote(image.name()) + " (glTF holds only PNG and JPEG)");
      return -1;
    }
    String guess = "image/" + kind.orElse(FileNames.extension(image.name()));
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("name", image.name())
            .put("mimeType", kind.isPresent() ? guess : MEDIA_TYPES.getOrDefault(extension, guess))
            .put("bufferView", draft.addBytes(encoded));
    int number = draft.add("images", json);
    images.put(image, number);
    return number;
  }
}
