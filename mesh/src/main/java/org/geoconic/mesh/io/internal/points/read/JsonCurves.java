package org.geoconic.mesh.io.internal.points.read;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.internal.points.PointWord;
import org.geoconic.mesh.io.internal.points.Remarks;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.points.WrittenCurve.Closure;
import org.geoconic.mesh.io.internal.text.JsonParsing;

/** Reads curves from JSON: 3D Slicer's, our own, what {@code --json} prints, or a bare list. */
final class JsonCurves {
  private JsonCurves() {}

  static List<WrittenCurve> curves(String json, Remarks remarks) throws IOException {
    JsonNode root = parse(json);
    if (root.path("markups").isArray()) {
      return SlicerMarkups.curves(root.path("markups"), remarks);
    }
    if (root.isArray()) {
      return List.of(new WrittenCurve("", words(root, ""), Closure.UNSAID, Metadata.NONE));
    }
    Metadata metadata = JsonFields.metadata(root, "", remarks);
    JsonNode list = root.path("curves");
    var curves = new ArrayList<WrittenCurve>();
    for (int i = 0; i < list.size(); i++) {
      curves.add(curve(list.path(i), "curves[" + i + "].", metadata));
    }
    if (curves.isEmpty() && !root.has("points")) {
      throw new IOException(
          "this JSON has no list of \"markups\", as 3D Slicer's files do, and no \"curves\" or \"points\"");
    }
    return curves.isEmpty() ? List.of(curve(root, "", metadata)) : curves;
  }

  private static WrittenCurve curve(JsonNode curve, String place, Metadata metadata)
      throws IOException {
    JsonNode closed = curve.path("closed");
    if (!closed.isBoolean() && !closed.isMissingNode()) {
      throw new IOException(place + "closed: expected true or false");
    }
    Closure unlessClosed = closed.isBoolean() ? Closure.OPEN : Closure.UNSAID;
    return new WrittenCurve(
        curve.path("name").asText(""),
        words(curve.path("points"), place + "points"),
        closed.asBoolean() ? Closure.CLOSED : unlessClosed,
        metadata);
  }

  private static List<PointWord> words(JsonNode points, String place) throws IOException {
    if (!points.isArray()) {
      throw new IOException(place + ": expected a list of points, each as [x, y, z]");
    }
    var words = new ArrayList<PointWord>();
    for (JsonNode point : points) {
      words.add(JsonFields.point(point, 2, place + "[" + words.size() + "]", ""));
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
}
