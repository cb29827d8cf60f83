package org.geoconic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveFileCommandsTest extends InFolder {
  @BeforeEach
  void writeMarkups() throws IOException {
    Meshes.write(
        Shapes.grid(4).withMetadata(Metadata.NONE.withFrame(CoordinateFrame.RAS)), file("ras.ply"));
    Files.writeString(
        file("in.mrk.json"),
        """
        {"markups": [
          {"type": "ClosedCurve", "name": "margin 11", "controlPoints": [
            {"position": [-1, -1, 0]}, {"position": [-2, -1, 0]}, {"position": [-2, -3, 0]}]},
          {"type": "Curve", "name": "cut", "coordinateSystem": "RAS", "controlPoints": [
            {"position": [3, 0, 0]}, {"position": [3, 2, 0]}, {"position": [4, 2, 0]}]}]}
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"obj", "ply", "vtk", "csv", "json", "dxf", "mrk.json"})
  void writtenCurvesCutAsTheOriginalsDo(String extension) throws IOException {
    run("curve ~/ras.ply --scheme polygon --points @~/in.mrk.json -o ~/out." + extension).quiet();
    assertThat(Files.readString(file("out." + extension))).contains("RAS");
    JsonNode regions =
        run("segment ~/ras.ply --scheme polygon --json --points @~/out." + extension)
            .quiet()
            .json();
    assertThat(regions.get("regions").findValues("area"))
        .extracting(area -> Math.round(1e9 * area.asDouble()) / 1e9)
        .containsExactly(13.0, 2.0, 1.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plane", "sphere", "~/grid.obj"})
  void resampledCurvesReadBack(String surface) throws IOException {
    Files.writeString(
        file("in.csv"),
        "x,y,z,curve\n1,1,0,a\n2,1,0,a\n1,3,0,a\n1,1,0,a\n3,1,0,b\n3,2,0,b\n3,3,0,b");
    run("curve %s --points @~/in.csv --resample 7 -o ~/a.csv -o ~/a.json".formatted(surface))
        .quiet();
    JsonNode back =
        run("curve %s --points @~/a.csv --scheme polygon --json -o ~/b.json".formatted(surface))
            .quiet()
            .json();
    assertThat(back.get("curves"))
        .extracting(curve -> curve.get("closed").asBoolean())
        .containsExactly(true, false);
    assertThat(back.get("curves")).allMatch(curve -> curve.get("vertices").size() == 7);
    assertThat(Files.readString(file("b.json"))).contains("\"name\": \"a\"", "\"name\": \"b\"");
  }

  @Test
  void aRepeatedStartMakesNoCornerAndClosedClosesAll() throws IOException {
    Files.writeString(file("loop.csv"), "1,1\n3,1\n3,3\n1,3\n1,1");
    double typed =
        run("curve plane --points 1,1 3,1 3,3 1,3 --closed --json").json().get("length").asDouble();
    assertThat(run("curve plane --points @~/loop.csv --json").json().get("length").asDouble())
        .isCloseTo(typed, within(1e-12));
    assertThat(run("curve ~/ras.ply --points @~/in.mrk.json --closed --json").json().get("curves"))
        .hasSize(2)
        .allMatch(curve -> curve.get("closed").asBoolean());
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "ply", "vtk"})
  void aFieldSaysItsFrame(String extension) throws IOException {
    run("distance ~/ras.ply --from v0 -o ~/field." + extension).quiet();
    assertThat(Files.readString(file("field." + extension))).contains("RAS");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "curve ~/grid.obj --scheme polygon --points v0 2,2,90",
        "path ~/grid.obj --from v0 --to 2,2,90",
        "path ~/grid.obj --pairs ~/pairs.txt",
        "distance ~/grid.obj --from 2,2,90",
        "trim ~/grid.obj --points 1,1 3,1 3,3 1,3 --closed --json --keep 2,2,90",
        "trim ~/grid.obj --points 1,1 3,1 3,3 1,3 --closed --json --remove 2,2,90",
        "segment ~/grid.obj --points 1,1 3,1 3,3 1,3 --closed --name a=2,2,90"
      })
  void everyOptionWarnsOfAFarPoint(String command) throws IOException {
    Files.writeString(file("pairs.txt"), "v0 2,2,90");
    assertThat(run(command).done().err().lines())
        .singleElement()
        .asString()
        .contains("is 90 from the mesh");
  }
}
