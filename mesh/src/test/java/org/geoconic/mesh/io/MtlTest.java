package org.geoconic.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MtlTest extends FileTestBase {
  static final String LIBRARY =
      """
      newmtl skin
      Kd 0.123456 1 1
      Ks 0.5 0.5 0.5
      Tr 0.6
      map_Kd -s 4 4 1 -clamp on skin.png
      map_Bump -bm 0.3 bumps.png
      refl -type sphere skin.png
      Pr 0.25
      map_aat on
      newmtl twin
      Kd 0.123456 1 1
      illum 2
      """;
  static final String MODEL =
      "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nusemtl skin\nf 1/1 2/1 3/1\nusemtl twin\nf 1/1 3/1 4/1\n";

  @Test
  void everyStatementAndImageComesThroughATrim() throws IOException {
    TriangleMesh mesh = model(LIBRARY);
    assertThat(mesh.attributes().materials().get(0).color()).isEqualTo(0x661FFFFF);
    Path out = Files.createDirectory(folder.resolve("out"));
    assertThat(Meshes.write(trimmed(mesh), out.resolve("b.obj"))).isEmpty();
    assertThat(Files.readString(out.resolve("b.mtl")).split("(?=newmtl)", -1))
        .containsExactlyInAnyOrder(LIBRARY.split("(?=newmtl)", -1));
    assertThat(out.resolve("skin.png")).hasBinaryContent(PIXEL);
    assertThat(out.resolve("bumps.png")).hasContent("bumps");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Tr 0.2, 204",
    "d 0.2;Tr 0.2, 51",
    "Tr 0.2;d -halo 1, 255",
    "Tr 1, 255",
    "tr 0.5 # half, 128"
  })
  void trIsTheOppositeOfDAndGivesWayToIt(String statements, int alpha) throws IOException {
    TriangleMesh mesh = model("newmtl skin\n" + statements.replace(';', '\n'));
    assertThat(mesh.attributes().materials().get(0).color() >>> 24).isEqualTo(alpha);
  }

  @Test
  void aMissingImageKeepsItsStatement() throws IOException {
    written(model("newmtl skin\nmap_Ks -o 1 2 maps/lost one.png\nnewmtl twin"), "TEXT.obj");
    assertThat(folder.resolve("TEXT.mtl")).content().contains("map_Ks -o 1 2 maps/lost one.png\n");
    assertThat(warnings).singleElement().asString().contains("lost one.png' is not beside");
  }

  @Test
  void anEmptyLibraryIsNoticed() throws IOException {
    model("");
    assertThat(warnings).singleElement().asString().contains("no material library defines 'skin'");
  }

  @Test
  void aFaceColorReplacesOnlyTheColor() throws IOException {
    Attributes given = model(LIBRARY).attributes();
    written(
        builder(Shapes.square())
            .materials(given.materials(), given.materialData(), new int[2])
            .faceColors(new int[] {0xFFFF0000, 0xFFFF0000})
            .build(),
        "TEXT.obj");
    assertThat(folder.resolve("TEXT.mtl"))
        .content()
        .contains("Kd 1 0 0\nd 1\nKs", "-s 4 4 1")
        .doesNotContain("Tr");
  }

  @Test
  void anotherFormatNamesWhatItLacksInOneWarning() throws IOException {
    written(model(LIBRARY), "BINARY.glb");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("'Ks'", "'map_Kd' options", "'map_Bump'", "'illum'")
        .doesNotContain("'Tr'");
  }

  @Test
  void allThatAnObjHasBeyondItsSurfaceIsNamedInOneWarning() throws IOException {
    read(
        file(
            "b.obj",
            "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0 1\ns 1\nf 1 2 3\nf 1 2\nl 1 2\nl 2 3\np 1\ncurv 0 1 1 2\nvc 1\n"));
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains(
            "third texture",
            "lines, points",
            "free-form",
            "'vc' on line 12",
            "smoothing",
            "three corners");
  }

  private TriangleMesh model(String library) throws IOException {
    file("a.mtl", library);
    file("skin.png", PIXEL);
    file("bumps.png", "bumps");
    return read(file("a.obj", MODEL));
  }
}
