package org.geoconic.plugin.host;

import java.util.stream.DoubleStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.host.internal.Floats;

/**
 * Triangles that show a stroke in a toolkit with no thick lines. Sizes are in the mesh's units, and
 * details much finer than the sweep is wide are left out.
 */
public final class Sweeps {
  private static final int SIDES = 12;

  private final DoubleList positions = new DoubleList();
  private final DoubleList normals = new DoubleList();
  private final DoubleList uvs = new DoubleList();
  private final IntList triangles = new IntList();

  private Sweeps() {}

  /**
   * Makes a watertight tube with normals, centred on a stroke, so that half of it stands out of the
   * surface.
   *
   * @throws IllegalArgumentException if the radius is not a positive number
   */
  public static MeshArrays tube(Stroke stroke, double radius) {
    var spine = new Spine(stroke, positive("a tube's radius", radius) / 2);
    var tube = new Sweeps();
    tube.addRings(spine, radius);
    int rings = spine.size();
    for (int ring = 0; ring < (spine.isClosed() ? rings : rings - 1); ring++) {
      int here = SIDES * ring;
      int next = SIDES * ((ring + 1) % rings);
      for (int k = 0; k < SIDES; k++) {
        tube.quad(here + k, here + (k + 1) % SIDES, next + (k + 1) % SIDES, next + k);
      }
    }
    if (!spine.isClosed()) {
      tube.addTip(spine, 0, -radius);
      tube.addTip(spine, rings - 1, radius);
    }
    return tube.arrays();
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
    var spine = new Spine(stroke, positive("a ribbon's width", width) / 4);
    var ribbon = new Sweeps();
    double walked = 0;
    for (int joint = 0; joint < spine.size() + (spine.isClosed() ? 1 : 0); joint++) {
      Vector3D up = spine.up(joint);
      Vector3D centre = spine.point(joint).add(lift, spine.mitred(up, joint));
      Vector3D left = spine.mitred(up.cross(spine.tangent(joint)), joint);
      if (joint > 0) {
        walked += spine.point(joint).distance(spine.point(joint - 1));
        ribbon.quad(2 * joint - 2, 2 * joint, 2 * joint + 1, 2 * joint - 1);
      }
      for (int v = 0; v < 2; v++) {
        ribbon.vertex(centre.add((v - 0.5) * width, left), up);
        ribbon.uvs.add(walked / width);
        ribbon.uvs.add(v);
      }
    }
    return ribbon.arrays();
  }

  /** Carries one frame along without twisting it, then shares out the turn that closes a loop. */
  private void addRings(Spine spine, double radius) {
    int rings = spine.size();
    Vector3D[] ups = new Vector3D[rings + 1];
    ups[0] = spine.up(0);
    for (int ring = 1; ring <= rings; ring++) {
      ups[ring] = spine.across(ups[ring - 1], ring);
    }
    double twist =
        spine.isClosed()
            ? Math.atan2(ups[rings].cross(ups[0]).dot(spine.tangent(0)), ups[rings].dot(ups[0]))
            : 0;
    for (int ring = 0; ring < rings; ring++) {
      Vector3D side = spine.tangent(ring).cross(ups[ring]);
      for (int k = 0; k < SIDES; k++) {
        double angle = 2 * Math.PI * k / SIDES + twist * ring / rings;
        Vector3D outward = ups[ring].multiply(Math.cos(angle)).add(Math.sin(angle), side);
        vertex(spine.point(ring).add(radius, spine.mitred(outward, ring)), outward);
      }
    }
  }

  /** Closes an end with a low cone that reaches forward, or backward if the radius is negative. */
  private void addTip(Spine spine, int ring, double radius) {
    Vector3D tangent = spine.tangent(ring);
    int tip = positions.size() / 3;
    vertex(spine.point(ring).add(radius / 2, tangent), tangent.multiply(Math.signum(radius)));
    for (int k = 0; k < SIDES; k++) {
      int a = SIDES * ring + k;
      int b = SIDES * ring + (k + 1) % SIDES;
      triangle(tip, radius > 0 ? a : b, radius > 0 ? b : a);
    }
  }

  private void vertex(Vector3D position, Vector3D normal) {
    DoubleStream.of(position.toArray()).forEach(positions::add);
    DoubleStream.of(normal.toArray()).forEach(normals::add);
  }

  private void quad(int a, int b, int c, int d) {
    triangle(a, b, c);
    triangle(a, c, d);
  }

  private void triangle(int a, int b, int c) {
    triangles.add(a);
    triangles.add(b);
    triangles.add(c);
  }

  private MeshArrays arrays() {
    int[] corners = triangles.toArray();
    return new MeshArrays(
        positions.toArray(),
        Floats.narrow(normals.toArray()),
        Floats.narrow(uvs.toArray()),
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
