package org.geoconic.mesh.io.internal.points.write;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.Polyline;
import org.geoconic.mesh.io.internal.points.CurveNames;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.text.HeaderTags;
import org.geoconic.mesh.io.internal.text.Printer;

/** The line-by-line formats of curves. */
public final class PolylineText {
  private static final int DXF_CLOSED = 1;
  private static final int DXF_3D_POLYLINE = 8;
  private static final int DXF_3D_VERTEX = 32;
  private static final int DXF_COMMENT = 999;
  private static final int DXF_LONGEST_LINE = 255;

  private PolylineText() {}

  public static void obj(List<Polyline> curves, Metadata metadata, Printer out) throws IOException {
    tags("#", metadata, out);
    long first = 1;
    for (Polyline curve : curves) {
      out.word("o").line(Printer.lastOnLine(curve.name()));
      for (Vector3D point : curve.points()) {
        out.word("v").vector(point).endLine();
      }
      writeIndices(curve, first, out.word(segmentCount(curve) == 0 ? "p" : "l"));
      first += curve.points().size();
    }
  }

  public static void ply(List<Polyline> curves, Metadata metadata, Printer out) throws IOException {
    out.line("ply").line("format ascii 1.0");
    tags("comment", metadata, out);
    for (Polyline curve : curves) {
      if (segmentCount(curve) > 0) {
        out.word("comment").line(CurveNames.comment(curve.name()));
      }
    }
    out.line("element vertex " + pointCount(curves));
    out.line("property double x").line("property double y").line("property double z");
    out.line("element edge " + segmentCount(curves));
    out.line("property int vertex1").line("property int vertex2").line("end_header");
    writePoints(curves, out);
    long first = 0;
    for (Polyline curve : curves) {
      int size = curve.points().size();
      for (int i = 0; i < segmentCount(curve); i++) {
        out.integer(first + i).integer(first + (i + 1) % size).endLine();
      }
      first += size;
    }
  }

  public static void vtk(List<Polyline> curves, Metadata metadata, Printer out) throws IOException {
    out.line("# vtk DataFile Version 3.0")
        .line((CurveNames.VTK_TITLE + " " + HeaderTags.of(metadata)).strip());
    out.line("ASCII").line("DATASET POLYDATA");
    if (IntStream.range(0, curves.size())
        .anyMatch(i -> !curves.get(i).name().equals(WrittenCurve.defaultName(i)))) {
      out.line("FIELD FieldData 1");
      out.word(CurveNames.VTK_ARRAY).integer(1).integer(curves.size()).line("string");
      for (Polyline curve : curves) {
        out.line(CurveNames.escape(curve.name()));
      }
    }
    out.word("POINTS").integer(pointCount(curves)).line("double");
    writePoints(curves, out);
    out.word("LINES").integer(curves.size());
    out.integer(segmentCount(curves) + 2L * curves.size()).endLine();
    long first = 0;
    for (Polyline curve : curves) {
      writeIndices(curve, first, out.integer(segmentCount(curve) + 1L));
      first += curve.points().size();
    }
  }

  /** Writes the frame and the unit as a comment, if either is known. */
  private static void tags(String commentSign, Metadata metadata, Printer out) throws IOException {
    if (!HeaderTags.of(metadata).isEmpty()) {
      out.word(commentSign).line(HeaderTags.of(metadata));
    }
  }

  public static String commaSeparated(Vector3D point) {
    return Printer.format(point.getX())
        + ","
        + Printer.format(point.getY())
        + ","
        + Printer.format(point.getZ());
  }

  /** Release 12, which every CAD program reads, and which needs no tables or handles. */
  public static void dxf(List<Polyline> curves, Metadata metadata, Printer out) throws IOException {
    if (!HeaderTags.of(metadata).isEmpty()) {
      groups(out, DXF_COMMENT, HeaderTags.of(metadata));
    }
    groups(out, 0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009", 0, "ENDSEC");
    groups(out, 0, "SECTION", 2, "ENTITIES");
    for (Polyline curve : curves) {
      String layer = curve.name().isEmpty() ? "0" : curve.name().replaceAll("[^\\w-]", "_");
      layer = layer.substring(0, Math.min(layer.length(), 31));
      groups(out, 0, "POLYLINE", 8, layer, 66, 1, 10, 0, 20, 0, 30, 0);
      groups(out, 70, DXF_3D_POLYLINE | (curve.closed() ? DXF_CLOSED : 0));
      String comment = CurveNames.comment(curve.name());
      if (!layer.equals(curve.name()) && comment.length() <= DXF_LONGEST_LINE) {
        groups(out, DXF_COMMENT, comment);
      }
      for (Vector3D point : curve.points()) {
        groups(out, 0, "VERTEX", 8, layer);
        double[] xyz = point.toArray();
        for (int axis = 0; axis < 3; axis++) {
          groups(out, 10 * (axis + 1), Printer.format(xyz[axis]));
        }
        groups(out, 70, DXF_3D_VERTEX);
      }
      groups(out, 0, "SEQEND", 8, layer);
    }
    groups(out, 0, "ENDSEC", 0, "EOF");
  }

  private static void groups(Printer out, Object... codesAndValues) throws IOException {
    for (Object item : codesAndValues) {
      out.line(item.toString());
    }
  }

  private static void writePoints(List<Polyline> curves, Printer out) throws IOException {
    for (Polyline curve : curves) {
      for (Vector3D point : curve.points()) {
        out.vector(point).endLine();
      }
    }
  }

  private static void writeIndices(Polyline curve, long first, Printer out) throws IOException {
    for (int i = 0; i <= segmentCount(curve); i++) {
      out.integer(first + i % curve.points().size());
    }
    out.endLine();
  }

  /** Returns the points with a closed curve's first one again, for formats that cannot close. */
  static List<Vector3D> walk(Polyline curve) {
    List<Vector3D> points = curve.points();
    return IntStream.rangeClosed(0, segmentCount(curve))
        .mapToObj(i -> points.get(i % points.size()))
        .toList();
  }

  private static int segmentCount(Polyline curve) {
    return curve.points().size() - (curve.closed() ? 0 : 1);
  }

  private static long pointCount(List<Polyline> curves) {
    return curves.stream().mapToLong(curve -> curve.points().size()).sum();
  }

  private static long segmentCount(List<Polyline> curves) {
    return curves.stream().mapToLong(PolylineText::segmentCount).sum();
  }
}
