package org.geoconic.mesh.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
  @ParameterizedTest
  @CsvSource({
    "0, 3, 0",
    "-0.0, 3, 0",
    "0.25, 4, 0.25",
    "1234.5, 2, 1200",
    "999999.7, 4, 1e6",
    "-0.0000000051, 1, -5e-9",
    "0.00012345, 3, 0.000123",
    "Infinity, 3, Infinity"
  })
  void writesFewDigits(double value, int digits, String text) {
    assertThat(Rounding.text(value, digits)).isEqualTo(text);
  }
}
