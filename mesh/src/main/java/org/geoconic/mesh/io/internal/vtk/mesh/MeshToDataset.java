package org.geoconic.mesh.io.internal.vtk.mesh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.MeshContent;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.surface.SplitVertices;
import org.geoconic.mesh.io.internal.text.HeaderTags;
import org.geoconic.mesh.io.internal.vtk.VtkArray;
import org.geoconic.mesh.io.internal.vtk.VtkArray.Role;
import org.geoconic.mesh.io.internal.vtk.VtkCells;
import org.geoconic.mesh.io.internal.vtk.VtkDataset;
import org.geoconic.mesh.io.internal.vtk.VtkType;
import org.geoconic.mesh.io.internal.vtk.mesh.VtkDetails.Attribute;
import org.geoconic.mesh.io.internal.vtk.mesh.VtkDetails.Origin;

/**
 * Makes polydata of a mesh. Points are split at the seams of a texture, but not at creases of the
 * normals: that would open every capped solid along its rim.
 */
final class MeshToDataset {
  /** VTK reads 255 bytes of a title, and the tags need some. */
  private static final int LONGEST_TITLE = 230;

  private static final double SAME_NORMAL = 1e-6;

  private final TriangleMesh mesh;
  private final Attributes attributes;
  private final MeshOutput output;
  private final VtkDetails details;
  private final SplitVertices vertices;
  private final List<VtkArray> pointArrays = new ArrayList<>();
  private final List<VtkArray> cellArrays = new ArrayList<>();
  private final List<VtkArray> fields = new ArrayList<>();

  MeshToDataset(TriangleMesh mesh, MeshOutput output) {
    this.mesh = mesh;
    this.attributes = mesh.attributes();
    this.output = output;
    details = mesh.metadata().formatData().get(VtkDetails.class).orElse(VtkDetails.NONE);
    IntFunction<double[]> uv = corner -> attributes.uv(corner / 3, corner % 3).toArray();
    vertices = new SplitVertices(mesh, attributes.hasUvs() ? List.of(uv) : List.of());
  }

  /** Returns the dataset, with the frame and the unit in its title or else in field arrays. */
  VtkDataset convert(boolean titled) {
    Set<MeshContent> held = EnumSet.allOf(MeshContent.class);
    held.removeAll(Set.of(MeshContent.MATERIALS, MeshContent.TEXTURES));
    mesh.channels().forEach(this::addChannel);
    addAttributes();
    fields.addAll(details.fields());
    if (!addGroups()) {
      held.remove(MeshContent.GROUPS);
    }
    if (!titled) {
      Metadata metadata = mesh.metadata();
      metadata.frame().ifPresent(frame -> setField(VtkDataset.FRAME_FIELD, List.of(frame.name())));
      metadata.unit().ifPresent(unit -> setField(VtkDataset.UNIT_FIELD, List.of(unit.symbol())));
    }
    output.holdsOnly(mesh, held, VtkDetails.class);
    var cells = new VtkCells();
    for (int corner = 0; corner < 3 * mesh.faceCount(); corner += 3) {
      cells.add(
          VtkCells.Shape.POLYGON,
          vertices.at(corner),
          vertices.at(corner + 1),
          vertices.at(corner + 2));
    }
    VtkArray points =
        reals(
            "Points",
            3,
            vertices.count(),
            point -> mesh.vertex(vertices.original(point)).toArray());
    return new VtkDataset(
        title(), points, cells, settled(pointArrays), settled(cellArrays), fields);
  }

  private String title() {
    String title = HeaderTags.defuse(details.title());
    boolean kept = !title.isEmpty() && title.getBytes(UTF_8).length <= LONGEST_TITLE;
    return ((kept ? title : "Geoconic output.") + " " + HeaderTags.of(mesh.metadata())).strip();
  }

  private void addChannel(Channel channel) {
    boolean onPoints = channel.domain() == Domain.VERTEX;
    int count = onPoints ? vertices.count() : mesh.faceCount();
    int width = channel.components();
    IntUnaryOperator element = i -> onPoints ? vertices.original(i / width) : i / width;
    VtkArray array =
        channel instanceof LabelChannel labels
            ? VtkArray.ofIntegers(
                channel.name(), width, count, i -> labels.label(element.applyAsInt(i), i % width))
            : VtkArray.ofReals(
                channel.name(),
                width,
                count,
                i -> ((RealChannel) channel).value(element.applyAsInt(i), i % width));
    List<VtkArray> arrays = onPoints ? pointArrays : cellArrays;
    Origin origin = details.channels().get(Map.entry(channel.domain(), channel.name()));
    if (origin != null && origin.components() == width) {
      arrays.add(array.preferring(origin.type()).as(channel.name(), origin.role()));
    } else {
      arrays.add(array.as(channel.name(), width == 1 ? Role.SCALARS : Role.NONE));
    }
  }

