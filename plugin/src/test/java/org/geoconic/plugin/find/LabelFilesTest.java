package org.geoconic.plugin.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.trim.RegionLabel;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelFilesTest {
  @TempDir Path folder;

  /** A slash stands for a line break. */
  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("given.txt"), text.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7/7/0/21/",
        "\uFEFFlabel\r/7\r/7\r/\r/0\r/21",
        "# written by numpy/7.000e+00/7.000e+00/0.000e+00/2.100e+01",
        "7, 7, 0, 21",
        "0,7/1,7/2,0/3,21",
        "Run 12 of 2024//Vertex;Label;Score/4;21;0,5/1;7;1/2;7;0,9/3;0;1",
        ",label/0,7/1,7/2,0/3,21",
        "x y z class/0 0 0 7/1 0 0 7/0 1 0 0/1 1 0 21",
        "{\"jaw\": \"upper\", \"labels\": [7, 7.0, 0, 21], \"instances\": [1, 1, 0, 2]}",
        "[7,7,0,21]"
      })
  void labelsAreReadAsPeopleSaveThem(String text) throws IOException {
    Labelling read = Labelling.read(Shapes.square(), file(text));
    assertThat(read.domain()).isEqualTo(Domain.VERTEX);
    assertThat(IntStream.range(0, 4).map(read::number)).containsExactly(7, 7, 0, 21);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1/2/3 | 3 labels, but the mesh has 2 faces and 4 vertices",
        "1/2/0.5/3 | line 3: expected a whole number",
        "1/2/gum/3 | line 3: expected a whole number",
        "5,7/6,7/5,0/5,21 | cannot tell which",
        "vertex,label/0,7/1,7/1,0/3,21 | no gap or repeat",
        "{\"labels\": [1, null]} | labels[1]",
        "{\"teeth\": []} | the key \"labels\"",
        "gum/tooth | no labels"
      })
  void badLabelsAreRefusedWithTheirPlace(String text, String cause) {
    assertThatThrownBy(() -> Labelling.read(Shapes.square(), file(text)))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll("given.txt", cause);
  }

  @Test
  void labelsAreCountedByTheFacesOfTheFile() throws IOException {
    TriangleMesh quads =
        Meshes.read(
            Files.writeString(
                folder.resolve("a.obj"),
                "v 0 0 0\nv 1 0 0\nv 2 0 0\nv 0 1 0\nv 1 1 0\nv 2 1 0\nf 1 2 5 4\nf 2 3 6 5\n"));
    Labelling read = Labelling.read(quads, file("label,name/4,gum/9,molar"));
    assertThat(IntStream.range(0, 4).map(read::number)).containsExactly(4, 4, 9, 9);
    assertThat(read.label(9).name()).isEqualTo("molar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"legend.csv", "legend.json"})
  void aLegendKeepsAwkwardNamesAsText(String name) throws IOException {
    List<RegionLabel> legend =
        List.of(
            RegionLabel.of(-1).withName("=SUM(A1), \"x\"; #2").withColor(0xFF0000FF),
            RegionLabel.of(11).withName("007").withColor(0x80112233),
            RegionLabel.of(12).withName("Zähne\nlinks"),
            RegionLabel.of(13));
    Legends.write(legend, folder.resolve(name));
    assertThat(Legends.read(folder.resolve(name))).isEqualTo(legend);
    assertThat(Files.readString(folder.resolve(name)))
        .contains(name.endsWith("csv") ? "\"'=SUM" : "\"=SUM");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Color table/11 incisor 255 0 16 255",
        "Teeth/Colour;Name;ID/#ff0010;incisor;11",
        "11, incisor, #FF0010",
        "{\"11\": {\"name\": \"incisor\", \"color\": \"#ff0010\"}}"
      })
  void otherLegendsAreRead(String text) throws IOException {
    assertThat(Legends.read(file(text)))
        .containsExactly(RegionLabel.of(11).withName("incisor").withColor(0xFFFF0010));
  }

  @Test
  void aLegendThatContradictsItselfIsRefused() {
    assertThatThrownBy(() -> Legends.read(file("1,a/1,b")))
        .hasMessageContaining("line 2: the number 1");
  }
}
