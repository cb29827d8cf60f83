package org.geoconic.plugin.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.jme3.collision.CollisionResults;
import com.jme3.math.Ray;
import com.jme3.math.Triangle;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Line;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.host.jme.JmeHost;
import org.geoconic.plugin.trim.Trim;
import org.junit.jupiter.api.Test;

class JmeHostTest {
  private final Mesh box = new Box(1, 1, 1);

  @Test
  void pathsCrossTheSeamsOfABox() {
    var host = JmeHost.of(box);
    assertThat(host.mesh().vertexCount()).isEqualTo(24);
    MeshPoint from = host.nearest(new Vector3f(-1, -1, -1));
    MeshPoint to = host.nearest(new Vector3f(1, 1, 1));
    assertThat(host.surface().geodesic(from, to).length()).isCloseTo(Math.sqrt(20), within(1e-12));
  }

  @Test
  void takesTheEnginesCollisionWithAMovedGeometry() {
    var geometry = new Geometry("box", box);
    geometry.move(10, 0, 0).scale(2).updateGeometricState();
    var results = new CollisionResults();
    geometry.collideWith(new Ray(new Vector3f(11, 0.5f, 9), new Vector3f(0, 0, -1)), results);
    var host = JmeHost.of(box);
    MeshPoint point = host.pointOn(results.getClosestCollision());
    assertThat(point.face()).isEqualTo(results.getClosestCollision().getTriangleIndex());
    assertThat(host.position(point).distance(new Vector3f(0.5f, 0.25f, 1))).isLessThan(1e-6f);
  }

  @Test
  void aPieceHasEveryBuffer() {
    float[] positions = BufferUtils.getFloatArray(box.getFloatBuffer(VertexBuffer.Type.Position));
    box.setBuffer(VertexBuffer.Type.TexCoord2, 3, positions);
    byte[] sides = new byte[24];
    for (int vertex = 0; vertex < 24; vertex++) {
      sides[vertex] = (byte) (vertex / 4);
    }
    box.setBuffer(VertexBuffer.Type.BoneIndex, 1, sides);
    var host = JmeHost.of(box);
    var belt = AdaptersTest.belt(host, 0.5, JmeHostTest::vector);
    var piece = host.piece(Trim.along(belt).smallerSide());
    Mesh top = piece.mesh();
    assertThat(floats(top, VertexBuffer.Type.TexCoord2))
        .containsExactly(floats(top, VertexBuffer.Type.Position), within(1e-6f));
    assertThat(floats(top, VertexBuffer.Type.TexCoord)).hasSize(2 * top.getVertexCount());
    var bones = (ByteBuffer) top.getBuffer(VertexBuffer.Type.BoneIndex).getData();
    FloatBuffer normals = top.getFloatBuffer(VertexBuffer.Type.Normal);
    var triangle = new Triangle();
    var normal = new Vector3f();
    for (int i = 0; i < 3 * top.getTriangleCount(); i++) {
      int vertex = top.getIndexBuffer().get(i);
      int hostFace = piece.numbering().hostFace(i / 3).orElseThrow();
      assertThat(bones.get(vertex)).isEqualTo((byte) (hostFace / 2));
      top.getTriangle(i / 3, triangle);
      triangle.calculateNormal();
      BufferUtils.populateFromBuffer(normal, normals, vertex);
      assertThat(normal.distance(triangle.getNormal())).isLessThan(1e-5f);
    }
  }

  @Test
  void theEngineCanHitATube() {
    var host = JmeHost.of(box);
    var tube =
        new Geometry("tube", host.tube(AdaptersTest.belt(host, 0, JmeHostTest::vector), 0.1));
    tube.updateGeometricState();
    var results = new CollisionResults();
    tube.collideWith(new Ray(new Vector3f(5, 0.1f, 0.001f), new Vector3f(-1, 0, 0)), results);
    assertThat(results.getClosestCollision().getContactPoint().x).isCloseTo(1.1f, within(0.005f));
  }

  @Test
  void readsAStripWithoutIndicesAndRefusesLines() {
    var strip = new Mesh();
    strip.setMode(Mesh.Mode.TriangleStrip);
    strip.setBuffer(
        VertexBuffer.Type.Position, 3, new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0});
    assertThat(JmeHost.of(strip).mesh().area()).isEqualTo(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JmeHost.of(new Line(Vector3f.ZERO, Vector3f.UNIT_X)))
        .withMessageContaining("Lines");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JmeHost.of(new Mesh()))
        .withMessageContaining("Position");
  }

  private static float[] floats(Mesh mesh, VertexBuffer.Type type) {
    return BufferUtils.getFloatArray(mesh.getFloatBuffer(type));
  }

  private static Vector3f vector(Vector3D v) {
    return new Vector3f((float) v.getX(), (float) v.getY(), (float) v.getZ());
  }
}
