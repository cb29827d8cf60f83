package org.geoconic.mesh.io.internal.points.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Optional;
import java.util.StringJoiner;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.points.PointWord;
import org.geoconic.mesh.io.internal.points.Remarks;
import org.geoconic.mesh.io.internal.text.HeaderTags;
import org.geoconic.mesh.io.internal.text.Printer;

/** The fields that our JSON has in common with 3D Slicer's. */
final class JsonFields {
  private JsonFields() {}

  /** Reads {@code [x, y, z]}, or {@code [x, y]} where the fewest coordinates are 2. */
  static PointWord point(JsonNode position, int fewest, String place, String label)
      throws IOException {
    boolean fits = position.isArray() && position.size() >= fewest && position.size() <= 3;
    var text = new StringJoiner(",");
    for (JsonNode number : position) {
      fits &= number.isNumber() && Double.isFinite(number.doubleValue());
      text.add(Printer.format(number.doubleValue()));
    }
    if (!fits) {
      throw new IOException(place + ": the position must be three finite numbers");
    }
    return new PointWord(text.toString(), place, label);
  }

  /** Reads the frame, and the unit: a symbol, or a list that starts with its UCUM code. */
  static Metadata metadata(JsonNode holder, String prefix, Remarks remarks) throws IOException {
    Metadata metadata = Metadata.NONE;
    String system = holder.path("coordinateSystem").asText("");
    if (system.equals("LPS") || system.equals("RAS")) {
      metadata = metadata.withFrame(CoordinateFrame.valueOf(system));
    } else if (!system.isEmpty()) {
      throw new IOException(
          "%sthe coordinate system %s is neither LPS nor RAS"
              .formatted(prefix, FileErrors.quote(system)));
    }
    JsonNode units = holder.path("coordinateUnits");
    String code = (units.isArray() ? units.path(0) : units).asText("");
    Optional<LengthUnit> unit = HeaderTags.unit(code.replaceFirst("\\[(in|ft)_i\\]", "$1"));
    if (unit.isEmpty() && !code.isEmpty()) {
      remarks.skip("the unknown unit " + FileErrors.quote(code));
    }
    return unit.map(metadata::withUnit).orElse(metadata);
  }
}
