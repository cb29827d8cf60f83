package org.geoconic.mesh.io.internal.gltf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.MeshFormat;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.internal.text.Encodings;

/**
 * glTF 2.0, as JSON or in the GLB container. JglTF and Jackson load only once such a file is met.
 */
public final class GltfFormat implements MeshFormat {
  @Override
  public String name() {
    return "glTF";
  }

  @Override
  public List<String> extensions() {
    return List.of("gltf", "glb");
  }

  /** The one required key, "asset", may come after megabytes of others. */
  @Override
  public boolean recognizes(MeshInput input) throws IOException {
    byte[] bytes = Encodings.narrow(new ByteArrayInputStream(input.head())).readAllBytes();
    String head = new String(bytes, ISO_8859_1);
    return (head.startsWith("glTF") && head.startsWith("\0\0\0", 5))
        || (head.stripLeading().startsWith("{")
            && Stream.of(
                    "asset", "accessors", "buffers", "bufferViews", "images", "meshes", "nodes")
                .anyMatch(key -> head.contains('"' + key + '"')));
  }

  @Override
  public MeshBuilder read(MeshInput input) throws IOException {
    return new GltfReader(input).read();
  }

  @Override
  public void write(TriangleMesh mesh, MeshOutput output) throws IOException {
    new GltfWriter(mesh, output).write();
  }
}
