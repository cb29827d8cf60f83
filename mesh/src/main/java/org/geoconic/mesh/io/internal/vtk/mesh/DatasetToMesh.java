package org.geoconic.mesh.io.internal.vtk.mesh;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.FormatData;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.surface.Polygons;
import org.geoconic.mesh.io.internal.text.HeaderTags;
import org.geoconic.mesh.io.internal.vtk.VtkArray;
import org.geoconic.mesh.io.internal.vtk.VtkArray.Role;
import org.geoconic.mesh.io.internal.vtk.VtkCells;
import org.geoconic.mesh.io.internal.vtk.VtkDataset;
import org.geoconic.mesh.io.internal.vtk.VtkType;
import org.geoconic.mesh.io.internal.vtk.mesh.VtkDetails.Attribute;
import org.geoconic.mesh.io.internal.vtk.mesh.VtkDetails.Origin;
import org.jspecify.annotations.Nullable;

/** Makes a mesh of a dataset's polygons and strips, and of its arrays attributes and channels. */
final class DatasetToMesh {
  private static final Set<String> COLOR_NAMES =
      Set.of("rgb", "rgba", "color", "colors", "colour", "colours");

  /** The bits of vtkGhostType for a cell that another piece owns, and for a hidden one. */
  private static final int NOT_SHOWN = 1 | 32;

  /** How many times its own size, and the triangles' count, an array may grow to. */
  private static final int MOST_SPREAD = 100;

  private final VtkDataset dataset;
  private final MeshInput input;
  private final Polygons polygons = new Polygons();
  private final List<VtkArray> pointArrays;
  private final List<VtkArray> cellArrays;
  private final List<VtkArray> fields;
  private final Map<Attribute, Origin> attributes = new EnumMap<>(Attribute.class);
  private final Map<Map.Entry<Domain, String>, Origin> channels = new HashMap<>();
  private final IntList faceCells = new IntList();
  private final @Nullable VtkArray uvs;
  private final @Nullable VtkArray pointNormals;
  private final @Nullable VtkArray cellNormals;
  private final @Nullable VtkArray pointColors;
  private final @Nullable VtkArray cellColors;
  private final @Nullable VtkArray groups;
  private final List<String> groupNames;

  DatasetToMesh(VtkDataset dataset, MeshInput input) {
    this.dataset = dataset;
    this.input = input;
    pointArrays = withoutStrings(dataset.pointArrays());
    cellArrays = withoutStrings(dataset.cellArrays());
    fields = new ArrayList<>(dataset.fieldArrays());
    Predicate<VtkArray> isNormals =
        array -> array.role() == Role.NORMALS && array.components() == 3;
    uvs =
        take(
            Attribute.UVS,
            pointArrays,
            array -> array.role() == Role.TCOORDS && array.components() == 2);
    pointNormals = take(Attribute.NORMALS, pointArrays, isNormals);
    cellNormals = pointNormals == null ? take(Attribute.NORMALS, cellArrays, isNormals) : null;
    pointColors = take(Attribute.VERTEX_COLORS, pointArrays, DatasetToMesh::isColors);
    cellColors = take(Attribute.FACE_COLORS, cellArrays, DatasetToMesh::isColors);
    groupNames = dataset.strings(VtkDetails.GROUP_NAMES);
    groups = remove(cellArrays, this::numbersGroups).orElse(null);
    fields.removeIf(field -> groups != null && field.name().equals(VtkDetails.GROUP_NAMES));
  }

  MeshBuilder convert() throws IOException {
    addPoints();
    addCells();
    addChannels(pointArrays, Domain.VERTEX, dataset.pointCount(), point -> point);
    addChannels(cellArrays, Domain.FACE, faceCells.size(), faceCells::get);
    MeshBuilder builder = polygons.toBuilder(input).metadata(metadata());
    // VTK has no other way to make a crease or a seam than to split its points.
    return uvs != null || pointNormals != null ? builder.expectSeams() : builder;
  }

  private void addPoints() throws IOException {
    VtkArray xyz = dataset.points();
    for (int point = 0; point < dataset.pointCount(); point++) {
      polygons.addVertex(xyz.real(3 * point), xyz.real(3 * point + 1), xyz.real(3 * point + 2));
      if (uvs != null) {
        polygons.addUv(uvs.real(2 * point), uvs.real(2 * point + 1));
      }
      if (pointColors != null) {
        polygons.colorVertex(point, color(pointColors, point));
      }
    }
    VtkArray normals = pointNormals != null ? pointNormals : cellNormals;
    for (int i = 0; normals != null && i < normals.size(); i += 3) {
      polygons.addNormal(normals.real(i), normals.real(i + 1), normals.real(i + 2));
    }
  }

  private void addCells() throws IOException {
    VtkCells cells = dataset.cells();
    VtkArray ghosts = remove(cellArrays, DatasetToMesh::marksGhosts).orElse(null);
    for (int cell = 0; cell < cells.count(); cell++) {
      if (cell % 65536 == 0) {
        Cancellation.check();
      }
      if (ghosts != null && (ghosts.integer(cell) & NOT_SHOWN) != 0) {
        input.skipped("ghost cells");
        continue;
      }
      switch (cells.shape(cell)) {
        case VERTICES -> input.skipped("vertex cells");
        case LINE -> input.skipped("lines");
        case STRIP -> addStrip(cells, cell);
        case POLYGON -> {
          for (int corner = 0; corner < cells.size(cell); corner++) {
            addCorner(cell, cells.point(cell, corner));
          }
          endFace(cell);
        }
      }
    }
  }

