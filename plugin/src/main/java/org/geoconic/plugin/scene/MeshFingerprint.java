package org.geoconic.plugin.scene;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.geoconic.mesh.TriangleMesh;

/**
 * Tells meshes apart by their vertices and triangles, so that a file saved again with other line
 * ends or materials keeps its fingerprint. It guards against accidents, not forgery.
 */
final class MeshFingerprint {
  private final CRC32 high = new CRC32();
  private final CRC32C low = new CRC32C();
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);

  private MeshFingerprint() {}

  /** Returns 16 hexadecimal digits. Saved scenes rely on the method never changing. */
  static String of(TriangleMesh mesh) {
    var sums = new MeshFingerprint();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      for (double coordinate : mesh.vertex(vertex).toArray()) {
        sums.add(Double.doubleToLongBits(coordinate + 0.0)); // -0 becomes 0
      }
    }
    for (int face = 0; face < mesh.faceCount(); face++) {
      // In the file's order, which does not depend on how repair chooses the winding.
      int second = mesh.isReversed(face) ? 2 : 1;
      sums.add(mesh.corner(face, 0));
      sums.add(mesh.corner(face, second));
      sums.add(mesh.corner(face, 3 - second));
    }
    sums.drain();
    return HexFormat.of().toHexDigits(sums.high.getValue() << 32 | sums.low.getValue());
  }

  private void add(long value) {
    if (!buffer.putLong(value).hasRemaining()) {
      drain();
    }
  }

  private void drain() {
    high.update(buffer.array(), 0, buffer.position());
    low.update(buffer.array(), 0, buffer.position());
    buffer.clear();
  }
}