  private void addAttributes() {
    if (attributes.hasNormals()) {
      addNormals();
    }
    if (attributes.hasUvs()) {
      IntFunction<double[]> uv =
          point -> attributes.uv(vertices.corner(point) / 3, vertices.corner(point) % 3).toArray();
      add(pointArrays, Attribute.UVS, Role.TCOORDS, reals("TCoords", 2, vertices.count(), uv));
    }
    if (attributes.hasVertexColors()) {
      addColors(
          pointArrays,
          Attribute.VERTEX_COLORS,
          vertices.count(),
          point -> attributes.vertexColor(vertices.original(point)));
    }
    if (attributes.hasFaceColors()) {
      addColors(cellArrays, Attribute.FACE_COLORS, mesh.faceCount(), attributes::faceColor);
    }
  }

  private void addNormals() {
    boolean smooth =
        corners().allMatch(corner -> sameNormal(corner, vertices.corner(vertices.at(corner))));
    if (!smooth && corners().allMatch(corner -> sameNormal(corner, corner - corner % 3))) {
      add(
          cellArrays,
          Attribute.NORMALS,
          Role.NORMALS,
          reals("Normals", 3, mesh.faceCount(), face -> attributes.normal(face, 0).toArray()));
      return;
    }
    IntFunction<double[]> normal =
        point ->
            attributes.normal(vertices.corner(point) / 3, vertices.corner(point) % 3).toArray();
    add(
        pointArrays,
        Attribute.NORMALS,
        Role.NORMALS,
        reals("Normals", 3, vertices.count(), normal));
    if (!smooth) {
      output.leftOut("the creases of shading normals");
    }
  }

  private boolean sameNormal(int corner, int other) {
    return attributes
            .normal(corner / 3, corner % 3)
            .distance(attributes.normal(other / 3, other % 3))
        <= SAME_NORMAL;
  }

  private void addColors(
      List<VtkArray> arrays, Attribute attribute, int count, IntUnaryOperator colors) {
    Origin origin = details.attributes().get(attribute);
    boolean alpha =
        (origin != null && origin.components() == 4)
            || IntStream.range(0, count).map(colors).anyMatch(color -> color >>> 24 < 255);
    int width = alpha ? 4 : 3;
    VtkArray array =
        VtkArray.ofIntegers(
            alpha ? "RGBA" : "RGB",
            width,
            count,
            i -> PackedColors.channel(colors.applyAsInt(i / width), i % width));
    add(arrays, attribute, Role.SCALARS, array.preferring(VtkType.UINT8));
  }

  /** Adds an attribute under the name that it came with, unless a channel has taken that. */
  private void add(List<VtkArray> arrays, Attribute attribute, Role role, VtkArray array) {
    Origin origin =
        details.attributes().getOrDefault(attribute, Origin.of(array.as(array.name(), role)));
    String wanted = origin.name().isEmpty() ? array.name() : origin.name();
    String name = wanted;
    for (int n = 2; has(arrays, name); n++) {
      name = wanted + "-" + n;
    }
    // Under any other name, only the role tells a reader what the array is.
    arrays.add(
        array.preferring(origin.type()).as(name, name.equals(wanted) ? origin.role() : role));
  }

  private boolean addGroups() {
    if (attributes.groups().isEmpty()
        || has(cellArrays, VtkDetails.GROUP_IDS)
        || has(fields, VtkDetails.GROUP_NAMES)) {
      return false;
    }
    cellArrays.add(
        VtkArray.ofIntegers(VtkDetails.GROUP_IDS, 1, mesh.faceCount(), attributes::groupIndex));
    setField(VtkDetails.GROUP_NAMES, attributes.groups());
    return true;
  }

  private void setField(String name, List<String> strings) {
    fields.removeIf(field -> field.name().equals(name));
    fields.add(VtkArray.ofStrings(name, strings));
  }

  private IntStream corners() {
    return IntStream.range(0, 3 * mesh.faceCount());
  }

  /** Leaves each role to the last array that claims it: an attribute, or the newest channel. */
  private static List<VtkArray> settled(List<VtkArray> arrays) {
    var taken = new HashSet<Role>();
    for (int i = arrays.size() - 1; i >= 0; i--) {
      VtkArray array = arrays.get(i);
      if (!taken.add(array.role())) {
        arrays.set(i, array.as(array.name(), Role.NONE));
      }
    }
    return arrays;
  }

  private static boolean has(List<VtkArray> arrays, String name) {
    return arrays.stream().anyMatch(array -> array.name().equals(name));
  }

  private static VtkArray reals(String name, int width, int count, IntFunction<double[]> tuples) {
    return VtkArray.ofReals(name, width, count, i -> tuples.apply(i / width)[i % width]);
  }
}
