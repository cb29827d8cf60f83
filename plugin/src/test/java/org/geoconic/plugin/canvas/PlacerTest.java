package org.geoconic.plugin.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacerTest {
  private static final TriangleMesh PLATE = Shapes.grid(20);

  /** A closed box of 20 by 20, with its top at z = 0.4. */
  private static final TriangleMesh WALL =
      Shapes.moved(Shapes.cube(), p -> Vector3D.of(20 * p.getX(), 20 * p.getY(), 0.4 * p.getZ()));

  private static final Vector3D CENTRE = Vector3D.of(3, 2, 30);
  private static final TriangleMesh BALL = Shapes.moved(Shapes.sphere(12), p -> CENTRE.add(20, p));

  @TempDir Path folder;
  private List<String> warnings = List.of();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1000   | 1000   | 1000   | divided by 1000
      0.001  | 0.001  | 0.001  | multiplied by 1000
      25.4   | 25.4   | 25.4   | divided by 25.4
      0.03937| 0.03937| 0.03937| multiplied by 25.4
      -1     | -1     | 1      | flipped frame
      1      | 1      | 9      | check the coordinates
      """)
  void thousandsOfFarPointsGiveOneWarningWithTheCause(double x, double y, double z, String cause)
      throws IOException {
    var rows = new StringBuilder("name,x,y,z");
    for (int i = 0; i < 2000; i++) {
      Vector3D p =
          CENTRE.add(20, Vector3D.of(Math.cos(i / 319.0), Math.sin(i / 319.0), 1).normalize());
      rows.append("\nP%s,%s,%s,%s".formatted(i, x * p.getX(), y * p.getY(), z * p.getZ()));
    }
    assertThat(Placer.on(Canvas.of(BALL)).points(List.of(file(rows.toString()))).warnings())
        .singleElement()
        .asString()
        .contains(cause, "a.txt", "line ", "('P")
        .doesNotContainPattern("\\.\\d{5}");
  }

  @Test
  void aFarPointIsNamedAsItWasTyped() throws IOException {
    place(PLATE, false, "1,1,0", "2,2,5e1");
    assertThat(warnings).singleElement().asString().startsWith("2,2,5e1 is 50 from the mesh");
    place(PLATE, false, "1,1,0", "5,1,0", "5,5,1", "1,5,0");
    assertThat(warnings).singleElement().asString().startsWith("5,5,1 is 1 from the mesh");
    place(PLATE, false, file("0.002,0.002,0\n0.006,0.002,0\n0.006,0.006,0"));
    assertThat(warnings).singleElement().asString().contains("multiplied by 1000");
  }

  @Test
  void roughClicksGiveNoWarning() throws IOException {
    place(PLATE, true, "1,1,2", "9,1,-1", "9,9,3", "-1,9,0.5");
    assertThat(warnings).isEmpty();
    assertThat(Placer.on(Canvas.sphere()).points(List.of("9,9,9")).warnings()).isEmpty();
  }

  @Test
  void pointsGoIntoTheFrameOfTheMesh() throws IOException {
    TriangleMesh ras = PLATE.withMetadata(Metadata.NONE.withFrame(CoordinateFrame.RAS));
    for (String text : List.of("r,a,s\n1,2,0", "l,p,s\n-1,-2,0", "x,y,z\n1,2,0")) {
      assertThat(place(ras, false, file(text))).containsExactly(Vector3D.of(1, 2, 0));
    }
    assertThat(place(PLATE, false, file("r,a,s\n-1,-2,0"))).containsExactly(Vector3D.of(1, 2, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "MILLIMETER, cm, 0.1, ",
    "CENTIMETER, mm, 10, ",
    "METER, mm, 1, not converted",
    "MILLIMETER, m, 1, not converted",
    ", um, 1000, are converted",
    ", m, 0.001, are converted",
    ", m, 1, "
  })
  void aUnitIsCheckedAgainstTheMesh(LengthUnit ofMesh, String ofFile, double scale, String warning)
      throws IOException {
    TriangleMesh mesh = ofMesh == null ? PLATE : PLATE.withMetadata(Metadata.NONE.withUnit(ofMesh));
    String text =
        "x (%s),y\n%s,%s\n%s,%s".formatted(ofFile, scale, 2 * scale, 8 * scale, 4 * scale);
    assertThat(place(mesh, false, file(text)).get(1).distance(Vector3D.of(8, 4, 0)))
        .isLessThan(1e-9);
    assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(line -> line.contains(warning));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 12, 600})
  void neighboursKeepACurveOnOneSideOfAThinWall(int count) throws IOException {
    var random = new Random(count);
    var words = new ArrayList<String>();
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * i / count;
      double z = i < count / 4 ? 0.15 : 0.4 + 0.05 * random.nextGaussian();
      words.add((10 + 4 * Math.cos(angle)) + "," + (10 + 4 * Math.sin(angle)) + "," + z);
    }
    assertThat(place(WALL, true, words.toArray(String[]::new)))
        .allMatch(point -> Math.abs(point.getZ() - 0.4) < 1e-9);
    assertThat(warnings).singleElement().asString().contains(words.get(0), "neighbouring");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2, -0.05})
  void aLoopRoundAThinWallKeepsBothSides(double clearance) throws IOException {
    String[] words =
        IntStream.range(0, 4)
            .mapToObj(i -> (i % 3 == 0 ? 5 : 15) + ",10," + (i < 2 ? 0.4 + clearance : -clearance))
            .toArray(String[]::new);
    assertThat(place(WALL, true, words))
        .extracting(point -> point.getZ() > 0.2)
        .containsExactly(true, true, false, false);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.2, 0.25})
  void debrisTakesNoPoint(double height) throws IOException {
    var parts = new ArrayList<>(List.of(PLATE));
    for (Vector3D at :
        List.of(Vector3D.of(2, 2, height), Vector3D.of(6, 2, height), Vector3D.of(6, 6, height))) {
      parts.add(Shapes.moved(Shapes.square(), at::add));
    }
    TriangleMesh littered = Shapes.union(parts.toArray(TriangleMesh[]::new));
    assertThat(place(littered, true, "2.5,2.5,0.2", "6.5,2.5,0.2", "6.5,6.5,0.2", "2.5,6.5,0.2"))
        .allMatch(point -> point.getZ() == 0 && Math.abs(point.getX() % 1 - 0.5) < 1e-9);
    assertThat(place(littered, true, "2.2,2.2,0.2", "2.8,2.2,0.2", "2.5,2.8,0.2"))
        .allMatch(point -> point.getZ() > 0);
  }

  @Test
  void wordsContinueAnOpenFileButNoLoop() throws IOException {
    var placer = Placer.on(Canvas.plane());
    assertThat(placer.curves(List.of(file("0,0\n1,0"), "1,1", "0,0"), false).values())
        .singleElement()
        .matches(curve -> curve.points().size() == 4 && !curve.closed());
    String loop = file("0,0\n1,0\n1,1\n0,0");
    assertThat(placer.curves(List.of(loop, loop), false).values())
        .hasSize(2)
        .allMatch(curve -> curve.points().size() == 3 && curve.closed());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> placer.curves(List.of(loop, "2,2"), false))
        .withMessageContaining("a.txt holds a loop");
  }

  private String file(String text) throws IOException {
    return "@" + Files.writeString(folder.resolve("a.txt"), text);
  }

  private List<Vector3D> place(TriangleMesh mesh, boolean closed, String... words)
      throws IOException {
    Placement<PlacedCurve<MeshPoint>> placed =
        Placer.on(Canvas.of(mesh)).curves(List.of(words), closed);
    warnings = placed.warnings();
    return placed.values().get(0).points().stream().map(mesh::position).toList();
  }
}
