package org.geoconic.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.mesh.Channel.Domain.FACE;
import static org.geoconic.mesh.Channel.Domain.VERTEX;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class GltfDataTest extends FileTestBase {
  /** A unit square, whose x and y also serve as UVs and as custom attributes. */
  static final String SQUARE =
      """
      {"asset": {"version": "2.0", "copyright": "CC-BY Museum"},
       "extensionsRequired": ["KHR_texture_transform"],
       "scenes": [{"nodes": [0]}],
       "nodes": [{"mesh": 0}],
       "meshes": [{"primitives": [{"mode": 6, "material": 1,
         "attributes": {"POSITION": 0, "TEXCOORD_0": 1, "_FLOW": 1, "_KIND": 2}}]}],
       "materials": [{"name": "unused"}, {
         "name": "m", "alphaMode": "MASK", "alphaCutoff": 0.3, "extras": {"index": 9},
         "pbrMetallicRoughness": {
           "baseColorFactor": [0.123456789, 1, 1, 1], "roughnessFactor": 0.2,
           "baseColorTexture": {"index": 2, "extensions":
             {"KHR_texture_transform": {"scale": [2, 4], "rotation": 0.5, "offset": [0.1, 0]}}}},
         "normalTexture": {"index": 1, "scale": 0.5},
         "extensions": {"ACME_fur": {"layers": [{"furTexture": {"index": 0}}]}}}],
       "samplers": [{}, {"wrapS": 33071, "magFilter": 9728}],
       "textures": [
         {"extensions": {"EXT_texture_webp": {"source": 0}}}, {"source": 1}, {"source": 1, "sampler": 1}],
       "images": [{"uri": "fur.webp"}, {"uri": "skin.png"}],
       "accessors": [
         {"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": 4},
         {"bufferView": 0, "componentType": 5126, "type": "VEC2", "count": 4},
         {"bufferView": 0, "byteOffset": 3, "componentType": 5121, "type": "SCALAR", "count": 4}],
       "bufferViews": [{"buffer": 0, "byteLength": 48, "byteStride": 12}],
       "buffers": [{"byteLength": 48, "uri":
         "data:;base64,AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAACAPwAAgD8AAAAAAAAAAAAAgD8AAAAA"}]}
      """;

  private static final ObjectMapper JSON = new ObjectMapper();

  @Test
  void aMaterialComesThroughATrimWholeWithWhatItRefersTo() throws IOException {
    JsonNode given = JSON.readTree(SQUARE);
    Path file = written(trimmed(square()), "TEXT.gltf");
    JsonNode back = JSON.readTree(file.toFile());
    JsonNode material = back.at("/materials/0");
    JsonNode base = texture(back, material.at("/pbrMetallicRoughness/baseColorTexture"));
    JsonNode normal = texture(back, material.at("/normalTexture"));
    JsonNode fur = texture(back, material.at("/extensions/ACME_fur/layers/0/furTexture"));
    assertThat(back.path("samplers").path(base.path("sampler").asInt(-1)))
        .isEqualTo(given.at("/samplers/1"));
    assertThat(normal.has("sampler")).isFalse();
    assertThat(back.path("images").path(normal.path("source").asInt(-1)).path("name").asText())
        .isEqualTo("skin.png");
    assertThat(
            back.path("images")
                .path(fur.at("/extensions/EXT_texture_webp/source").asInt(-1))
                .toString())
        .contains("fur.webp", "image/webp");
    assertThat(back.path("images")).hasSize(2);
    assertThat(material.toString().replaceAll("\"index\":[0-2]", ""))
        .isEqualTo(given.at("/materials/1").toString().replaceAll("\"index\":[0-2]", ""));
    assertThat(back.at("/asset/copyright").asText()).isEqualTo("CC-BY Museum");
    assertThat(back.path("extensionsUsed").toString())
        .isEqualTo("[\"ACME_fur\",\"EXT_texture_webp\",\"KHR_texture_transform\"]");
    assertThat(back.path("extensionsRequired").toString())
        .isEqualTo("[\"EXT_texture_webp\",\"KHR_texture_transform\"]");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aTextureTransformIsAppliedOnlyOnce() throws IOException {
    TriangleMesh mesh = square();
    TriangleMesh back = read(written(mesh, "BINARY.glb"));
    assertThat(back.vertexCount()).isEqualTo(4);
    for (int i = 0; i < 6; i++) {
      assertThat(back.attributes().uv(i / 3, i % 3).distance(mesh.attributes().uv(i / 3, i % 3)))
          .isLessThan(1e-6);
    }
  }

  @Test
  void materialsThatDifferOnlyInTheirDetailsStayTwo() throws IOException {
    Attributes first = square().attributes();
    Attributes second = square("0.3", "0.7").attributes();
    TriangleMesh mesh =
        builder(Shapes.square())
            .uvs(new double[12])
            .materials(
                List.of(first.materials().get(0), second.materials().get(0)),
                List.of(first.materialData().get(0), second.materialData().get(0)),
                new int[] {0, 1})
            .build();
    assertThat(written(mesh, "TEXT.gltf"))
        .content()
        .contains("\"alphaCutoff\":0.3", "\"alphaCutoff\":0.7");
  }

  @Test
  void customAttributesAreChannels() throws IOException {
    assertThat(square().channels())
        .containsExactly(
            RealChannel.of("FLOW", VERTEX, 2, new double[] {0, 0, 1, 0, 1, 1, 0, 1}),
            LabelChannel.of("KIND", VERTEX, new int[] {0, 0x3F, 0x3F, 0}));
  }

  @Test
  void channelsComeBackExactlyOrAreNamed() throws IOException {
    List<Channel> fitting =
        List.of(
            RealChannel.of("wall \"a\"\n", VERTEX, new double[] {0.5, Double.NaN, -3, 1e6}),
            LabelChannel.of("bytes", VERTEX, 2, new long[] {0, 1, 2, 3, 4, 5, 6, 255}),
            LabelChannel.of("signed", VERTEX, new int[] {-1, 0, 1, 300}),
            LabelChannel.of("wide", VERTEX, new int[] {-1, 0, 1, 1 << 24}));
    MeshBuilder builder = builder(Shapes.square());
    fitting.forEach(builder::channel);
    builder
        .channel(LabelChannel.of("huge", VERTEX, new int[] {0, 0, 0, (1 << 24) + 1}))
        .channel(RealChannel.of("time", VERTEX, new double[] {1.7e9, 1.7e9 + 1, 1.7e9, 1.7e9}))
        .channel(LabelChannel.of("tooth", FACE, new int[] {1, 2}));
    assertThat(read(written(builder.build(), "BINARY.glb")).channels())
        .hasSize(5)
        .containsAll(fitting);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("'huge'", "32 bits cannot hold of the vertex channel 'time'", "'tooth'");
  }

  @Test
  void allThatIsNotReadIsNamedInOneWarning() throws IOException {
    TriangleMesh mesh =
        square(
            "'scenes'",
                "'animations': [{}], 'skins': [{}], 'cameras': [{}], 'extensions': {'ACME_fur': {}}, 'scenes'",
            "'_KIND': 2}}",
                "'TEXCOORD_1': 1, '_BAD': 7}, 'targets': [{}]}, {'mode': 1, 'attributes': {'POSITION': 0}}",
            "'scale': 0.5", "'texCoord': 1");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains(
            "animations",
            "skins",
            "cameras",
            "morph",
            "lines",
            "'TEXCOORD_1'",
            "'normalTexture'",
            "'_BAD'",
            "'ACME_fur'");
    assertThat(written(mesh, "TEXT.gltf"))
        .content()
        .contains("baseColorTexture")
        .doesNotContain("normalTexture", "ACME", "texCoord");
  }

  @Test
  void anotherUnitIsScaledToMetresByTheRoot() throws IOException {
    assertThat(square().metadata().unit()).contains(LengthUnit.METER);
    Path file =
        written(
            Shapes.square().withMetadata(Metadata.NONE.withUnit(LengthUnit.MILLIMETER)),
            "TEXT.gltf");
    assertThat(read(file).area()).isEqualTo(1);
    TriangleMesh asOthersSeeIt =
        read(file("b.gltf", Files.readString(file).replace("eoconic", "")));
    assertThat(asOthersSeeIt.area()).isCloseTo(1e-6, within(1e-15));
    assertThat(asOthersSeeIt.metadata().unit()).contains(LengthUnit.METER);
  }

  @Test
  void anotherFormatNamesWhatItLacksInOneWarning() throws IOException {
    written(square(), "TEXT.obj");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains(
            "'normalTexture'", "'alphaMode'", "'ACME_fur'", "samplers", "copyright", "'FLOW'");
  }

  @Test
  void defaultsAreNotMissed() throws IOException {
    written(square("'MASK'", "'OPAQUE', 'emissiveFactor': [0.0, 0, 0]"), "TEXT.obj");
    assertThat(warnings).singleElement().asString().doesNotContain("alphaMode", "emissive");
  }

  @Test
  void anUnknownSourceOfImagesIsKeptButNotRequired() throws IOException {
    Path file = written(square("EXT_texture_webp", "ACME_image"), "TEXT.gltf");
    assertThat(file).content().contains("\"ACME_image\":{\"source\"");
    assertThat(read(file).area()).isEqualTo(1);
  }

  private static JsonNode texture(JsonNode file, JsonNode map) {
    return file.path("textures").required(map.required("index").asInt());
  }

  /** Reads the square after replacements, in which ' stands for a double quote. */
  private TriangleMesh square(String... fromAndTo) throws IOException {
    file("skin.png", PIXEL);
    file("fur.webp", "RIFF");
    String json = SQUARE;
    for (int i = 0; i < fromAndTo.length; i += 2) {
      json = json.replace(fromAndTo[i].replace('\'', '"'), fromAndTo[i + 1].replace('\'', '"'));
    }
    return read(file("square.gltf", json));
  }
}
