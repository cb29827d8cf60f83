package org.geoconic.mesh.io.internal.ply;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.ply.PlyHeader.Element;
import org.geoconic.mesh.io.internal.points.CurveNames;
import org.geoconic.mesh.io.internal.points.Remarks;
import org.geoconic.mesh.io.internal.points.Wireframe;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.text.HeaderTags;
import org.geoconic.mesh.io.internal.text.TextScanner;

/** Reads the edges of a PLY file as curves. */
public final class PlyEdges {
  private final PlyRows rows;
  private final Remarks remarks;
  private final DoubleList xyz = new DoubleList();
  private final List<int[]> pieces = new ArrayList<>();
  private long faces;

  private PlyEdges(PlyRows rows, Remarks remarks) {
    this.rows = rows;
    this.remarks = remarks;
  }

  public static List<WrittenCurve> curves(InputStream file, Remarks remarks) throws IOException {
    var text = new TextScanner(file);
    PlyHeader header = PlyHeader.read(text);
    var edges = new PlyEdges(new PlyRows(text, header.order(), remarks::skip), remarks);
    for (Element element : header.elements()) {
      edges.read(element);
    }
    if (edges.rows.hasSurplus()) {
      throw edges.rows.error("there are more rows than the header declares");
    }
    List<String> names =
        header.comments().stream().flatMap(line -> CurveNames.inComment(line).stream()).toList();
    var wireframe =
        new Wireframe(
            edges.xyz.toArray(), 0, HeaderTags.read(String.join("\n", header.comments())), remarks);
    if (names.isEmpty()) {
      wireframe.addPieces("", edges.pieces);
    } else {
      wireframe.addNamed(names, edges.pieces);
    }
    return wireframe.curves(edges.faces);
  }

  private void read(Element element) throws IOException {
    if (element.count() == 0 || element.properties().isEmpty()) {
      return;
    }
    if (element.name().equalsIgnoreCase("vertex")) {
      readVertices(element);
    } else if (element.name().matches("(?i)edges?|lines?|polylines?")) {
      readEdges(element);
    } else {
      if (element.name().matches("(?i)faces?|tristrips")) {
        faces += element.count();
      } else {
        remarks.skip("the element " + FileErrors.quote(element.name()));
      }
      for (int row = 0; row < element.count(); row++) {
        rows.next(element);
      }
    }
  }

  private void readVertices(Element element) throws IOException {
    int[] axes = Stream.of("x", "y", "z").mapToInt(axis -> element.find(false, axis)).toArray();
    if (axes[0] < 0 || axes[1] < 0) {
      throw new IOException("the vertices have no x and y");
    }
    skipAllBut(element, axes);
    for (int row = 0; row < element.count(); row++) {
      rows.next(element);
      for (int axis : axes) {
        xyz.add(axis < 0 ? 0 : rows.value(axis));
      }
    }
  }

  private void readEdges(Element element) throws IOException {
    int list = element.find(true, "vertex_indices", "vertex_index");
    int from = element.find(false, "vertex1", "v1", "source");
    int to = element.find(false, "vertex2", "v2", "target");
    if (element.find(false, "v0") >= 0) {
      to = from;
      from = element.find(false, "v0");
    }
    if (list < 0 && (from < 0 || to < 0)) {
      throw new IOException("the edges have neither vertex1 and vertex2, nor vertex_indices");
    }
    skipAllBut(element, list, from, to);
    for (int row = 0; row < element.count(); row++) {
      rows.next(element);
      int[] piece = new int[list < 0 ? 2 : rows.length(list)];
      for (int i = 0; i < piece.length; i++) {
        double vertex = list < 0 ? rows.value(i == 0 ? from : to) : rows.item(list, i);
        if (vertex != (int) vertex) {
          throw rows.error(vertex + " is not the number of a vertex");
        }
        piece[i] = (int) vertex;
      }
      if (piece.length > 0) {
        pieces.add(piece);
      }
    }
  }

  private void skipAllBut(Element element, int... used) {
    IntStream.range(0, element.properties().size())
        .filter(property -> IntStream.of(used).noneMatch(each -> each == property))
        .forEach(property -> remarks.skipData(element.properties().get(property).name()));
  }
}
