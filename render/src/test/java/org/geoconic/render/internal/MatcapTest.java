package org.geoconic.render.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.drawing.Palette;
import org.junit.jupiter.api.Test;

class MatcapTest {
  /** In CIELAB, where about 2.3 can just be seen. */
  private static final double PLAIN_DIFFERENCE = 6;

  @Test
  void twoVisibleFacesAtARightAngleAlwaysLookDifferent() {
    var random = new Random(1);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 100_000; i++) {
      Vector3D one = direction(random);
      Vector3D other = one.cross(direction(random)).normalize();
      if (Math.min(one.getZ(), other.getZ()) > 0.1) {
        least = Math.min(least, litClay(one).distance(litClay(other)));
      }
    }

    assertThat(least).isBetween(PLAIN_DIFFERENCE, 100.0);
  }

  @Test
  void theOutlineOfAWhiteBallShowsOnThePage() {
    for (int degrees = 0; degrees < 360; degrees++) {
      double angle = Math.toRadians(degrees);
      int rim = Matcap.shade(Palette.BACKGROUND, Math.cos(angle), Math.sin(angle), 1);
      assertThat((rim >> 8) & 0xFF).isLessThan(235);
    }
  }

  @Test
  void lightComesFromAboveAndGreyStaysGreyHeadOn() {
    int grey = 0xFF808080;
    int headOn = Matcap.shade(grey, 0, 0, 1);
    assertThat(List.of(headOn >> 16, headOn >> 8, headOn))
        .allSatisfy(channel -> assertThat(channel & 0xFF).isBetween(115, 121));
    assertThat(headOn).isBetween(Matcap.shade(grey, 0, -1, 1), Matcap.shade(grey, 0, 0.5, 1));
  }

  private static Vector3D direction(Random random) {
    return Vector3D.of(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .normalize();
  }

  /** Returns L*, a* and b*. */
  private static Vector3D litClay(Vector3D normal) {
    int color = Matcap.shade(Palette.CLAY, normal.getX(), normal.getY(), 1);
    var rgb = Vector3D.of(linear(color >> 16), linear(color >> 8), linear(color));
    double x = Math.cbrt(rgb.dot(Vector3D.of(0.4124, 0.3576, 0.1805)) / 0.9505);
    double y = Math.cbrt(rgb.dot(Vector3D.of(0.2126, 0.7152, 0.0722)));
    double z = Math.cbrt(rgb.dot(Vector3D.of(0.0193, 0.1192, 0.9505)) / 1.089);
    return Vector3D.of(116 * y - 16, 500 * (x - y), 200 * (y - z));
  }

  private static double linear(int channel) {
    return Math.pow(((channel & 0xFF) / 255.0 + 0.055) / 1.055, 2.4);
  }
}
