package org.geoconic.mesh.io.internal.points.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.points.PointWord;
import org.geoconic.mesh.io.internal.points.Remarks;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.points.WrittenCurve.Closure;
import org.geoconic.mesh.io.internal.xml.XmlReader;

/** Reads MeshLab's {@code .pp} files. A point of a template that was never picked is inactive. */
final class PickedPoints {
  private PickedPoints() {}

  static List<WrittenCurve> curves(String text, Remarks remarks) throws IOException {
    // The text is decoded already, whatever its declaration says.
    String bare = text.replaceFirst("^\\s*+<\\?xml[^>\\n]*+>", "");
    XmlReader xml = XmlReader.open(new ByteArrayInputStream(bare.getBytes(UTF_8)));
    if (!xml.name().equals("PickedPoints")) {
      throw xml.error(
          "expected MeshLab's PickedPoints or a VTKFile, but found "
              + FileErrors.quote(xml.name()));
    }
    var words = new ArrayList<PointWord>();
    while (xml.nextChild()) {
      if (xml.name().equals("point")) {
        String place = "line " + xml.line();
        String label = xml.attribute("name").orElse("");
        if (xml.attribute("active").orElse("1").strip().matches("0|false")) {
          remarks.skipUnplaced(place, label);
        } else {
          var position = Vector3D.of(xml.number("x"), xml.number("y"), xml.number("z"));
          words.add(PointWord.of(position, place, label));
        }
      } else if (!xml.name().equals("DocumentData")) {
        remarks.skip("the element " + FileErrors.quote(xml.name()));
      }
      xml.skip();
    }
    return List.of(new WrittenCurve("", words, Closure.UNSAID, Metadata.NONE));
  }
}
