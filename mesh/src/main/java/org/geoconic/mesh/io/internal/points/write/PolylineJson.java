package org.geoconic.mesh.io.internal.points.write;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.Polyline;
import org.geoconic.mesh.io.internal.text.Printer;

/** The JSON formats of curves, with one point a line. */
public final class PolylineJson {
  /** Slicer reads the format's version out of this name. Nothing fetches it. */
  private static final String MARKUPS_SCHEMA =
      "https://raw.githubusercontent.com/slicer/slicer/master/Modules/Loadable/Markups/Resources/Schema/markups-schema-v1.0.3.json#";

  private PolylineJson() {}

  public static void plain(List<Polyline> curves, Metadata metadata, Printer out)
      throws IOException {
    String frame = metadata.frame().map(PolylineJson::system).orElse("");
    String unit = metadata.unit().map(PolylineJson::units).orElse("");
    out.line("{" + frame + unit + "\"curves\": [");
    for (int c = 0; c < curves.size(); c++) {
      Polyline curve = curves.get(c);
      out.line(
          "  {\"name\": %s, \"closed\": %s, \"length\": %s, \"points\": ["
              .formatted(string(curve.name()), curve.closed(), Printer.format(curve.length())));
      List<Vector3D> points = PolylineText.walk(curve);
      for (int i = 0; i < points.size(); i++) {
        out.line("    " + array(points.get(i)) + comma(i, points));
      }
      out.line("  ]}" + comma(c, curves));
    }
    out.line("]}");
  }

  /**
   * Slicer takes a mesh file to be in LPS unless it says otherwise, and so do we. It applies no
   * unit to a mesh, and refuses markups in another unit than the scene's, so none is written.
   */
  public static void markups(List<Polyline> curves, Metadata metadata, Printer out)
      throws IOException {
    String frame = system(metadata.frame().orElse(CoordinateFrame.LPS));
    out.line("{\"@schema\": " + string(MARKUPS_SCHEMA) + ", \"markups\": [");
    for (int c = 0; c < curves.size(); c++) {
      Polyline curve = curves.get(c);
      out.line(
          "  {\"type\": \"%s\", \"name\": %s, %s\"controlPoints\": ["
              .formatted(curve.closed() ? "ClosedCurve" : "Curve", string(curve.name()), frame));
      List<Vector3D> points = curve.points();
      for (int i = 0; i < points.size(); i++) {
        out.line(
            "    {\"id\": \"%s\", \"position\": %s, \"positionStatus\": \"defined\"}%s"
                .formatted(i + 1, array(points.get(i)), comma(i, points)));
      }
      out.line("  ]}" + comma(c, curves));
    }
    out.line("]}");
  }

  private static String system(CoordinateFrame frame) {
    return "\"coordinateSystem\": " + string(frame.name()) + ", ";
  }

  private static String units(LengthUnit unit) {
    return "\"coordinateUnits\": " + string(unit.symbol()) + ", ";
  }

  private static String array(Vector3D point) {
    return "[" + PolylineText.commaSeparated(point).replace(",", ", ") + "]";
  }

  private static String string(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  private static String comma(int index, List<?> items) {
    return index + 1 < items.size() ? "," : "";
  }
}
