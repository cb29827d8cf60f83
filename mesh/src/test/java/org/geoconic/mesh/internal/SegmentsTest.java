package org.geoconic.mesh.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentsTest {
  @ParameterizedTest
  @CsvSource({"2, 3, 0.25, 3", "-2, 4, 0, 5", "8, -4, 1, 5"})
  void findsTheFootOrTheNearerEnd(double x, double y, double fraction, double distance) {
    var point = Vector2D.of(x, y);
    var a = Vector2D.of(1, 0);
    var b = Vector2D.of(5, 0);
    assertThat(Segments.nearestFraction(point, a, b)).isEqualTo(fraction);
    assertThat(Segments.distance(point, a, b)).isEqualTo(distance);
  }

  @Test
  void aSegmentWithoutLengthIsItsStart() {
    var end = Vector3D.of(0, 3, 4);
    assertThat(Segments.nearestFraction(Vector3D.ZERO, end, end)).isZero();
    assertThat(Segments.distance(Vector3D.ZERO, end, end)).isEqualTo(5);
  }
}
