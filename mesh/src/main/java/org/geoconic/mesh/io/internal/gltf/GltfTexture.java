package org.geoconic.mesh.io.internal.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.geoconic.mesh.Texture;

/**
 * A glTF texture apart from its file's numbering. The JSON is never changed.
 *
 * @param json the texture's own entry, without its references
 * @param sampler the sampler's entry, or a missing node
 * @param images the image by the name of the extension that supplies it, or by {@link #CORE}
 */
record GltfTexture(ObjectNode json, JsonNode sampler, Map<String, Texture> images) {
  static final String CORE = "";

  GltfTexture {
    images = Collections.unmodifiableMap(new TreeMap<>(images));
  }

  static GltfTexture of(Texture image) {
    return new GltfTexture(
        JsonNodeFactory.instance.objectNode(), MissingNode.getInstance(), Map.of(CORE, image));
  }

  /** Returns the image that most programs can decode. */
  Texture image() {
    return images.values().iterator().next();
  }
}
