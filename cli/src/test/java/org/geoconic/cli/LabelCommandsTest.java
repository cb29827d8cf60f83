package org.geoconic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.io.Meshes;
import org.junit.jupiter.api.Test;

class LabelCommandsTest extends InFolder {
  /** Three strips of the 4 x 4 grid, with the areas 2, 8 and 6 from the left. */
  private static final String STRIPS =
      "~/grid.obj --scheme polygon --points 0.5,0 0.5,4 --points 2.5,0 2.5,4 ";

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(file(name));
  }

  private static List<Integer> numbers(Run run) throws IOException {
    return run.json().findValues("number").stream().map(JsonNode::asInt).toList();
  }

  @Test
  void fixedNumbersShowInEveryOutput() throws IOException {
    Run run =
        run("segment "
                + STRIPS
                + "--label 21=0.2,2 --label 21=3.7,2 --name tooth=3.7,2 -o ~/parts -o ~/all.ply"
                + " --labels ~/f.txt --vertex-labels ~/v.txt --legend ~/l.csv --json")
            .quiet();
    assertThat(numbers(run)).containsExactly(0, 21, 21);
    assertThat(file("parts").toFile().list())
        .containsExactlyInAnyOrder("region-0.obj", "region-21.obj", "region-21-2.obj");
    assertThat(lines("f.txt")).hasSize(32).containsOnly("0", "21");
    assertThat(String.join(" ", lines("v.txt")))
        .isEqualTo(String.join(" ", Collections.nCopies(5, "21 0 0 21 21")));
    String color = run.json().at("/regions/1/color").asText();
    assertThat(lines("l.csv"))
        .containsExactly(
            "number,name,color", "0,\"region-0\",\"#86b9f0\"", "21,\"tooth\",\"" + color + "\"");
    var channel =
        (LabelChannel) Meshes.read(file("all.ply")).channel(Domain.FACE, "region").orElseThrow();
    assertThat(channel.toArray()).containsOnly(0, 21);
  }

  @Test
  void numbersAndColoursStayInASceneUntilTheyAreReplaced() throws IOException {
    run("segment " + STRIPS + "--label 0=0.2,2 --label 5=3.7,2 --save-scene ~/s.json").quiet();
    Files.writeString(
        file("s.json"),
        Files.readString(file("s.json"))
            .replace("\"label\": 5", "\"label\": 5, \"color\": \"#123456\""));
    assertThat(numbers(run("segment --scene ~/s.json --json").quiet())).containsExactly(1, 5, 0);
    run("segment --scene ~/s.json --label 5=0.3,1 --save-scene ~/t.json").quiet();
    Run again = run("segment --scene ~/t.json --json").quiet();
    assertThat(numbers(again)).containsExactly(0, 5, 5);
    assertThat(again.json().at("/regions/2/color").asText()).isEqualTo("#123456");
  }

  @Test
  void vertexLabelsLeadBackThroughATrim() throws IOException {
    Files.writeString(
        file("s.json"),
        """
        {"format": "geoconic-scene", "version": 2, "surface": {"name": "grid.obj"},
         "cuts": [{"curves": [{"scheme": "polygon", "points": [[0.5, 0, 0], [0.5, 4, 0]]}],
                   "regions": [{"seed": [3, 3, 0], "trim": "keep"}]}],
         "curves": [{"scheme": "polygon", "points": [[2.5, 0, 0], [2.5, 4, 0]]}],
         "regions": [{"seed": [3.5, 2, 0], "label": 8}]}
        """);
    run("segment --scene ~/s.json --vertex-labels ~/v.txt").quiet();
    assertThat(String.join(" ", lines("v.txt")))
        .isEqualTo(String.join(" ", Collections.nCopies(5, "-1 0 0 8 8")));
  }

  @Test
  void badLabelsAreNamed() {
    assertThat(run("segment " + STRIPS + "--label 1=1,1 --label 2=2,2").done().err())
        .contains("label 2 is left out");
    assertThat(run("segment " + STRIPS + "--label molar=1,1").err())
        .contains("--label takes N=POINT");
  }
}
