package org.geoconic.mesh.io.internal.points;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.text.Printer;

/**
 * A point as the command line spells it, and where its file has it.
 *
 * @param label what the file calls the point, or ""
 */
public record PointWord(String text, String place, String label) {
  private static final String NUMBER =
      "\\s*+[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?\\s*+";
  private static final Pattern COORDINATES = Pattern.compile(NUMBER + "(?:," + NUMBER + "){1,2}");

  /** Spells a position exactly. */
  public static PointWord of(Vector3D position, String place, String label) throws IOException {
    if (!position.isFinite()) {
      throw new IOException(place + ": the position must be three finite numbers");
    }
    return new PointWord(spell(position.toArray()), place, label);
  }

  /** Returns the coordinates, with z = 0 if there are two; a vertex or a triangle has none. */
  public Optional<Vector3D> position() {
    String plain = text.replace('\u2212', '-');
    if (!COORDINATES.matcher(plain).matches()) {
      return Optional.empty();
    }
    double[] numbers = Arrays.stream(plain.split(",")).mapToDouble(Double::parseDouble).toArray();
    return Optional.of(Vector3D.of(Arrays.copyOf(numbers, 3))).filter(Vector3D::isFinite);
  }

  /** Returns the place and the label, as in {@code line 3 ('nose')}. */
  public String describe() {
    return label.isEmpty() ? place : place + " (" + FileErrors.quote(label) + ")";
  }

  /** Returns this point at another position, with as many coordinates as it had. */
  PointWord at(Vector3D position) {
    int count = text.indexOf(',') == text.lastIndexOf(',') ? 2 : 3;
    return new PointWord(spell(Arrays.copyOf(position.toArray(), count)), place, label);
  }

  private static String spell(double[] coordinates) {
    return String.join(",", Arrays.stream(coordinates).mapToObj(Printer::format).toList());
  }
}
