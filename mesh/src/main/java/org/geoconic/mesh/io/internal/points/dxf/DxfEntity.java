package org.geoconic.mesh.io.internal.points.dxf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.io.internal.FileErrors;

/**
 * A record of a DXF file: a type, and the numbered values that follow it.
 *
 * @param children the vertices of a polyline, or the entities of a block
 */
record DxfEntity(String type, String place, List<Group> groups, List<DxfEntity> children) {
  /** A value, and the code that says what it means. */
  record Group(int code, String value) {}

  static final int NAME = 2;
  static final int LAYER = 8;
  static final int POINT = 10;
  static final int FLAGS = 70;
  static final int EXTRUSION = 210;
  static final int COMMENT = 999;

  /** The "arbitrary axis algorithm" treats a normal this near to z as z. */
  private static final double NEAR_Z = 1.0 / 64;

  DxfEntity(String type, String place) {
    this(type, place, new ArrayList<>(), new ArrayList<>());
  }

  List<String> texts(int code) {
    return groups.stream().filter(group -> group.code == code).map(Group::value).toList();
  }

  String text(int code) {
    return texts(code).stream().findFirst().orElse("");
  }

  double number(int code, double absent) throws IOException {
    String text = text(code);
    return text.isEmpty() ? absent : parse(text);
  }

  double[] numbers(int code) throws IOException {
    List<String> texts = texts(code);
    double[] numbers = new double[texts.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = parse(texts.get(i));
    }
    return numbers;
  }

  boolean hasFlag(int mask) throws IOException {
    return ((int) number(FLAGS, 0) & mask) != 0;
  }

  /** Returns the point whose x has this code; y and z have codes 10 and 20 higher. */
  Vector3D point(int code) throws IOException {
    return Vector3D.of(number(code, 0), number(code + 10, 0), number(code + 20, 0));
  }

  /** Divides the groups into one record for each x with this code. */
  List<DxfEntity> vertices(int code) {
    var vertices = new ArrayList<DxfEntity>();
    for (Group group : groups) {
      if (group.code == code) {
        vertices.add(new DxfEntity(type, place));
      }
      if (!vertices.isEmpty()) {
        vertices.get(vertices.size() - 1).groups.add(group);
      }
    }
    return vertices;
  }

  Vector3D normal() throws IOException {
    Vector3D normal =
        Vector3D.of(number(EXTRUSION, 0), number(EXTRUSION + 10, 0), number(EXTRUSION + 20, 1))
            .normalizeOrNull();
    if (normal == null) {
      throw error("the extrusion direction has no length");
    }
    return normal;
  }

  /** Returns the map to the drawing from the plane in which a flat entity is written. */
  AffineTransformMatrix3D plane() throws IOException {
    Vector3D z = normal();
    boolean nearZ = Math.abs(z.getX()) < NEAR_Z && Math.abs(z.getY()) < NEAR_Z;
    Vector3D x = (nearZ ? Vector3D.Unit.PLUS_Y : Vector3D.Unit.PLUS_Z).cross(z).normalize();
    return AffineTransformMatrix3D.fromColumnVectors(x, z.cross(x), z);
  }

  IOException error(String problem) {
    return new IOException(place + ": " + type + ": " + problem);
  }

  double parse(String text) throws IOException {
    // Exporters that print in the user's locale write a decimal comma.
    String plain = text.replace(',', '.');
    if (plain.matches("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?")) {
      double number = Double.parseDouble(plain);
      if (Double.isFinite(number)) {
        return number;
      }
    }
    throw error("expected a finite number, but found " + FileErrors.quote(text));
  }
}
