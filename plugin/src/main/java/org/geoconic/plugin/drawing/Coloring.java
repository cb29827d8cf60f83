package org.geoconic.plugin.drawing;

import java.util.Optional;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.TriangleMesh;
import org.jspecify.annotations.Nullable;

/**
 * How a mesh is coloured before it is lit. Immutable, so a painter may keep what it has made from
 * one for as long as it is handed the same object.
 */
public final class Coloring {
  /** Plain clay all over. */
  public static final Coloring CLAY = new Coloring(false, null, null);

  /** The mesh's own textures, vertex colours, face colours or materials; else clay. */
  public static final Coloring OWN = new Coloring(true, null, null);

  private final boolean own;
  private final int @Nullable [] faceColors;
  private final @Nullable ScalarField field;

  private Coloring(boolean own, int @Nullable [] faceColors, @Nullable ScalarField field) {
    this.own = own;
    this.faceColors = faceColors;
    this.field = field;
  }

  /** Copies a colour, {@code 0xAARRGGBB}, for each triangle. */
  public static Coloring byFace(int[] colors) {
    return new Coloring(false, colors.clone(), null);
  }

  /** Shows a field, with its isolines. */
  public static Coloring byField(ScalarField field) {
    return new Coloring(false, null, field);
  }

  /** Returns the field, which covers {@link #color} wherever it is finite. */
  public Optional<ScalarField> field() {
    return Optional.ofNullable(field);
  }

  /** Returns the image on a triangle, which covers {@link #color} if it can be read. */
  public Optional<Texture> texture(TriangleMesh mesh, int face) {
    return own && mesh.attributes().hasUvs()
        ? mesh.attributes().material(face).flatMap(Material::texture)
        : Optional.empty();
  }

  /** Returns the colour at a triangle's corner 0, 1 or 2. */
  public int color(TriangleMesh mesh, int face, int corner) {
    if (faceColors != null) {
      return faceColors[face];
    }
    if (!own) {
      return Palette.CLAY;
    }
    Attributes attributes = mesh.attributes();
    if (attributes.hasVertexColors()) {
      return attributes.vertexColor(mesh.corner(face, corner));
    }
    return attributes.hasFaceColors()
        ? attributes.faceColor(face)
        : attributes.material(face).map(Material::color).orElse(Palette.CLAY);
  }

  void checkFits(TriangleMesh mesh) {
    if (faceColors != null && faceColors.length != mesh.faceCount()) {
      throw new IllegalArgumentException(
          "there are %s colours for %s triangles".formatted(faceColors.length, mesh.faceCount()));
    }
    if (field != null && field.size() != mesh.vertexCount()) {
      throw new IllegalArgumentException(
          "the field has %s values for %s vertices".formatted(field.size(), mesh.vertexCount()));
    }
  }
}
