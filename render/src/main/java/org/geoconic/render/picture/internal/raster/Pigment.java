package org.geoconic.render.picture.internal.raster;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.ScalarField;
import org.geoconic.render.picture.internal.pen.Bitmap;
import org.jspecify.annotations.Nullable;

/** A mesh's colour before it is lit: a field, a texture or corner colours, under the wireframe. */
final class Pigment {
  private static final double ISOLINE_WIDTH = 1.3;
  private static final double WIRE_WIDTH = 0.9;

  private final Drawing drawing;
  private final ProjectedFace facet;
  private final int samplesPerPixel;
  private final double scale;
  private final Map<Texture, Optional<TextureImage>> images = new HashMap<>();
  private final int[] colors = new int[3];
  private final double[] us = new double[3];
  private final double[] vs = new double[3];
  private final double[] values = new double[3];
  private @Nullable TextureImage image;
  private @Nullable ScalarField field;
  private int face = -1;

  /**
   * Prepares to colour the triangle that a facet is on.
   *
   * @param samplesPerPixel the facet's pixels across one of the picture's
   * @param scale the picture's pixels across one of an ordinary screen
   */
  Pigment(Drawing drawing, ProjectedFace facet, int samplesPerPixel, double scale) {
    this.drawing = drawing;
    this.facet = facet;
    this.samplesPerPixel = samplesPerPixel;
    this.scale = scale;
  }

  int at(int newFace, double x, double y) {
    if (newFace != face) {
      moveTo(newFace);
    }
    int color =
        field != null
            ? fieldColor(field, x, y)
            : image != null ? textureColor(image, x, y) : cornerColor(x, y);
    if (facet.showsBack()) {
      color = Bitmap.over(color, Palette.BACK_FACE, 1);
    }
    return drawing.hasWireframe()
        ? Bitmap.over(color, Palette.WIREFRAME, line(facet.edgeDistance(x, y), WIRE_WIDTH))
        : color;
  }

  private void moveTo(int newFace) {
    face = newFace;
    TriangleMesh mesh = facet.mesh();
    field = drawing.coloring().field().filter(all -> all.covers(mesh, face)).orElse(null);
    image =
        drawing
            .coloring()
            .texture(mesh, face)
            .flatMap(texture -> images.computeIfAbsent(texture, TextureImage::decode))
            .orElse(null);
    for (int k = 0; k < 3; k++) {
      colors[k] = drawing.coloring().color(mesh, face, k);
      if (image != null) {
        Vector2D uv = mesh.attributes().uv(face, k);
        us[k] = uv.getX();
        vs[k] = uv.getY();
      }
      if (field != null) {
        values[k] = field.value(mesh.corner(face, k));
      }
    }
  }

  private int cornerColor(double x, double y) {
    if (colors[0] == colors[1] && colors[1] == colors[2]) {
      return colors[0];
    }
    double a = Math.max(Double.MIN_NORMAL, facet.edge(0, x, y));
    double b = Math.max(0, facet.edge(1, x, y));
    double c = Math.max(0, facet.edge(2, x, y));
    if (!drawing.coloring().blendsCorners()) {
      return colors[a >= Math.max(b, c) ? 0 : b >= c ? 1 : 2];
    }
    return Palette.mix(Palette.mix(colors[0], colors[1], b / (a + b)), colors[2], c / (a + b + c));
  }

  private int textureColor(TextureImage image, double x, double y) {
    return image.sample(
        facet.blend(us, x, y),
        facet.blend(vs, x, y),
        samplesPerPixel * facet.slope(us, x, y),
        samplesPerPixel * facet.slope(vs, x, y));
  }

  private int fieldColor(ScalarField field, double x, double y) {
    double value = facet.blend(values, x, y);
    int color = Palette.ramp(field.fraction(value));
    double isoline = field.isolineStep() * Math.rint(value / field.isolineStep());
    double slope = facet.slope(values, x, y);
    return field.hasIsolines() && slope > 0 && isoline > field.min() && isoline < field.max()
        ? Bitmap.over(
            color, Palette.ISOLINE, line(Math.abs(value - isoline) / slope, ISOLINE_WIDTH))
        : color;
  }

  /** Returns how much of a pixel a line covers, given its distance in samples. */
  private double line(double distance, double width) {
    return Math.max(0, Math.min(1, width * scale / 2 + 0.5 - distance / samplesPerPixel));
  }
}
