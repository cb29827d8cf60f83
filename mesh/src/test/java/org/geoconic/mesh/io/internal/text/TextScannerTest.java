package org.geoconic.mesh.io.internal.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextScannerTest {
  @Test
  void numbersOfAnyLengthRoundAsJavaRoundsThem() throws IOException {
    var random = new Random(1);
    var words = new ArrayList<String>();
    for (int i = 0; i < 5_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-8, 20));
      // The hard cases lie next to the middle between two doubles, or on it.
      BigDecimal middle = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
      for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
        words.add(middle.round(new MathContext(random.nextInt(14, 22), mode)).toPlainString());
      }
      words.add(Double.toString(value));
    }
    words.addAll(
        List.of(
            "9007199254740993",
            "4503599627370496.5",
            "-0.0",
            "000000000000000000001.5",
            "18446744073709551617",
            "0.00000000000000000000001"));
    var text = TextScanner.of(String.join(" ", words).getBytes(US_ASCII));
    for (String word : words) {
      assertEquals(Double.parseDouble(word), text.number(), word);
    }
  }
}
