package org.geoconic.plugin.drawing.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.FormatData;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.internal.IntList;

/** Gathers triangles from several sources into one mesh with normals, materials and groups. */
final class MeshCollector {
  static final int WHITE = 0xFFFFFFFF;

  /** A material with what only its file's format understands. */
  record Finish(Material material, FormatData data) {
    static Finish plain(int color) {
      String name = "color-%06x".formatted(color & 0xFFFFFF);
      return new Finish(new Material(name, color | 0xFF000000, Optional.empty()), FormatData.NONE);
    }
  }

  private final DoubleList positions = new DoubleList();
  private final IntList colors = new IntList();
  private final IntList corners = new IntList();
  private final DoubleList normals = new DoubleList();
  private final DoubleList uvs = new DoubleList();
  private final IntList faceMaterials = new IntList();
  private final IntList faceGroups = new IntList();
  private final Map<Finish, Integer> materials = new LinkedHashMap<>();
  private final Map<String, Integer> groups = new LinkedHashMap<>();
  private boolean tinted;
  private boolean textured;

  /** Adds a vertex, whose colour multiplies that of the material, and returns its number. */
  int vertex(Vector3D position, int color) {
    add(positions, position);
    colors.add(color | 0xFF000000);
    tinted |= color != WHITE;
    return colors.size() - 1;
  }

  /** Returns the number of a material, which is added if it is new. */
  int material(Finish finish) {
    textured |= finish.material().texture().isPresent() || !finish.data().equals(FormatData.NONE);
    return materials.computeIfAbsent(finish, added -> materials.size());
  }

  /** Starts a triangle, which takes the next three corners. */
  void triangle(String group, int material) {
    Cancellation.check(faceGroups.size());
    faceGroups.add(groups.computeIfAbsent(group, added -> groups.size()));
    faceMaterials.add(material);
  }

  void corner(int vertex, Vector3D normal, Vector2D uv) {
    corners.add(vertex);
    add(normals, normal);
    uvs.add(uv.getX());
    uvs.add(uv.getY());
  }

  /** Adds a sweep in one colour. */
  void sweep(Sweep sweep, String group, int color) {
    // Some viewers, such as VTK, ignore a material's colour once there are vertex colours.
    int tint = tinted ? color : WHITE;
    int material = material(Finish.plain(tinted ? WHITE : color));
    double[] xyz = sweep.positions();
    double[] outward = sweep.normals();
    int first = colors.size();
    for (int i = 0; i < xyz.length; i += 3) {
      vertex(Vector3D.of(xyz[i], xyz[i + 1], xyz[i + 2]), tint);
    }

    int[] triangles = sweep.triangles();
    for (int corner = 0; corner < triangles.length; corner++) {
      if (corner % 3 == 0) {
        triangle(group, material);
      }
      int i = 3 * triangles[corner];
      corner(
          first + triangles[corner],
          Vector3D.of(outward[i], outward[i + 1], outward[i + 2]),
          Vector2D.ZERO);
    }
  }

  TriangleMesh build(Metadata metadata, boolean hasUvs) {
    MeshBuilder builder =
        TriangleMesh.builder(positions.toArray(), corners.toArray())
            .repair(Repair.KEEP_SEAMS)
            .normals(normals.toArray())
            .materials(
                materials.keySet().stream().map(Finish::material).toList(),
                materials.keySet().stream().map(Finish::data).toList(),
                faceMaterials.toArray())
            .groups(List.copyOf(groups.keySet()), faceGroups.toArray())
            .metadata(metadata);
    if (textured && hasUvs) {
      builder.uvs(uvs.toArray());
    }
    if (tinted) {
      builder.vertexColors(colors.toArray());
    }
    return builder.build();
  }

  private static void add(DoubleList list, Vector3D vector) {
    list.add(vector.getX());
    list.add(vector.getY());
    list.add(vector.getZ());
  }
}
