package org.geoconic.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.testing.Shapes.corners;
import static org.geoconic.testing.Shapes.positions;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import org.geoconic.mesh.TriangleMesh;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GltfTest extends FileTestBase {
  /** A unit square as a fan. Accessor 1 makes it a strip, and accessor 2 reads it as UVs. */
  private static final String SQUARE =
      """
      {"asset": {"version": "2.0"},
       "scenes": [{"nodes": [0]}],
       "nodes": [{"mesh": 0}],
       "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 6}]}],
       "accessors": [
         {"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": 4},
         {"bufferView": 1, "componentType": 5121, "type": "SCALAR", "count": 5},
         {"bufferView": 0, "componentType": 5126, "type": "VEC2", "count": 4}],
       "bufferViews": [
         {"buffer": 0, "byteLength": 48, "byteStride": 12},
         {"buffer": 0, "byteOffset": 48, "byteLength": 5}],
       "buffers": [{"uri": "my%20data+.bin", "byteLength": 53}]}
      """;

  @BeforeEach
  void writeBuffer() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(53).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(new float[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0});
    file("my data+.bin", bytes.put(48, new byte[] {0, 1, 3, 2, 2}).array());
  }

  @Test
  void readsFansAndStrips() throws IOException {
    assertThat(corners(read(square()))).containsExactly(1, 2, 0, 2, 3, 0);
    assertThat(corners(read(square("'mode': 6", "'mode': 5, 'indices': 1"))))
        .containsExactly(0, 1, 3, 1, 2, 3);
  }

  @Test
  void composesTransformsInDoublePrecision() throws IOException {
    TriangleMesh mesh =
        read(
            square(
                "[{'mesh': 0}]",
                """
            [{'children': [1], 'matrix': [1,0,0,0, 0,1,0,0, 0,0,1,0, 5000000.1,0,0,1]},
             {'mesh': 0, 'children': [], 'scale': [2,3,1], 'rotation': [0,0,0.7071068,0.7071068], 'translation': [0,0,7]}]
            """));
    assertThat(mesh.vertex(2).toArray())
        .containsExactly(new double[] {4999997.1, 2, 7}, within(1e-8));
  }

  @Test
  void aMirroredCopyKeepsItsSideUp() throws IOException {
    TriangleMesh mesh =
        read(
            square(
                "[{'mesh': 0}]",
                "[{'mesh': 0, 'name': 'a', 'children': [1]}, {'mesh': 0, 'name': 'b', 'scale': [-1,1,1]}]"));
    assertThat(mesh.vertexCount()).isEqualTo(8);
    assertThat(mesh.componentCount()).isEqualTo(1);
    assertThat(mesh.repairs()).isEmpty();
    assertThat(mesh.normal(3).getZ()).isEqualTo(1);
    assertThat(mesh.attributes().groups()).containsExactly("a", "b");
  }

  @Test
  void appliesSparseValues() throws IOException {
    String sparse =
        "'sparse': {'count': 1, 'indices': {'bufferView': 1, 'componentType': 5121}, 'values': {'bufferView': 0, 'byteOffset': 20}}";
    assertThat(positions(read(square("'VEC3',", "'VEC3', " + sparse + ","))))
        .startsWith(0, 1, 1, 1, 0, 0);
  }

  @Test
  void laysTexturesOnAsTheirTransformSays() throws IOException {
    file("skin.png", PIXEL);
    var attributes =
        read(square(
                "{'POSITION': 0}",
                "{'POSITION': 0, 'TEXCOORD_1': 2}, 'material': 0",
                "'scenes'",
                """
            'materials': [{'pbrMetallicRoughness': {'baseColorFactor': [0.2159,0,1,1], 'baseColorTexture': {'index': 0, 'texCoord': 1,
              'extensions': {'KHR_texture_transform': {'scale': [0.5,0.25], 'offset': [0.25,0]}}}}}],
            'textures': [{'source': 0}], 'images': [{'uri': 'skin.png'}], 'extensionsRequired': ['KHR_texture_transform'], 'scenes'
            """))
            .attributes();
    assertThat(attributes.uv(0, 1).toArray()).containsExactly(0.75, 0.75);
    assertThat(attributes.material(0).orElseThrow().color()).isEqualTo(0xFF8000FF);
    assertThat(attributes.material(0).orElseThrow().texture().orElseThrow().encoded())
        .isEqualTo(PIXEL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'scenes'           | 'extensionsRequired': ['KHR_draco_mesh_compression'], 'scenes' | KHR_draco_mesh_compression
      'scenes'           | 'extensionsRequired': ['EXT_meshopt_compression'], 'scenes'    | EXT_meshopt_compression
      '2.0'              | '1.0'                                 | only 2 is read
      {'mesh': 0}        | {'mesh': 0, 'children': [0]}          | nodes[0]: it has two parents, or is its own ancestor
      {'mesh': 0}        | {'mesh': 3}                           | nodes[0]: mesh 3 is out of range
      {'mesh': 0}        | {'mesh': 0, 'rotation': [0,0,0,0]}    | nodes[0].rotation
      {'mesh': 0}        | {'mesh': 0, 'scale': [1,'x',1]}       | nodes[0].scale[1]
      {'mesh': 0}        | {'mesh': 0, 'scale': [1e99,1,1]}      | accessors[0]: position 1 is NaN, infinite or too large
      {'mesh': 0}        | {'mesh' 0}                            | line 3: bad JSON
      'VEC3', 'count': 4 | 'VEC3', 'count': 2000000000           | accessors[0]: it claims 2000000000 elements
      'VEC3', 'count': 4 | 'VEC2', 'count': 4                    | accessors[0]: a VEC2 does not suit
      'byteLength': 48   | 'byteLength': 480                     | bufferViews[0]: it ends at offset 480
      'mode': 6          | 'mode': 9                             | meshes[0].primitives[0].mode
      'mode': 6          | 'mode': 1                             | no triangles
      my%20data+.bin     | gone.bin                              | buffers[0]: 'gone.bin' is not beside the model
      my%20data+.bin     | data:application/gltf-buffer;base64,! | buffers[0]: the base64 data is damaged
      """)
  void refusesWithThePlace(String from, String to, String message) throws IOException {
    assertRefused(square(from, to), message);
  }

  @Test
  void refusesAnIndexPastThePrimitive() throws IOException {
    assertRefused(
        square("'mode': 6", "'indices': 1", "'VEC3', 'count': 4", "'VEC3', 'count': 3"),
        "accessors[1], element 2: vertex 3 is out of range");
  }

  @Test
  void noReferenceReachesTheNetwork() throws IOException {
    try (var server = ServerSocketChannel.open()) {
      server
          .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
          .configureBlocking(false);
      String url = "http://localhost:" + server.socket().getLocalPort() + "/remote";
      assertRefused(square("my%20data+", url), "nothing is fetched");
      read(
          square(
              "'mode'",
              "'material': 0, 'mode'",
              "'scenes'",
              "'materials': [{'pbrMetallicRoughness': {'baseColorTexture': {'index': 0}}}], 'textures': [{'source': 0}], 'images': [{'uri': '"
                  + url
                  + ".png'}], 'scenes'"));
      file("a.mtl", "newmtl m\nmap_Kd " + url + ".png");
      read(
          file(
              "a.obj",
              "mtllib " + url + ".mtl a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3"));
      assertThat(warnings).hasSize(3).allMatch(warning -> warning.contains("not beside the model"));
      assertThat(server.accept()).isNull();
    }
  }

  /** Writes the square after replacements, in which ' stands for a double quote. */
  private Path square(String... fromAndTo) throws IOException {
    String json = SQUARE;
    for (int i = 0; i < fromAndTo.length; i += 2) {
      json = json.replace(fromAndTo[i].replace('\'', '"'), fromAndTo[i + 1].replace('\'', '"'));
    }
    return file("square.gltf", json);
  }
}
