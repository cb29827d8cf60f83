package org.geoconic.mesh.io.internal.points.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.mesh.io.internal.points.CurveNames;
import org.geoconic.mesh.io.internal.points.Remarks;
import org.geoconic.mesh.io.internal.points.Wireframe;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.text.HeaderTags;
import org.geoconic.mesh.io.internal.vtk.VtkCells.Shape;
import org.geoconic.mesh.io.internal.vtk.VtkDataset;

/** Takes the curves out of a VTK dataset, legacy or XML. */
final class VtkLines {
  private VtkLines() {}

  static List<WrittenCurve> curves(VtkDataset data, Remarks remarks) throws IOException {
    double[] xyz =
        IntStream.range(0, data.pointCount())
            .mapToObj(data::point)
            .flatMapToDouble(point -> Arrays.stream(point.toArray()))
            .toArray();
    var wireframe = new Wireframe(xyz, 0, data.metadata(), remarks);
    List<int[]> lines = data.cells(Shape.LINE).stream().filter(line -> line.length > 0).toList();
    List<String> names = data.strings(CurveNames.VTK_ARRAY);
    boolean named = names.size() == lines.size();
    if (named || HeaderTags.strip(data.title()).equals(CurveNames.VTK_TITLE)) {
      for (int i = 0; i < lines.size(); i++) {
        wireframe.addCurve(named ? names.get(i) : "", lines.get(i));
      }
    } else {
      wireframe.addPieces("", lines);
    }
    data.pointArrays().forEach(array -> remarks.skipData(array.name()));
    data.cellArrays().forEach(array -> remarks.skipData(array.name()));
    return wireframe.curves(data.cells(Shape.POLYGON).size() + data.cells(Shape.STRIP).size());
  }
}
