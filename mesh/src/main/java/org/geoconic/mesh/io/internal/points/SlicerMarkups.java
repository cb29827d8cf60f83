package org.geoconic.mesh.io.internal.points;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.text.JsonParsing;
import org.geoconic.mesh.io.internal.text.Printer;

/** Reads the control points of 3D Slicer's {@code .mrk.json} files. */
public final class SlicerMarkups {
  private SlicerMarkups() {}

  /** Returns the placed points of all markups in LPS, the frame that Slicer saves meshes in. */
  public static List<PointWord> points(String json) throws IOException {
    JsonNode markups = parse(json).path("markups");
    if (!markups.isArray()) {
      throw new IOException("this JSON has no list of \"markups\", as 3D Slicer's files do");
    }
    var words = new ArrayList<PointWord>();
    for (int m = 0; m < markups.size(); m++) {
      String system = markups.get(m).path("coordinateSystem").asText("LPS");
      if (!system.equals("LPS") && !system.equals("RAS")) {
        throw new IOException(
            "markups[%s]: the coordinate system %s is neither LPS nor RAS"
                .formatted(m, FileErrors.quote(system)));
      }
      JsonNode points = markups.get(m).path("controlPoints");
      for (int p = 0; p < points.size(); p++) {
        if (points.path(p).path("positionStatus").asText("defined").equals("defined")) {
          String place = "markups[" + m + "].controlPoints[" + p + "]";
          words.add(word(points.path(p).path("position"), system.equals("RAS"), place));
        }
      }
    }
    return words;
  }

  private static JsonNode parse(String json) throws IOException {
    try {
      return JsonParsing.READER.readTree(json);
    } catch (JacksonException e) {
      throw JsonParsing.syntaxError(e);
    }
  }

  private static PointWord word(JsonNode position, boolean ras, String place) throws IOException {
    var numbers = new ArrayList<String>();
    for (int axis = 0; axis < 3; axis++) {
      JsonNode number = position.path(axis);
      if (position.size() != 3 || !number.isNumber() || !Double.isFinite(number.doubleValue())) {
        throw new IOException(place + ": the position must be three finite numbers");
      }
      String text = Printer.format(number.doubleValue());
      numbers.add(ras && axis < 2 ? PointWord.negate(text) : text);
    }
    return new PointWord(String.join(",", numbers), place);
  }
}
