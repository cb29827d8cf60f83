package org.geoconic.mesh.io.internal.vtk;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.internal.surface.Polygons;
import org.geoconic.mesh.io.internal.text.HeaderTags;
import org.geoconic.mesh.io.internal.vtk.VtkCells.Shape;

/**
 * What a VTK file holds, with its pieces joined.
 *
 * @param title the second line of a legacy file, or ""
 * @param points a tuple of x, y and z for each point
 * @param pointArrays arrays with a tuple for each point
 * @param cellArrays arrays with a tuple for each cell
 * @param fieldArrays arrays of any length, about the dataset as a whole
 */
public record VtkDataset(
    String title,
    VtkArray points,
    VtkCells cells,
    List<VtkArray> pointArrays,
    List<VtkArray> cellArrays,
    List<VtkArray> fieldArrays) {

  /** The field array in which 3D Slicer names the frame of an XML file. */
  public static final String FRAME_FIELD = "SPACE";

  /** The field array for the unit, after the same pattern. */
  public static final String UNIT_FIELD = "UNITS";

  /** No file may have more arrays, so that a list of empty ones cannot take long. */
  static final int MOST_ARRAYS = 20_000;

  public int pointCount() {
    return points.tuples();
  }

  public Vector3D point(int index) {
    return Vector3D.of(
        points.real(3 * index), points.real(3 * index + 1), points.real(3 * index + 2));
  }

  /** Returns the points of each cell of one shape. */
  public List<int[]> cells(Shape shape) {
    return IntStream.of(cells.ofShape(shape))
        .mapToObj(
            cell -> IntStream.range(0, cells.size(cell)).map(k -> cells.point(cell, k)).toArray())
        .toList();
  }

  /** Returns the strings of a field array, or none if there is no such array. */
  public List<String> strings(String name) {
    return fieldArrays.stream()
        .filter(array -> array.name().equals(name))
        .map(VtkArray::strings)
        .findFirst()
        .orElse(List.of());
  }

  /** Returns the frame and the unit that the title gives or, failing that, the field arrays. */
  public Metadata metadata() {
    Metadata metadata = HeaderTags.read(title);
    for (CoordinateFrame frame : CoordinateFrame.values()) {
      if (metadata.frame().isEmpty() && first(FRAME_FIELD).orElse("").contains(frame.name())) {
        metadata = metadata.withFrame(frame);
      }
    }
    return metadata
        .unit()
        .or(() -> first(UNIT_FIELD).flatMap(HeaderTags::unit))
        .map(metadata::withUnit)
        .orElse(metadata);
  }

  void checkPoints() throws IOException {
    for (int i = 0; i < points.size(); i++) {
      if (!Polygons.isCoordinate(points.real(i))) {
        throw new IOException(
            "point %s: expected a finite coordinate within +-%s, but found %s"
                .formatted(i / 3, Polygons.LARGEST_COORDINATE, points.text(i)));
      }
    }
  }

  private Optional<String> first(String name) {
    return strings(name).stream().findFirst();
  }
}
