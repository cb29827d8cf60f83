package org.geoconic.mesh.io.internal.vtk;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.io.internal.Limits;

/** The cells of a dataset, in the order that its cell arrays count them. */
public final class VtkCells {
  /** The shapes that a cell can have, in the order that polydata counts them. */
  public enum Shape {
    VERTICES("VERTICES", "Verts", 2),
    LINE("LINES", "Lines", 4),
    POLYGON("POLYGONS", "Polys", 7),
    STRIP("TRIANGLE_STRIPS", "Strips", 6);

    final String legacyName;
    final String xmlName;
    private final int gridType;

    Shape(String legacyName, String xmlName, int gridType) {
      this.legacyName = legacyName;
      this.xmlName = xmlName;
      this.gridType = gridType;
    }
  }

  // Types of cells in an unstructured grid.
  private static final int TRIANGLE = 5;
  private static final int PIXEL = 8;
  private static final int QUAD = 9;
  private static final Set<Integer> VOLUMES =
      Set.of(10, 11, 12, 13, 14, 15, 16, 24, 25, 26, 27, 29, 31, 32, 33, 37, 41, 42);

  private final List<Shape> shapes = new ArrayList<>();
  private final IntList ends = new IntList();
  private final IntList points = new IntList();
  private int firstPoint;
  private int pointCount;

  /** Adds a cell to a dataset that is to be written. */
  public void add(Shape shape, int... corners) {
    for (int point : corners) {
      points.add(point);
    }
    end(shape);
  }

  public int count() {
    return shapes.size();
  }

  public Shape shape(int cell) {
    return shapes.get(cell);
  }

  public int size(int cell) {
    return ends.get(cell) - start(cell);
  }

  public int point(int cell, int corner) {
    return points.get(start(cell) + corner);
  }

  /** Returns the numbers of the cells of one shape. */
  int[] ofShape(Shape shape) {
    return IntStream.range(0, count()).filter(cell -> shape(cell) == shape).toArray();
  }

  int gridType(int cell) {
    return shape(cell) == Shape.POLYGON && size(cell) == 3 ? TRIANGLE : shape(cell).gridType;
  }

  /** Says how many points the cells that follow have, which count from 0 again. */
  void startPiece(int piecePoints) throws IOException {
    firstPoint += pointCount;
    pointCount = piecePoints;
    if ((long) firstPoint + pointCount > Limits.ELEMENTS) {
      throw new IOException(Limits.tooMany((long) firstPoint + pointCount, "points"));
    }
  }

  /** Adds cells of one shape. Each ends at its offset in the connectivity. */
  void add(Shape shape, VtkArray offsets, VtkArray connectivity) throws IOException {
    add(cell -> shape.gridType, offsets, connectivity);
  }

  /** Adds the cells of an unstructured grid. */
  void add(VtkArray types, VtkArray offsets, VtkArray connectivity) throws IOException {
    if (types.size() != offsets.size()) {
      throw new IOException(
          "there are %s cells but %s cell types".formatted(offsets.size(), types.size()));
    }
    add(cell -> (int) types.real(cell), offsets, connectivity);
  }

  private void add(IntUnaryOperator types, VtkArray offsets, VtkArray connectivity)
      throws IOException {
    int from = 0;
    for (int cell = 0; cell < offsets.size(); cell++) {
      double to = offsets.real(cell);
      if (!(to >= from && to <= connectivity.size())) {
        throw error(
            "its offset %s is not from %s to %s"
                .formatted(offsets.text(cell), from, connectivity.size()));
      }
      addCell(types.applyAsInt(cell), connectivity, from, (int) to - from);
      from = (int) to;
    }
    if (from < connectivity.size()) {
      throw new IOException(
          "the cells use only %s of their %s point numbers".formatted(from, connectivity.size()));
    }
  }

  private void addCell(int type, VtkArray connectivity, int from, int size) throws IOException {
    Shape shape = shapeOf(type);
    if ((type == TRIANGLE && size != 3) || ((type == PIXEL || type == QUAD) && size != 4)) {
      throw error("a cell of type %s cannot have %s points".formatted(type, size));
    }
    for (int corner = 0; corner < size; corner++) {
      // A pixel lists its corners row by row.
      int at = from + (type == PIXEL && corner >= 2 ? corner ^ 1 : corner);
      double point = connectivity.real(at);
      if (!(point >= 0 && point < pointCount && point == (int) point)) {
        throw error(
            "it uses point %s, but there are %s points"
                .formatted(connectivity.text(at), pointCount));
      }
      points.add(firstPoint + (int) point);
    }
    end(shape);
  }

  private Shape shapeOf(int type) throws IOException {
    return switch (type) {
      case 0, 1, 2 -> Shape.VERTICES;
      case 3, 4 -> Shape.LINE;
      case 6 -> Shape.STRIP;
      case TRIANGLE, 7, PIXEL, QUAD -> Shape.POLYGON;
      default ->
          throw error(
              "type %s is %s; save the surface alone, as ParaView's Extract Surface gives it"
                  .formatted(
                      type, VOLUMES.contains(type) ? "a volume cell" : "a curved or unknown cell"));
    };
  }

  private void end(Shape shape) {
    shapes.add(shape);
    ends.add(points.size());
  }

  private int start(int cell) {
    return cell == 0 ? 0 : ends.get(cell - 1);
  }

  private IOException error(String problem) {
    return new IOException("cell " + count() + ": " + problem);
  }
}
