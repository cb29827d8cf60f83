package org.geoconic.mesh.io.internal.threemf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.threemf.PropertyGroups.Finish;
import org.geoconic.mesh.io.internal.threemf.PropertyGroups.Property;
import org.jspecify.annotations.Nullable;

/** Turns the properties of corners into a mesh's materials, texture coordinates and colours. */
final class CornerLooks {
  private final int[] corners;
  private final List<Finish> finishes = new ArrayList<>();
  private final IdentityHashMap<Finish, Integer> finishNumbers = new IdentityHashMap<>();
  private final BitSet colored = new BitSet();
  private int @Nullable [] materials;
  private int @Nullable [] colors;
  private double @Nullable [] uvs;

  /** Takes the vertex at each corner, which need not be filled in before {@link #addTo}. */
  CornerLooks(int[] corners) {
    this.corners = corners;
  }

  void set(int corner, Property property) {
    Finish finish = property.finish();
    if (finish != null && corner % 3 == 0) {
      if (materials == null) {
        materials = new int[corners.length / 3];
        Arrays.fill(materials, -1);
      }
      if (finishNumbers.putIfAbsent(finish, finishes.size()) == null) {
        finishes.add(finish);
      }
      materials[corner / 3] = finishNumbers.getOrDefault(finish, -1);
    }
    if (property.isTextured() || property.u() != 0 || property.v() != 0) {
      uvs = uvs == null ? new double[2 * corners.length] : uvs;
      uvs[2 * corner] = property.u();
      uvs[2 * corner + 1] = property.v();
    }
    if (property.color() != null) {
      colors = colors == null ? new int[corners.length] : colors;
      colors[corner] = property.color();
      colored.set(corner);
    }
  }

  void addTo(MeshBuilder builder, int vertexCount, MeshInput input) {
    if (materials != null) {
      builder.materials(
          finishes.stream().map(Finish::material).toList(),
          finishes.stream().map(Finish::data).toList(),
          materials);
    }
    if (uvs != null) {
      builder.uvs(uvs);
    }
    if (colors != null) {
      addColors(colors, builder, vertexCount, input);
    }
  }

  /** A mesh has no colours on corners, so they go to its triangles or its vertices. */
  private void addColors(
      int[] cornerColors, MeshBuilder builder, int vertexCount, MeshInput input) {
    int[] vertexColors = new int[vertexCount];
    Arrays.fill(vertexColors, PackedColors.UNKNOWN);
    var seen = new BitSet();
    boolean flat = true;
    boolean smooth = true;
    for (int corner = 0; corner < corners.length; corner++) {
      if (!colored.get(corner)) {
        int material = materials == null ? -1 : materials[corner / 3];
        cornerColors[corner] =
            material < 0 ? PackedColors.UNKNOWN : finishes.get(material).material().color();
      }
      int vertex = corners[corner];
      flat &= cornerColors[corner] == cornerColors[corner - corner % 3];
      smooth &= !seen.get(vertex) || vertexColors[vertex] == cornerColors[corner];
      seen.set(vertex);
      vertexColors[vertex] = cornerColors[corner];
    }
    if (smooth && !flat) {
      builder.vertexColors(vertexColors);
      return;
    }
    int[] faceColors = new int[corners.length / 3];
    Arrays.setAll(faceColors, face -> mean(cornerColors, 3 * face));
    builder.faceColors(faceColors);
    if (!flat) {
      input.skipped("the gradients of colour within triangles");
    }
  }

  private static int mean(int[] colors, int first) {
    int mean = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int sum = 1;
      for (int k = 0; k < 3; k++) {
        sum += (colors[first + k] >>> shift) & 0xFF;
      }
      mean |= (sum / 3) << shift;
    }
    return mean;
  }
}
