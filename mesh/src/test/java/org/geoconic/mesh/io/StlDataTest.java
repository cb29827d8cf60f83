package org.geoconic.mesh.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.geoconic.mesh.Channel.Domain.FACE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.TriangleMesh;
import org.junit.jupiter.api.Test;

class StlDataTest extends FileTestBase {
  private static final int RED = 0xFFFF0000;
  private static final int BLUE = 0xFF0000FF;

  @Test
  void visCamHasBlueLowestAndMarksColoredFacets() throws IOException {
    assertKept(stl("", 0xFC00, 0x801F, 0), RED, BLUE, 0xFFCCCCCC);
  }

  @Test
  void magicsHasRedLowestAndMarksFacetsOfTheDefaultColor() throws IOException {
    Path file = stl("COLOR=\0\200\0\377,MATERIAL=abcdefghijkl", 0x001F, 0x7C00, 0x8200);
    assertKept(file, RED, BLUE, 0xFF008000);
    assertThat(Files.readString(folder.resolve("BINARY.stl"), ISO_8859_1))
        .contains("COLOR=\0\200\0\377,MATERIAL=abcdefghijkl");
  }

  @Test
  void aDefaultColorAloneIsNotBlack() throws IOException {
    assertThat(colors(read(stl("COLOR=\377\0\0\377", 0, 0)))).containsExactly(RED, RED);
  }

  @Test
  void otherBitsAreAChannelUnlessTheyArePadding() throws IOException {
    TriangleMesh mesh = read(stl("", 1, 7));
    assertThat(mesh.channels())
        .containsExactly(LabelChannel.of("attribute", FACE, new int[] {1, 7}));
    assertThat(read(written(mesh, "BINARY.stl")).channels()).isEqualTo(mesh.channels());
    TriangleMesh padded = read(stl("", 0x2020, 0x2020));
    assertThat(padded.channels()).isEmpty();
    assertThat(padded.attributes().hasFaceColors()).isFalse();
    assertThat(warnings).isEmpty();
  }

  @Test
  void theLongestTitleFits() throws IOException {
    TriangleMesh mesh = read(stl("SPACE=LPS UNITS=mm COLOR=abcd,MATERIAL=abcdefghijkl", 1, 2));
    assertThat(read(written(mesh, "BINARY.stl")).metadata()).isEqualTo(mesh.metadata());
  }

  private void assertKept(Path file, int... expected) throws IOException {
    TriangleMesh mesh = read(file);
    assertThat(colors(mesh)).containsExactly(expected);
    byte[] before = Files.readAllBytes(file);
    byte[] after = Files.readAllBytes(written(mesh, "BINARY.stl"));
    for (int end = 84 + 50; end <= before.length; end += 50) {
      assertThat(Arrays.copyOfRange(after, end - 2, end))
          .isEqualTo(Arrays.copyOfRange(before, end - 2, end));
    }
    assertThat(warnings).isEmpty();
  }

  private static int[] colors(TriangleMesh mesh) {
    return IntStream.range(0, mesh.faceCount()).map(mesh.attributes()::faceColor).toArray();
  }

  private Path stl(String title, int... bits) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * bits.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(title.getBytes(ISO_8859_1)).position(80).putInt(bits.length);
    for (int z = 0; z < bits.length; z++) {
      for (float value : new float[] {0, 0, 1, 0, 0, z, 1, 0, z, 0, 1, z}) {
        bytes.putFloat(value);
      }
      bytes.putShort((short) bits[z]);
    }
    return file("given.stl", bytes.array());
  }
}
