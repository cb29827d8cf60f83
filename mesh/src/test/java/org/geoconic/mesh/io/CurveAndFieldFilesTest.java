package org.geoconic.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In the expected text, / ends a line. */
class CurveAndFieldFilesTest extends FileTestBase {
  private static final String AWKWARD_NAME = "a \"loop\"\nv 9";
  private static final List<Polyline> CURVES =
      List.of(
          new Polyline("open", List.of(Vector3D.of(0.1, 0, 0), Vector3D.of(1e-9, 2, 3)), false),
          new Polyline(
              AWKWARD_NAME,
              List.of(Vector3D.ZERO, Vector3D.of(3, 0, 0), Vector3D.of(3, 4, 0), Vector3D.ZERO),
              true));
  private static final String POINTS = "0.1 0 0/1.0E-9 2 3/0 0 0/3 0 0/3 4 0/";

  @Test
  void writesLinesAndEdges() throws IOException {
    assertThat(curves("a.OBJ"))
        .isEqualTo(
            "o open/v 0.1 0 0/v 1.0E-9 2 3/l 1 2/o a \"loop\" v 9/v 0 0 0/v 3 0 0/v 3 4 0/l 3 4 5 3/");
    assertThat(curves("a.ply"))
        .contains("element vertex 5/", "element edge 4/")
        .endsWith("end_header/" + POINTS + "0 1/2 3/3 4/4 2/");
    assertThat(curves("a.vtk"))
        .endsWith("DATASET POLYDATA/POINTS 5 double/" + POINTS + "LINES 2 8/2 0 1/4 2 3 4 2/");
    assertThat(curves("a.csv"))
        .isEqualTo("x,y,z,curve/0.1,0,0,0/1.0E-9,2,3,0/0,0,0,1/3,0,0,1/3,4,0,1/0,0,0,1/");
    assertThat(curves("a.dxf"))
        .contains(
            "0/POLYLINE/8/a__loop__v_9/66/1/10/0/20/0/30/0/70/9/",
            "0/VERTEX/8/open/10/1.0E-9/20/2/30/3/70/32/0/SEQEND/")
        .endsWith("0/ENDSEC/0/EOF/");
  }

  @Test
  void writesJson() throws IOException {
    curves("a.json");
    JsonNode loop = new ObjectMapper().readTree(folder.resolve("a.json").toFile()).at("/curves/1");
    assertThat(loop.get("name").asText()).isEqualTo(AWKWARD_NAME);
    assertThat(loop.get("length").asDouble()).isEqualTo(12);
    assertThat(loop.get("points")).hasToString("[[0,0,0],[3,0,0],[3,4,0],[0,0,0]]");
  }

  @Test
  void markupsReadBackAsPoints() throws IOException {
    assertThat(curves("a.mrk.json")).contains("\"type\": \"Curve\"", "\"type\": \"ClosedCurve\"");
    assertThat(PointFiles.read(folder.resolve("a.mrk.json"), word -> word.replace(',', ' ')))
        .containsExactly(POINTS.split("/", 0));
  }

  @Test
  void writesFields() throws IOException {
    assertThat(field("a.csv"))
        .isEqualTo("vertex,x,y,z,distance/0,0,0,0,0/1,1,0,0,0.1/2,0,1,0,/3,1,1,0,2/");
    assertThat(field("a.vtk"))
        .endsWith(
            "POLYGONS 2 8/3 0 1 3/3 0 3 2/POINT_DATA 4/SCALARS distance double 1/LOOKUP_TABLE default/0/0.1/-1/2/");
    assertThat(field("a.ply")).contains("property double distance/", "/0 1 0 -1/");
    assertThat(read(folder.resolve("a.ply")).area()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.ply", "a.vtk", "a.vtp"})
  void aFieldIsOneMoreChannel(String name) throws IOException {
    TriangleMesh mesh =
        dressedCube().withChannel(LabelChannel.of("tooth", Domain.FACE, new long[12]));
    Fields.write(mesh, "d", new double[] {0, 1, 2, 3, 4, 5, 6, Double.NaN}, folder.resolve(name));
    TriangleMesh back = read(folder.resolve(name));
    assertThat(back.channels()).extracting(Channel::name).contains("tooth");
    assertThat(((RealChannel) back.channel(Domain.VERTEX, "d").orElseThrow()).value(7, 0))
        .isEqualTo(-1);
    assertThat(back.vertexCount()).isEqualTo(8);
    assertThat(back.attributes().vertexColor(3)).isEqualTo(mesh.attributes().vertexColor(3));
    assertThat(names()).containsExactly(name);
  }

  @Test
  void refusesWhatCannotBeWritten() throws IOException {
    Path file = folder.resolve("a.csv");
    assertThatIOException().isThrownBy(() -> curves("a.stl")).withMessageContaining(".mrk.json");
    assertThatIOException().isThrownBy(() -> field("a.obj")).withMessageContaining(".vtk");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fields.write(Shapes.square(), "a,b", new double[4], file));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fields.write(Shapes.square(), "a", new double[3], file));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Polyline("a", List.of(Vector3D.NaN), false));
    assertThat(names()).isEmpty();
  }

  private String curves(String name) throws IOException {
    Polylines.write(CURVES, folder.resolve(name));
    return Files.readString(folder.resolve(name)).replace('\n', '/');
  }

  private String field(String name) throws IOException {
    Fields.write(
        Shapes.square(),
        "distance",
        new double[] {0, 0.1, Double.POSITIVE_INFINITY, 2},
        folder.resolve(name));
    return Files.readString(folder.resolve(name)).replace('\n', '/');
  }
}
