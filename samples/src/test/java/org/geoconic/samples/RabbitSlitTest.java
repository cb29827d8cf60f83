package org.geoconic.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.host.MeshArrays;
import org.geoconic.plugin.host.Numbering;
import org.geoconic.plugin.host.arrays.ArrayHost;
import org.geoconic.plugin.trim.Trim;
import org.junit.jupiter.api.Test;

class RabbitSlitTest {
  /** The lips slide off their faces by more than rounding error, and are surface all the same. */
  @Test
  void aHostFindsNoCapInASlitRabbit() {
    MeshArrays rabbit = MeshArrays.of(SampleMeshes.named("rabbit"));
    var host = ArrayHost.of(rabbit.positions(), rabbit.triangles());
    var clicks = SampleMeshes.demoLoop().stream().map(Canvas.of(host.mesh())::parse).toList();
    var open = Curves.on(host.surface()).through(clicks.subList(0, 3)).build();
    TriangleMesh slit = Trim.along(open).slit().smallerSide();
    assertThat(slit.boundaryLoopCount()).isOne();
    Numbering numbering = host.piece(slit).numbering();
    assertThat(IntStream.range(0, slit.faceCount()))
        .allMatch(
            face -> numbering.hostFace(face).orElse(-1) == slit.attributes().sourceFace(face));
  }
}
