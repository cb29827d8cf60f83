package org.geoconic.plugin.host;

import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.drawing.internal.Sweep;
import org.geoconic.plugin.host.internal.Floats;

/**
 * Triangles that show a stroke in a toolkit with no thick lines. Sizes are in the mesh's units, and
 * details much finer than the sweep is wide are left out.
 */
public final class Sweeps {
  private Sweeps() {}

  /**
   * Makes a watertight tube with normals, centred on a stroke, so that half of it stands out of the
   * surface.
   *
   * @throws IllegalArgumentException if the radius is not a positive number
   */
  public static MeshArrays tube(Stroke stroke, double radius) {
    return arrays(Sweep.tube(stroke, positive("a tube's radius", radius)));
  }

  /**
   * Makes a flat band with normals that lies along the surface and faces away from it. Its u is the
   * distance along it in widths, and its v runs from 0 on the right to 1 on the left.
   *
   * @param lift how far above the surface it lies, so that the two do not fight for depth
   * @throws IllegalArgumentException if the width is not a positive number, or the lift not finite
   */
  public static MeshArrays ribbon(Stroke stroke, double width, double lift) {
    if (!Double.isFinite(lift)) {
      throw new IllegalArgumentException("a ribbon's lift must be finite, not " + lift);
    }
    return arrays(Sweep.ribbon(stroke, positive("a ribbon's width", width), lift));
  }

  private static MeshArrays arrays(Sweep sweep) {
    int[] corners = sweep.triangles();
    return new MeshArrays(
        sweep.positions(),
        Floats.narrow(sweep.normals()),
        Floats.narrow(sweep.uvs()),
        corners,
        corners);
  }

  private static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be a positive number, not " + value);
    }
    return value;
  }
}
