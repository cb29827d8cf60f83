package org.geoconic.plugin.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import javafx.geometry.Point3D;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.host.javafx.JavaFxHost;
import org.geoconic.plugin.trim.Trim;
import org.junit.jupiter.api.Test;

/** Needs no display. Picks, which need nodes and so a display, are tested with the samples. */
class JavaFxHostTest {
  /** A square of side 4 with uv = (x, y) below its diagonal and (x + 10, y) above it. */
  private static TriangleMesh square() {
    var mesh = new TriangleMesh();
    mesh.getPoints().setAll(0, 0, 0, 4, 0, 0, 4, 4, 0, 0, 4, 0);
    mesh.getTexCoords().setAll(0, 0, 4, 0, 4, 4, 10, 0, 14, 4, 10, 4);
    mesh.getFaces().setAll(0, 0, 1, 1, 2, 2, 0, 3, 2, 4, 3, 5);
    mesh.getFaceSmoothingGroups().setAll(2, 4);
    return mesh;
  }

  @Test
  void aPieceKeepsSeamsInItsTextureButNotInItsPoints() {
    var host = JavaFxHost.of(square());
    var piece = host.piece(Trim.along(loop(host)).smallerSide());
    TriangleMesh mesh = piece.mesh();
    int[] faces = mesh.getFaces().toArray(null);
    for (int i = 0; i < faces.length; i += 2) {
      int hostFace = piece.numbering().hostFace(i / 6).orElseThrow();
      assertThat(mesh.getTexCoords().toArray(2 * faces[i + 1], null, 2))
          .containsExactly(
              new float[] {
                mesh.getPoints().get(3 * faces[i]) + 10 * hostFace,
                mesh.getPoints().get(3 * faces[i] + 1)
              },
              within(1e-5f));
      assertThat(mesh.getFaceSmoothingGroups().get(i / 6)).isEqualTo(2 << hostFace);
    }
    var again = JavaFxHost.of(mesh).mesh();
    assertThat(again.area()).isCloseTo(2, within(1e-6));
    assertThat(again.boundaryLoopCount()).isOne();
  }

  @Test
  void aRibbonHasNormalsAndReadsBack() {
    var host = JavaFxHost.of(square());
    TriangleMesh ribbon = host.ribbon(loop(host), 0.1, 0.5);
    assertThat(ribbon.getVertexFormat()).isEqualTo(VertexFormat.POINT_NORMAL_TEXCOORD);
    var read = JavaFxHost.of(ribbon).mesh();
    assertThat(read.bounds().getMax().getZ()).isEqualTo(0.5);
    assertThat(read.attributes().normal(0, 0).toArray())
        .containsExactly(read.normal(0).toArray(), within(1e-6));
  }

  @Test
  void anIndexOutOfRangeIsNamed() {
    TriangleMesh broken = square();
    broken.getFaces().set(11, 6);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JavaFxHost.of(broken))
        .withMessage("triangle 1 uses texture coordinate 6, but there are 6");
  }

  private static Curve<MeshPoint> loop(JavaFxHost host) {
    var points =
        Stream.of(
                new Point3D(1, 2, 0),
                new Point3D(2, 1, 0),
                new Point3D(3, 2, 0),
                new Point3D(2, 3, 0))
            .map(host::nearest)
            .toList();
    return Curves.on(host.surface()).through(points).scheme("polygon").closed().build();
  }
}
