package org.geoconic.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Cut;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupingTest extends FileTestBase {
  private static final List<Material> LOOKS =
      List.of(
          new Material("left", 0xFF804020, Optional.empty()),
          new Material("right", 0xFF0000FF, Optional.empty()));

  /** Cuts a grid at an x, which lies along its edges or across its faces. */
  private static Cut cut(double x) {
    TriangleMesh grid = Shapes.grid(4);
    var line = new ArrayList<MeshPoint>();
    for (int y = 0; y <= 4; y++) {
      line.add(grid.nearest(Vector3D.of(x, y, 0)));
      if (y < 4) {
        line.add(grid.nearest(Vector3D.of(x, y + 0.5, 0)));
      }
    }
    return Cut.along(grid, List.of(line));
  }

  @ParameterizedTest
  @CsvSource({"TEXT.obj, g, 1", "TEXT.obj, g, 1.5", "TEXT.stl, solid, 1", "TEXT.stl, solid, 1.5"})
  void eachRegionIsOneRunOfItsOwnFaces(String name, String keyword, double x) throws IOException {
    Cut cut = cut(x);
    Path file = written(cut.colored(LOOKS), name);
    assertThat(Files.readAllLines(file))
        .filteredOn(line -> line.startsWith(keyword + " "))
        .hasSize(2);
    TriangleMesh back = read(file);
    double[] areas = new double[2];
    for (int face = 0; face < back.faceCount(); face++) {
      areas[back.attributes().group(face).orElseThrow().equals("left") ? 0 : 1] += back.area(face);
    }
    assertThat(areas).containsExactly(new double[] {cut.area(0), cut.area(1)}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TEXT.obj", "TEXT.stl", "BINARY.ply"})
  void aPlainConversionKeepsEveryFacesNumber(String name) throws IOException {
    int[] groups = IntStream.range(0, 12).map(face -> face % 3 - 1).toArray();
    TriangleMesh mesh = builder(Shapes.cube()).groups(List.of("a b", "c"), groups).build();
    TriangleMesh back = read(written(mesh, name));
    for (int face = 0; face < 12; face++) {
      assertThat(back.attributes().group(face)).isEqualTo(mesh.attributes().group(face));
      assertThat(back.vertex(back.corner(face, 1))).isEqualTo(mesh.vertex(mesh.corner(face, 1)));
    }
  }

  @Test
  void gltfSaysWhenItRenumbersAPlainConversion() throws IOException {
    int[] groups = IntStream.range(0, 12).map(face -> face % 2).toArray();
    written(builder(Shapes.cube()).groups(List.of("a", "b"), groups).build(), "BINARY.glb");
    assertThat(warnings).singleElement().asString().contains("the numbers of faces");
  }

  @ParameterizedTest
  @ValueSource(strings = {"TEXT.obj", "BINARY.ply", "BINARY.glb"})
  void regionsLoseNothingWhereThereAreGroupsAndColors(String name) throws IOException {
    Attributes back = read(written(cut(1.5).colored(LOOKS), name)).attributes();
    assertThat(back.groups()).containsExactlyInAnyOrder("left", "right");
    assertThat(back.hasVertexColors()).as("colours that a viewer would multiply in").isFalse();
    assertThat(warnings).isEmpty();
  }
}
