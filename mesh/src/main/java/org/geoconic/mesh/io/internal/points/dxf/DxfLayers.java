package org.geoconic.mesh.io.internal.points.dxf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.mesh.io.internal.points.Chains;
import org.geoconic.mesh.io.internal.points.Chains.Chain;
import org.geoconic.mesh.io.internal.points.PointWord;
import org.geoconic.mesh.io.internal.points.Remarks;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.points.WrittenCurve.Closure;
import org.geoconic.mesh.io.internal.points.dxf.DxfShapes.Shape;

/** Gathers the shapes of a drawing, and joins the loose pieces of each layer into curves. */
final class DxfLayers {
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Whole(String name, int[] vertices, boolean closed) {}

  private final List<Vector3D> positions = new ArrayList<>();
  private final List<String> places = new ArrayList<>();
  private final List<Integer> lonePoints = new ArrayList<>();
  private final Map<String, List<int[]>> pieces = new LinkedHashMap<>();

  /** By the number of the first point that each was given, which keeps the file's order. */
  private final Map<Integer, Whole> wholes = new TreeMap<>();

  void add(DxfEntity entity, String name, Shape shape) throws IOException {
    if (shape.points().isEmpty()) {
      return;
    }
    int[] vertices = number(entity, shape.points());
    if (shape.joins() && !shape.closed()) {
      pieces.computeIfAbsent(name, layer -> new ArrayList<>()).add(vertices);
    } else {
      wholes.put(vertices[0], new Whole(name, vertices, shape.closed()));
    }
  }

  void addPoint(DxfEntity entity, Vector3D position) throws IOException {
    lonePoints.add(number(entity, List.of(position))[0]);
  }

  /** Returns the curves or, if there are none, the POINT entities as one list. */
  List<WrittenCurve> curves(Metadata metadata, Remarks remarks) throws IOException {
    pieces.forEach(
        (layer, loose) -> {
          for (Chain chain : Chains.byPosition(loose, positions::get, remarks)) {
            wholes.put(
                loose.get(chain.firstPiece())[0],
                new Whole(layer, chain.vertices(), chain.isClosed()));
          }
        });
    if (wholes.isEmpty()) {
      wholes.put(0, new Whole("", lonePoints.stream().mapToInt(i -> i).toArray(), false));
    } else if (!lonePoints.isEmpty()) {
      remarks.skip(Rounding.count(lonePoints.size(), "lone point"));
    }
    var curves = new ArrayList<WrittenCurve>();
    for (Whole whole : wholes.values()) {
      var words = new ArrayList<PointWord>();
      for (int vertex : whole.vertices()) {
        words.add(PointWord.of(positions.get(vertex), places.get(vertex), ""));
      }
      curves.add(new WrittenCurve(whole.name(), words, Closure.closedIf(whole.closed()), metadata));
    }
    return curves;
  }

  private int[] number(DxfEntity entity, List<Vector3D> points) throws IOException {
    int first = positions.size();
    DxfShapes.checkCount((long) first + points.size(), entity);
    String place = "the " + entity.type() + " at " + entity.place();
    for (Vector3D point : points) {
      if (!Double.isFinite(point.normSq())) {
        throw entity.error("a coordinate is out of range");
      }
      positions.add(point);
      places.add(place);
    }
    return IntStream.range(first, positions.size()).toArray();
  }
}
