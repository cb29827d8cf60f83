package org.geoconic.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.mesh.io.Archives.unzip;
import static org.geoconic.mesh.io.Archives.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZipTest extends FileTestBase {
  private static final String OBJ =
      "mtllib a.mtl\nusemtl m\nv 0 0 0\nv 2 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n";

  private static Texture texture(TriangleMesh mesh) {
    return mesh.attributes().material(0).orElseThrow().texture().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../maps/skin.png", "..\\MAPS\\Skin.PNG", "C:\\Users\\me\\skin.png", "skin.png"})
  void findsTexturesAmongLitter(String reference) throws IOException {
    byte[] archive =
        zip(
            "scan/", "",
            "__MACOSX/scan/source/._a.obj", "litter",
            "scan/.DS_Store", "litter",
            "scan/source/a.OBJ", OBJ,
            "scan/source/a.mtl", "newmtl m\nmap_Kd " + reference,
            "scan/maps/skin.png", PIXEL,
            "scan/licence.txt", "text");
    assertThat(texture(read(file("a.zip", archive))).encoded()).isEqualTo(PIXEL);
    assertThat(warnings)
        .singleElement()
        .asString()
        .endsWith("skipped the archive's other files ('scan/licence.txt')");
  }

  @Test
  void neitherReadsNorWritesOutsideTheArchive() throws IOException {
    file("skin.png", PIXEL);
    TriangleMesh mesh =
        read(file("a.zip", zip("../a.obj", OBJ, "../a.mtl", "newmtl m\nmap_Kd ../skin.png")));
    assertThat(mesh.attributes().material(0).orElseThrow().texture()).isEmpty();
    assertThat(names()).containsExactly("a.zip", "skin.png");
  }

  @ParameterizedTest
  @CsvSource({
    "BINARY.zip, BINARY.mtl BINARY.obj skin.png",
    "TEXT.ply.zip, TEXT.ply skin.png",
    "TEXT.gltf.zip, TEXT.gltf"
  })
  void writesOneFileThatHoldsAll(String name, String members) throws IOException {
    Path file = written(dressedCube(), name);
    assertThat(names()).containsExactly(name);
    assertThat(unzip(file)).containsOnlyKeys(members.split(" ", -1));
    assertThat(read(file).attributes().materials())
        .anyMatch(material -> material.texture().isPresent());
    assertThat(read(file).area()).isCloseTo(6 * Math.PI * Math.PI, within(1e-4));
  }

  @Test
  void takesAPackageButNoOtherArchiveWithin() throws IOException {
    assertThat(read(written(Shapes.cube(), "BINARY.3mf.zip")).area()).isEqualTo(6);
    assertRefused(file("a.zip", zip("a.obj", gzip(new byte[9]))), "'a.obj' is gzipped");
    assertRefused(file("a.zip", zip("b.zip", zip("a.obj", OBJ))), "no mesh");
    assertRefused(file("a.zip", zip("upper.obj", OBJ, "lower.stl", "")), "2 meshes", "'lower.stl'");
  }

  @Test
  void refusesBombsEvenIfTheyLieAboutTheirSize() throws IOException {
    byte[] bomb = zip("a.obj", new byte[5_000_000]);
    assertRefused(file("a.zip", bomb), "'a.obj'", "100 times its size");
    assertRefused(
        file("a.zip", withDirectoryField(bomb, 24, 1000)), "does not unpack to the 1000 bytes");
  }

  @Test
  void refusesDamage() throws IOException {
    byte[] good = Files.readAllBytes(file("a.zip", zip("a.obj", OBJ)));
    assertRefused(file("a.zip", Arrays.copyOf(good, good.length - 30)), "truncated");
    assertRefused(file("a.zip", withDirectoryField(good, 16, 7)), "checksum");
    assertRefused(file("a.zip", withDirectoryField(good, 8, 8 << 16 | 1)), "password");
    assertRefused(file("a.zip", withDirectoryField(good, 8, 14 << 16)), "method 14");
  }

  /** Changes four bytes of the directory's first entry. */
  private static byte[] withDirectoryField(byte[] archive, int offset, int value) {
    byte[] changed = archive.clone();
    var bytes = ByteBuffer.wrap(changed).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(bytes.getInt(archive.length - 6) + offset, value);
    return changed;
  }
}
