package org.geoconic.render.window.internal.gl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.ScalarField;
import org.geoconic.render.internal.DecodedImage;

/** A mesh's colouring, corner by corner, packed for OpenGL on any thread. */
final class MeshPaint {
  /**
   * The colour, two texture coordinates, and the field's value in isoline steps. Where colours do
   * not blend, the coordinates hold those of corners 0 and 1 instead.
   */
  static final int WORDS = 4;

  private static final float BETWEEN_ISOLINES = 0.5f;
  private static final int RAMP_TEXELS = 256;

  /** The runs of corners that share an image, or have none. */
  static final class Batch {
    final List<Integer> starts = new ArrayList<>();
    final List<Integer> lengths = new ArrayList<>();

    /** Empty if there is no image, or it cannot be read. */
    final Optional<DecodedImage> image;

    final boolean repeats;

    private Batch(Optional<DecodedImage> image, boolean repeats) {
      this.image = image;
      this.repeats = repeats;
    }

    private void add(int triangle) {
      int last = starts.size() - 1;
      if (last >= 0 && starts.get(last) + lengths.get(last) == 3 * triangle) {
        lengths.set(last, lengths.get(last) + 3);
      } else {
        starts.add(3 * triangle);
        lengths.add(3);
      }
    }
  }

  final int[] words;
  final boolean blends;

  private final Map<Optional<Texture>, Batch> byTexture = new LinkedHashMap<>();

  /** A field is a texture of the ramp, since blending its colours would leave the ramp. */
  private final Batch inField = new Batch(Optional.of(ramp()), false);

  /** Colours one triangle for each of the faces. */
  MeshPaint(TriangleMesh mesh, int[] faces, Coloring coloring) {
    words = new int[3 * WORDS * faces.length];
    blends = coloring.blendsCorners();
    ScalarField field = coloring.field().orElse(null);
    for (int triangle = 0; triangle < faces.length; triangle++) {
      int face = faces[triangle];
      if (field != null && field.covers(mesh, face)) {
        putField(triangle, mesh, face, field);
      } else {
        putColors(triangle, mesh, face, coloring);
      }
    }
  }

  List<Batch> batches() {
    return Stream.concat(byTexture.values().stream(), Stream.of(inField))
        .filter(batch -> !batch.starts.isEmpty())
        .toList();
  }

  private void putField(int triangle, TriangleMesh mesh, int face, ScalarField field) {
    inField.add(triangle);
    for (int corner = 0; corner < 3; corner++) {
      double value = field.value(mesh.corner(face, corner));
      double u = (0.5 + (RAMP_TEXELS - 1) * field.fraction(value)) / RAMP_TEXELS;
      put(
          3 * triangle + corner,
          0,
          u,
          0,
          field.hasIsolines() ? value / field.isolineStep() : BETWEEN_ISOLINES);
    }
  }

  private void putColors(int triangle, TriangleMesh mesh, int face, Coloring coloring) {
    Optional<Texture> texture = coloring.texture(mesh, face);
    byTexture
        .computeIfAbsent(
            texture,
            added -> new Batch(added.map(Texture::encoded).flatMap(DecodedImage::of), true))
        .add(triangle);
    for (int corner = 0; corner < 3; corner++) {
      Vector2D uv = texture.isPresent() ? mesh.attributes().uv(face, corner) : Vector2D.ZERO;
      double u = blends ? uv.getX() : coloring.color(mesh, face, 0) & 0xFFFFFF;
      double v = blends ? 1 - uv.getY() : coloring.color(mesh, face, 1) & 0xFFFFFF;
      put(3 * triangle + corner, coloring.color(mesh, face, corner), u, v, BETWEEN_ISOLINES);
    }
  }

  private void put(int corner, int color, double u, double v, double level) {
    int at = WORDS * corner;
    words[at] = color;
    words[at + 1] = Float.floatToRawIntBits((float) u);
    words[at + 2] = Float.floatToRawIntBits((float) v);
    words[at + 3] = Float.floatToRawIntBits((float) level);
  }

  private static DecodedImage ramp() {
    return DecodedImage.row(
        IntStream.range(0, RAMP_TEXELS).map(i -> Palette.ramp(i / (RAMP_TEXELS - 1.0))).toArray());
  }
}
