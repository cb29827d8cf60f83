package org.geoconic.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class CompareTest {
  @Test
  void aPeerGetsTheMeshAndAnswersEachLine() throws IOException, InterruptedException {
    String script =
        "head -n 1 \"$0\" | grep -q OFF && while read a b; do echo ${b#v} 0.5 0,0,0; done";
    assertThat(new Peer(List.of("sh", "-c", script)).ask(Shapes.cube(), List.of("v0 v7", "v1 v2")))
        .containsExactly(new Peer.Answer(7, 0.5), new Peer.Answer(2, 0.5));
  }

  @Test
  void aPeerThatStopsEarlyIsAnError() {
    var peer = new Peer(List.of("sh", "-c", "echo 1 1"));
    assertThatThrownBy(() -> peer.ask(Shapes.cube(), List.of("v0 v7", "v1 v2")))
        .hasMessageContaining("1 of 2");
  }

  @Test
  void loopSubdivisionUsesLoopsMasks() {
    TriangleMesh tetrahedron =
        TriangleMesh.of(
            new double[] {1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1},
            new int[] {0, 1, 2, 0, 3, 1, 0, 2, 3, 1, 3, 2});
    TriangleMesh fine = LoopSubdivision.refine(tetrahedron);
    assertThat(fine.faceCount()).isEqualTo(16);
    assertThat(fine.repairs()).isEmpty();
    assertThat(fine.boundaryLoopCount()).isZero();
    // The corners sum to zero, so a corner keeps 7/16 - 3/16 and an edge 3/8 - 1/8 of its ends.
    assertThat(fine.vertex(0).norm()).isCloseTo(Math.sqrt(3) / 4, within(1e-15));
    assertThat(fine.vertex(4).norm()).isCloseTo(0.5, within(1e-15));
  }
}