  /** Every other triangle is turned over. A point that repeats only turns the strip. */
  private void addStrip(VtkCells cells, int cell) throws IOException {
    for (int i = 0; i + 2 < cells.size(cell); i++) {
      int a = cells.point(cell, i + i % 2);
      int b = cells.point(cell, i + 1 - i % 2);
      int c = cells.point(cell, i + 2);
      if (a != b && b != c && c != a) {
        addCorner(cell, a);
        addCorner(cell, b);
        addCorner(cell, c);
        endFace(cell);
      }
    }
  }

  private void addCorner(int cell, int point) throws IOException {
    int normal = pointNormals != null ? point : cellNormals != null ? cell : -1;
    polygons.addCorner(point, uvs == null ? -1 : point, normal);
  }

  private void endFace(int cell) throws IOException {
    if (cellColors != null) {
      polygons.colorFace(color(cellColors, cell));
    }
    if (groups != null) {
      int group = (int) groups.integer(cell);
      polygons.useGroup(group < 0 ? "" : groupNames.get(group));
    }
    polygons.endFace();
    faceCells.add(cell);
  }

  private void addChannels(List<VtkArray> arrays, Domain domain, int count, IntUnaryOperator tuples)
      throws IOException {
    var namesakes = new HashMap<String, Integer>();
    for (VtkArray array : arrays) {
      String wanted = array.name().isEmpty() ? "unnamed" : array.name();
      String name = wanted;
      while (channels.putIfAbsent(Map.entry(domain, name), Origin.of(array)) != null) {
        name = wanted + "-" + (1 + namesakes.merge(wanted, 1, Integer::sum));
      }
      polygons.addChannel(channel(array.as(name, array.role()), domain, count, tuples));
    }
  }

  private static Channel channel(VtkArray array, Domain domain, int count, IntUnaryOperator tuples)
      throws IOException {
    int width = array.components();
    long size = (long) count * width;
    // One long strip can spread one wide tuple over very many triangles.
    if (size > Math.min(Integer.MAX_VALUE - 8, MOST_SPREAD * ((long) count + array.size()))) {
      throw new IOException(
          "the array "
              + FileErrors.quote(array.name())
              + " spreads over more values than the limit");
    }
    IntUnaryOperator source = i -> width * tuples.applyAsInt(i / width) + i % width;
    if (array.type().isReal()) {
      double[] values = new double[(int) size];
      Arrays.setAll(values, i -> array.real(source.applyAsInt(i)));
      return RealChannel.of(array.name(), domain, width, values);
    }
    long[] labels = new long[(int) size];
    Arrays.setAll(labels, i -> array.integer(source.applyAsInt(i)));
    return LabelChannel.of(array.name(), domain, width, labels);
  }

  private Metadata metadata() {
    Metadata metadata = dataset.metadata();
    fields.removeIf(
        field -> metadata.frame().isPresent() && field.name().equals(VtkDataset.FRAME_FIELD));
    fields.removeIf(
        field -> metadata.unit().isPresent() && field.name().equals(VtkDataset.UNIT_FIELD));
    String title = HeaderTags.strip(dataset.title());
    return metadata.withFormatData(
        FormatData.of(
            new VtkDetails(
                title, Map.copyOf(channels), Map.copyOf(attributes), List.copyOf(fields))));
  }

  private List<VtkArray> withoutStrings(List<VtkArray> arrays) {
    var numeric = new ArrayList<VtkArray>();
    for (VtkArray array : arrays) {
      if (array.type() == VtkType.STRING) {
        input.skipped("the array of text " + FileErrors.quote(array.name()));
      } else {
        numeric.add(array);
      }
    }
    return numeric;
  }

  private @Nullable VtkArray take(
      Attribute attribute, List<VtkArray> arrays, Predicate<VtkArray> fits) {
    Optional<VtkArray> found = remove(arrays, fits);
    found.ifPresent(array -> attributes.put(attribute, Origin.of(array)));
    return found.orElse(null);
  }

  private boolean numbersGroups(VtkArray array) {
    boolean fits = isWhole(array, VtkDetails.GROUP_IDS) && !groupNames.isEmpty();
    for (int i = 0; fits && i < array.size(); i++) {
      fits = array.integer(i) >= -1 && array.integer(i) < groupNames.size();
    }
    return fits;
  }

  private static boolean marksGhosts(VtkArray array) {
    return isWhole(array, "vtkGhostType");
  }

  private static boolean isWhole(VtkArray array, String name) {
    return array.name().equals(name) && array.components() == 1 && !array.type().isReal();
  }

  private static boolean isColors(VtkArray array) {
    return array.isRgb()
        && (array.role() == Role.SCALARS
            || COLOR_NAMES.contains(array.name().toLowerCase(Locale.ROOT)));
  }

  private static Optional<VtkArray> remove(List<VtkArray> arrays, Predicate<VtkArray> wanted) {
    for (int i = 0; i < arrays.size(); i++) {
      if (wanted.test(arrays.get(i))) {
        return Optional.of(arrays.remove(i));
      }
    }
    return Optional.empty();
  }

  private static int color(VtkArray colors, int tuple) {
    int at = tuple * colors.components();
    int color = colors.components() == 4 ? (int) colors.integer(at + 3) : 0xFF;
    for (int channel = 0; channel < 3; channel++) {
      color = color << 8 | ((int) colors.integer(at + channel) & 0xFF);
    }
    return color;
  }
}
