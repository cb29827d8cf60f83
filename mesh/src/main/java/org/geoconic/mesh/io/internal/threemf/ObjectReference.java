package org.geoconic.mesh.io.internal.threemf;

import java.io.IOException;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.geoconic.mesh.io.internal.xml.XmlReader;

/**
 * An item of the build, or a component of an object.
 *
 * @param path the model part that holds the object, or "" for the same part
 */
record ObjectReference(String path, int objectId, AffineTransformMatrix3D transform) {
  /** Reads the element that was just entered, and leaves it. */
  static ObjectReference read(XmlReader xml) throws IOException {
    var placement =
        new ObjectReference(
            xml.attribute("path").orElse(""), xml.index("objectid"), transform(xml));
    xml.skip();
    return placement;
  }

  /** The file lists the images of the three axes, and then the translation. */
  private static AffineTransformMatrix3D transform(XmlReader xml) throws IOException {
    String text = xml.attribute("transform").orElse("").strip();
    if (text.isEmpty()) {
      return AffineTransformMatrix3D.identity();
    }
    String[] words = text.split("\\s+", 13);
    if (words.length != 12) {
      throw xml.expected("12 numbers", "transform", text);
    }
    double[] rows = new double[12];
    for (int i = 0; i < 12; i++) {
      rows[4 * (i % 3) + i / 3] = xml.number("transform", words[i]);
    }
    return AffineTransformMatrix3D.of(rows);
  }
}
