package org.geoconic.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FrameAndUnitTest extends FileTestBase {
  private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

  @ParameterizedTest
  @MethodSource("everyForm")
  void aFileSaysWhatIsKnownAndNoMore(String name) throws IOException {
    var cases =
        new ArrayList<>(List.of(Metadata.NONE, Metadata.NONE.withFrame(CoordinateFrame.LPS)));
    for (LengthUnit unit : LengthUnit.values()) {
      cases.add(Metadata.NONE.withUnit(unit).withFrame(CoordinateFrame.RAS));
    }
    for (Metadata metadata : cases) {
      TriangleMesh back = read(written(Shapes.cube().withMetadata(metadata), name));
      assertThat(back.metadata()).isEqualTo(metadata);
      assertThat(back.area()).isEqualTo(6);
      assertThat(back.attributes().groups()).isEmpty();
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("everyForm")
  void aGroupsNameIsNoFrame(String name) throws IOException {
    TriangleMesh mesh =
        builder(Shapes.square()).groups(List.of("SPACE=RAS UNITS=in"), new int[2]).build();
    assertThat(read(written(mesh, name)).metadata()).isEqualTo(Metadata.NONE);
  }

  @Test
  void readsTheHeadersOfSlicerAndMimics() throws IOException {
    String facet =
        "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n";
    assertThat(
            read(file("a.stl", "solid 3D Slicer output. SPACE=RAS\n" + facet + "endsolid\n"))
                .metadata()
                .frame())
        .contains(CoordinateFrame.RAS);
    byte[] wide =
        ("# 3D Slicer output. SPACE=LPS\r\n\r\n" + TRIANGLE).getBytes(StandardCharsets.UTF_16);
    assertThat(read(file("a.obj", wide)).metadata().frame()).contains(CoordinateFrame.LPS);
    String scale = "# vertex coordinates are measured in units, where 1 unit = %s mm\n";
    assertThat(read(file("b.obj", scale.formatted("1000.000000") + TRIANGLE)).metadata().unit())
        .contains(LengthUnit.METER);
    assertThat(warnings).isEmpty();
    assertThat(read(file("c.obj", scale.formatted("2.5") + TRIANGLE)).metadata().unit()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("unit of 2.5 mm");
  }
}
