package org.geoconic.mesh.io.internal.threemf;

import java.util.List;
import java.util.Map;
import org.geoconic.mesh.io.FormatDetails;

/** The attributes of a texture that differ from their defaults, by name. */
record TextureSampling(Map<String, String> attributes) implements FormatDetails {
  static final Map<String, String> DEFAULTS =
      Map.of("tilestyleu", "wrap", "tilestylev", "wrap", "filter", "auto");

  @Override
  public List<String> details() {
    return attributes.isEmpty() ? List.of() : List.of("the tiling and filter of textures");
  }
}
