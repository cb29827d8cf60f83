package org.geoconic.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.Curves;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Paths and conics on the samples, against CGAL. The resource's header has the method. */
class ReferenceLengthsTest {
  private static final String RESOURCE = "cgal-references.tsv";
  private static final double EXACT = 1e-9;

  @ParameterizedTest
  @MethodSource("org.geoconic.samples.SampleMeshes#names")
  void aSampleGivesCgalsLengths(String name) throws IOException {
    TriangleMesh mesh = SampleMeshes.named(name);
    assertThat(checksum(mesh))
        .as("the checksum of sample %s; if you changed it, measure %s again", name, RESOURCE)
        .isEqualTo(rows("mesh", name).get(0).get(0));
    MeshSurface surface = MeshSurface.of(mesh);
    assertThat(rows("path", name)).allSatisfy(row -> checkPath(surface, row));
    assertThat(rows("conic", name)).allSatisfy(row -> checkConic(surface, row));
  }

  private static void checkPath(MeshSurface surface, List<String> row) {
    MeshPoint from = point(surface, row.get(0));
    MeshPoint to = point(surface, row.get(1));
    double expected = Double.parseDouble(row.get(2));
    assertThat(surface.exact().geodesic(from, to).length() / expected).isCloseTo(1, within(EXACT));
    assertThat(surface.geodesic(from, to).length() / expected).isBetween(1 - EXACT, 1.01);
  }

  private static void checkConic(MeshSurface surface, List<String> row) {
    CurveStyle style =
        CurveStyle.DEFAULT
            .withScheme("conic")
            .withParameter("weights", row.get(0))
            .withLevels(Integer.parseInt(row.get(1)))
            .withExact(true);
    List<MeshPoint> control = row.subList(3, 6).stream().map(p -> point(surface, p)).toList();
    Curve<MeshPoint> curve = Curves.on(surface).through(control).style(style).build();
    assertThat(curve.length() / Double.parseDouble(row.get(2))).isCloseTo(1, within(EXACT));
    assertThat(curve.vertices())
        .zipSatisfy(
            row.subList(6, row.size()),
            (vertex, word) ->
                assertThat(surface.position(vertex).distance(position(word))).isLessThan(EXACT));
  }

  /** Returns the fields after the first two, of one or more rows. */
  private static List<List<String>> rows(String kind, String name) throws IOException {
    try (var in = ReferenceLengthsTest.class.getResourceAsStream(RESOURCE)) {
      String key = kind + "\t" + name + "\t";
      List<List<String>> rows =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> line.startsWith(key))
              .map(line -> List.of(line.substring(key.length()).split("\t")))
              .toList();
      assertThat(rows).as("%s rows for %s", kind, name).isNotEmpty();
      return rows;
    }
  }

  private static MeshPoint point(MeshSurface surface, String word) {
    return word.startsWith("v")
        ? surface.mesh().pointAt(Integer.parseInt(word.substring(1)))
        : surface.mesh().nearest(position(word));
  }

  private static Vector3D position(String word) {
    return Vector3D.parse("(" + word + ")");
  }

  private static String checksum(TriangleMesh mesh) {
    ByteBuffer bytes = ByteBuffer.allocate(24 * mesh.vertexCount() + 12 * mesh.faceCount());
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      for (double coordinate : mesh.vertex(vertex).toArray()) {
        bytes.putDouble(coordinate);
      }
    }
    for (int corner = 0; corner < 3 * mesh.faceCount(); corner++) {
      bytes.putInt(mesh.corner(corner / 3, corner % 3));
    }
    var crc = new CRC32();
    crc.update(bytes.array());
    return "%08x".formatted(crc.getValue());
  }
}
