package org.geoconic.mesh.io.internal.vtk.mesh;

import java.util.List;
import java.util.Map;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.io.FormatDetails;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.vtk.VtkArray;
import org.geoconic.mesh.io.internal.vtk.VtkType;

/**
 * What it takes to write a mesh's arrays back as its VTK file had them.
 *
 * @param title a legacy file's title, without the frame and the unit
 * @param channels the array behind each channel, by its domain and name
 * @param attributes the array behind each attribute
 * @param fields the arrays about the dataset as a whole
 */
record VtkDetails(
    String title,
    Map<Map.Entry<Domain, String>, Origin> channels,
    Map<Attribute, Origin> attributes,
    List<VtkArray> fields)
    implements FormatDetails {

  static final VtkDetails NONE = new VtkDetails("", Map.of(), Map.of(), List.of());

  /** The cell array that numbers each face's group, and the field array that names the groups. */
  static final String GROUP_IDS = "GroupIds";

  static final String GROUP_NAMES = "GroupNames";

  /** The arrays that are not channels. */
  enum Attribute {
    NORMALS,
    UVS,
    VERTEX_COLORS,
    FACE_COLORS
  }

  /** An array without its values. */
  record Origin(String name, VtkArray.Role role, VtkType type, int components) {
    static Origin of(VtkArray array) {
      return new Origin(array.name(), array.role(), array.type(), array.components());
    }
  }

  @Override
  public List<String> details() {
    return fields.stream()
        .map(field -> "the field array " + FileErrors.quote(field.name()))
        .toList();
  }
}
