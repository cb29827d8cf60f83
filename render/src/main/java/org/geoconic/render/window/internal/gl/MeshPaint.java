package org.geoconic.render.window.internal.gl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.ScalarField;
import org.geoconic.render.internal.DecodedImage;

/** A mesh's colouring, corner by corner, packed for OpenGL on any thread. */
final class MeshPaint {
  /** The colour, two texture coordinates, and the field's place on its scale. */
  static final int WORDS = 4;

  private static final float NO_FIELD = -1;

  /** The runs of corners that share an image, or have none. */
  static final class Batch {
    final List<Integer> starts = new ArrayList<>();
    final List<Integer> lengths = new ArrayList<>();

    /** Empty if there is no image, or it cannot be read. */
    final Optional<DecodedImage> image;

    Batch(Optional<Texture> texture) {
      image = texture.map(Texture::encoded).flatMap(DecodedImage::of);
    }

    private void add(int face) {
      int last = starts.size() - 1;
      if (last >= 0 && starts.get(last) + lengths.get(last) == 3 * face) {
        lengths.set(last, lengths.get(last) + 3);
      } else {
        starts.add(3 * face);
        lengths.add(3);
      }
    }
  }

  final Coloring coloring;
  final int[] words;
  final Map<Optional<Texture>, Batch> batches = new LinkedHashMap<>();

  MeshPaint(TriangleMesh mesh, Coloring coloring) {
    this.coloring = coloring;
    words = new int[3 * WORDS * mesh.faceCount()];
    for (int face = 0; face < mesh.faceCount(); face++) {
      Optional<Texture> texture = coloring.texture(mesh, face);
      batches.computeIfAbsent(texture, Batch::new).add(face);
      for (int corner = 0; corner < 3; corner++) {
        int at = WORDS * (3 * face + corner);
        Vector2D uv = texture.isPresent() ? mesh.attributes().uv(face, corner) : Vector2D.ZERO;
        words[at] = coloring.color(mesh, face, corner);
        words[at + 1] = bits(uv.getX());
        words[at + 2] = bits(1 - uv.getY());
        words[at + 3] = bits(NO_FIELD);
      }
    }
    coloring.field().ifPresent(field -> cover(mesh, field));
  }

  private void cover(TriangleMesh mesh, ScalarField field) {

    double[] values = new double[3];
    for (int face = 0; face < mesh.faceCount(); face++) {
      for (int corner = 0; corner < 3; corner++) {
        values[corner] = field.value(mesh.corner(face, corner));
      }
      if (Double.isFinite(values[0] + values[1] + values[2])) {
        for (int corner = 0; corner < 3; corner++) {
          int at = WORDS * (3 * face + corner);
          words[at + 3] = bits(field.fraction(values[corner]));
        }
      }
    }
  }

  private static int bits(double value) {
    return Float.floatToRawIntBits((float) value);
  }
}
