package org.geoconic.mesh.io.internal.surface;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.MeshOutput;

/** What formats with 32-bit coordinates share. */
public final class SinglePrecision {
  /** Near the origin, rounding moves a vertex by less than 1e-7 of the mesh's size. */
  private static final double NOTICEABLE = 1e-5;

  private SinglePrecision() {}

  /** Warns if rounding the offsets from an origin to floats distorts the mesh. */
  public static void check(TriangleMesh mesh, Vector3D origin, MeshOutput output)
      throws IOException {
    double worst = worstShift(mesh, origin);
    String advice = "; OBJ, PLY and OFF keep every digit";
    if (!Double.isFinite(worst)) {
      throw new IOException("the coordinates are too large for a 32-bit format" + advice);
    }
    if (isNoticeable(worst, mesh)) {
      output.warn(
          "32-bit coordinates lose precision: they move vertices by up to %s on a mesh %s across%s"
              .formatted(brief(worst), brief(mesh.bounds().getDiagonal().norm()), advice));
    }
  }

  /** Tells whether the mesh can be rounded to floats where it lies. */
  public static boolean suffices(TriangleMesh mesh) {
    return !isNoticeable(worstShift(mesh, Vector3D.ZERO), mesh);
  }

  public static void put(Vector3D value, ByteBuffer bytes) {
    bytes
        .putFloat((float) value.getX())
        .putFloat((float) value.getY())
        .putFloat((float) value.getZ());
  }

  private static boolean isNoticeable(double shift, TriangleMesh mesh) {
    return shift > NOTICEABLE * mesh.bounds().getDiagonal().norm();
  }

  private static double worstShift(TriangleMesh mesh, Vector3D origin) {
    double worst = 0;
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      for (double value : mesh.vertex(vertex).subtract(origin).toArray()) {
        worst = Math.max(worst, Math.abs(value - (float) value));
      }
    }
    return worst;
  }

  private static String brief(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(2)).toString();
  }
}
