package org.geoconic.mesh.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Cut;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.io.TempDir;

/** A folder for each test, and ways to fill and read it. */
abstract class FileTestBase {
  /** A PNG image of one pixel. */
  static final byte[] PIXEL =
      Base64.getDecoder()
          .decode(
              "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC");

  @TempDir Path folder;
  final List<String> warnings = new ArrayList<>();

  Path file(String name, String text) throws IOException {
    return file(name, text.getBytes(UTF_8));
  }

  Path file(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  TriangleMesh read(Path file) throws IOException {
    return Meshes.read(file, ReadOptions.DEFAULT.withWarnings(warnings::add));
  }

  /** Writes a mesh under a name such as {@code TEXT.ply}, whose stem is the encoding. */
  Path written(TriangleMesh mesh, String name) throws IOException {
    var encoding = WriteOptions.Encoding.valueOf(name.substring(0, name.indexOf('.')));
    Path file = folder.resolve(name);
    warnings.addAll(Meshes.write(mesh, file, WriteOptions.DEFAULT.withEncoding(encoding)));
    return file;
  }

  List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  static Stream<String> everyForm() {
    return Stream.of(
        "TEXT.obj",
        "TEXT.off",
        "TEXT.stl",
        "BINARY.stl",
        "TEXT.ply",
        "BINARY.ply",
        "BINARY_BIG_ENDIAN.ply",
        "TEXT.gltf",
        "BINARY.glb");
  }

  static void assertRefused(Path file, String... parts) {
    assertThatIOException()
        .isThrownBy(() -> Meshes.read(file))
        .withMessageStartingWith(file + ": ")
        .withMessageContainingAll(parts)
        .withMessageNotContaining("\n");
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** Cuts a notch in the first triangle, and returns the rest. */
  static TriangleMesh trimmed(TriangleMesh mesh) {
    var line =
        List.of(
            mesh.pointOn(0, 0.75, 0.25, 0),
            mesh.pointOn(0, 0.5, 0.25, 0.25),
            mesh.pointOn(0, 0.25, 0.75, 0),
            mesh.pointOn(0, 0.75, 0.25, 0));
    Cut cut = Cut.along(mesh, List.of(line));
    assertThat(cut.regionCount()).isEqualTo(2);
    return cut.piece(List.of(cut.area(0) > cut.area(1) ? 0 : 1), Set.of()).mesh();
  }

  static MeshBuilder builder(TriangleMesh shape) {
    return TriangleMesh.builder(Shapes.positions(shape), Shapes.corners(shape));
  }

  /**
   * A cube with awkward coordinates, a seam at every edge, and every attribute but face colours.
   */
  static TriangleMesh dressedCube() {
    TriangleMesh cube =
        Shapes.moved(Shapes.cube(), p -> p.multiply(Math.PI).add(Vector3D.of(1e-7, -1.0 / 3, 0.1)));
    var random = new Random(1);
    var skin = new Material("skin é", 0xFFFFFFFF, Optional.of(Texture.of("skin.png", PIXEL)));
    var paint = new Material("paint", 0x80102030, Optional.empty());
    return builder(cube)
        .uvs(random.doubles(72).toArray())
        .normals(
            IntStream.range(0, 108).mapToDouble(i -> cube.normal(i / 9).toArray()[i % 3]).toArray())
        .vertexColors(random.ints(8).map(color -> color | 0xFF000000).toArray())
        .materials(List.of(skin, paint), new int[] {0, 0, 0, 0, 1, 1, 1, 1, 1, 1, -1, -1})
        .groups(List.of("lid #1", "walls"), new int[] {0, 0, 0, 0, 1, 1, 1, 1, -1, -1, -1, -1})
        .build();
  }
}
