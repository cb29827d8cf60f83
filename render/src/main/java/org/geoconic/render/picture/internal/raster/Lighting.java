package org.geoconic.render.picture.internal.raster;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A studio that moves with the camera: a broad warm key light, a cool fill and the sky. */
final class Lighting {
  private static final Vector3D KEY = Vector3D.of(-0.5, -0.65, -0.6).normalize();
  private static final Vector3D FILL = Vector3D.of(0.85, 0.1, -0.35).normalize();
  private static final Vector3D GLINT = KEY.add(Vector3D.Unit.MINUS_Z).normalize();

  private Lighting() {}

  /**
   * Lights a colour.
   *
   * @param normal the unit normal in view space, on the side of the eye
   * @param occlusion the fraction of the light that does not arrive
   */
  static int shade(int color, Vector3D normal, double occlusion) {
    double wrapped = Math.max(0, (PinholeCamera.dot(normal, KEY) + 0.25) / 1.25);
    double key = 0.74 * wrapped * Math.sqrt(wrapped);
    double fill = 0.16 * Math.max(0, PinholeCamera.dot(normal, FILL));
    double sky = 0.22 - 0.06 * normal.getY() + 0.17 * Math.abs(normal.getZ());
    double glint = Math.max(0, PinholeCamera.dot(normal, GLINT));
    for (int i = 0; i < 5; i++) {
      glint *= glint;
    }
    double open = 1 - occlusion;
    return 0xFF000000
        | channel(color >> 16, open * (1.02 * key + 0.88 * fill + sky), glint) << 16
        | channel(color >> 8, open * (key + 0.98 * fill + 0.97 * sky), glint) << 8
        | channel(color, open * (0.96 * key + 1.25 * fill + 1.03 * sky), glint);
  }

  /** The square root stands in for the gamma of sRGB. */
  private static int channel(int value, double light, double glint) {
    double lit = Math.min(255, (value & 0xFF) * Math.sqrt(light));
    return (int) (lit + 0.22 * glint * (255 - lit) + 0.5);
  }
}
