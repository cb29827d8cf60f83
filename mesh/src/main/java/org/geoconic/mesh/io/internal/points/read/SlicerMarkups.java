package org.geoconic.mesh.io.internal.points.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.points.PointWord;
import org.geoconic.mesh.io.internal.points.Remarks;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.points.WrittenCurve.Closure;

/** Reads the control points of 3D Slicer's {@code .mrk.json} files, a curve for each markup. */
final class SlicerMarkups {
  /** The control points of these are the handles of a shape, and no line. */
  private static final Set<String> SHAPES = Set.of("plane", "roi");

  private static final Set<String> UNPLACED = Set.of("undefined", "preview", "missing");

  private SlicerMarkups() {}

  static List<WrittenCurve> curves(JsonNode markups, Remarks remarks) throws IOException {
    var curves = new ArrayList<WrittenCurve>();
    boolean onlyLandmarks = true;
    for (int m = 0; m < markups.size(); m++) {
      JsonNode markup = markups.get(m);
      String place = "markups[" + m + "]";
      String type = markup.path("type").asText("Fiducial");
      if (SHAPES.contains(keyword(type))) {
        remarks.skip(place + " of type " + FileErrors.quote(type));
        continue;
      }
      Metadata said = JsonFields.metadata(markup, place + ": ", remarks);
      List<PointWord> words = placed(markup.path("controlPoints"), place, remarks);
      if (words.isEmpty()) {
        remarks.skip("the empty " + place);
        continue;
      }
      onlyLandmarks &= keyword(type).equals("fiducial") && words.size() == 1;
      curves.add(
          new WrittenCurve(
              markup.path("name").asText(""),
              words,
              Closure.closedIf(keyword(type).equals("closedcurve")),
              said.withFrame(said.frame().orElse(CoordinateFrame.LPS))));
    }
    return onlyLandmarks && curves.size() > 1 ? List.of(joined(curves)) : curves;
  }

  private static List<PointWord> placed(JsonNode points, String markup, Remarks remarks)
      throws IOException {
    var words = new ArrayList<PointWord>();
    for (int p = 0; p < points.size(); p++) {
      JsonNode point = points.path(p);
      String place = markup + ".controlPoints[" + p + "]";
      String label = point.path("label").asText("");
      String status = keyword(point.path("positionStatus").asText("defined"));
      if (status.equals("defined")) {
        words.add(JsonFields.point(point.path("position"), 3, place, label));
      } else if (UNPLACED.contains(status)) {
        remarks.skipUnplaced(place, label);
      } else {
        throw new IOException(place + ": " + FileErrors.quote(status) + " is no positionStatus");
      }
    }
    return words;
  }

  private static String keyword(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }

  /** Some programs give each landmark a list of its own. */
  private static WrittenCurve joined(List<WrittenCurve> landmarks) {
    Metadata first = landmarks.get(0).metadata();
    List<PointWord> words =
        landmarks.stream().map(one -> one.inFrameOf(first).inUnitOf(first).words().get(0)).toList();
    return new WrittenCurve("", words, Closure.UNSAID, first);
  }
}
