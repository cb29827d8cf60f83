package org.geoconic.plugin.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.line.Lines3D;
import org.apache.commons.geometry.euclidean.threed.shape.Parallelepiped;
import org.apache.commons.numbers.core.Precision;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.host.arrays.BufferHost;
import org.geoconic.plugin.host.commons.CommonsHost;
import org.geoconic.plugin.host.joml.JomlHost;
import org.geoconic.plugin.trim.Trim;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class AdaptersTest {
  /** Returns the square round the z axis, at a height, on the cube from -1 to 1. */
  static <V> Curve<MeshPoint> belt(Host<V, ?> host, double z, Function<Vector3D, V> toHost) {
    var points =
        Stream.of(
                Vector3D.of(1, 0.3, z),
                Vector3D.of(-0.3, 1, z),
                Vector3D.of(-1, -0.3, z),
                Vector3D.of(0.3, -1, z))
            .map(toHost)
            .map(host::nearest)
            .toList();
    return Curves.on(host.surface()).through(points).scheme("polygon").closed().build();
  }

  @Test
  void buffersAreReadFromTheirPositionsAndComeBackReadyToUpload() {
    FloatBuffer positions =
        FloatBuffer.wrap(new float[] {9, 0, 0, 0, 4, 0, 0, 0, 4, 0}).position(1);
    IntBuffer triangles = IntBuffer.wrap(new int[] {9, 0, 1, 2, 9}).position(1).limit(4);
    var host = BufferHost.of(positions, triangles);
    assertThat(List.of(positions.position(), triangles.position())).containsOnly(1);
    assertThat(host.position(host.nearest(new float[] {1, 2, 3}))).containsExactly(1, 2, 0);
    MeshBuffers whole = host.piece(host.mesh()).mesh();
    assertThat(whole.positions()).isEqualTo(positions);
    assertThat(whole.triangles()).isEqualTo(triangles);
    assertThat(whole.positions().isDirect()).isTrue();
    assertThat(whole.triangles().order()).isEqualTo(ByteOrder.nativeOrder());
  }

  @Test
  void jomlPicksWhatItsMatricesProject() {
    var corners = List.of(new Vector3f(), new Vector3f(4, 0, 0), new Vector3f(0, 4, 0));
    var host = JomlHost.of(corners, new int[] {0, 1, 2});
    var place = new Vector3f(1, 2, 0);
    for (Matrix4f projection :
        List.of(
            new Matrix4f().perspective(1, 1.5f, 0.1f, 100),
            new Matrix4f().perspective(1, 1.5f, 0.1f, Float.POSITIVE_INFINITY),
            new Matrix4f().ortho(-9, 9, -9, 9, 0.1f, 100))) {
      Matrix4f transform = projection.lookAt(3, 4, 9, 0, 0, 0, 0, 1, 0).rotateZ(0.3f).scale(2);
      Vector3f seen = transform.transformProject(place, new Vector3f());
      MeshPoint picked = host.pick(transform, seen.x, seen.y).orElseThrow();
      assertThat(host.position(picked).distance(place)).isLessThan(1e-4f);
      assertThat(host.pick(transform, -0.99, -0.99)).isEmpty();
    }
  }

  @Test
  void commonsGeometryMeasuresTheCappedPiece() {
    var precision = Precision.doubleEquivalenceOfEpsilon(1e-10);
    var cube =
        Parallelepiped.axisAligned(Vector3D.of(-1, -1, -1), Vector3D.of(1, 1, 1), precision)
            .toTriangleMesh(precision);
    var host = CommonsHost.of(cube, precision);
    Vector3D eye = Vector3D.of(5, 2, 1);
    Vector3D sight = Vector3D.of(-5, -1.7, -0.8);
    var theirs = cube.linecastFirst(Lines3D.rayFromPointAndDirection(eye, sight, precision));
    assertThat(host.position(host.pick(eye, sight).orElseThrow()).distance(theirs.getPoint()))
        .isLessThan(1e-12);
    var belt = belt(host, 0.5, Function.identity());
    var top = host.piece(Trim.along(belt).cap().smallerSide()).mesh();
    assertThat(top.toTree().getSize()).isCloseTo(2, within(1e-9));
    assertThat(host.polyline(belt)).allMatch(p -> Math.abs(p.getZ() - 0.5) < 1e-12);
  }
}
