package org.geoconic.samples.programs;

import java.util.Arrays;
import java.util.List;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.host.MeshArrays;
import org.geoconic.plugin.host.arrays.ArrayHost;
import org.geoconic.plugin.trim.Trim;

/** What a host toolkit does: it hands over its mesh and its picks, and gets geometry back. */
public final class Embedding {
  private Embedding() {}

  /** Cuts a disc out of a square whose two triangles share no vertex, as at a texture seam. */
  public static void main(String[] args) {
    float[] positions = {0, 0, 0, 4, 0, 0, 4, 4, 0, 0, 0, 0, 4, 4, 0, 0, 4, 0};
    int[] triangles = {0, 1, 2, 3, 4, 5};
    float[] temperatures = {10, 10, 10, 30, 30, 30};

    var host = ArrayHost.of(positions, triangles);
    double[] down = {0, 0, -1};
    var clicks =
        List.of(
            host.pick(new double[] {1, 1, 9}, down).orElseThrow(), // a ray
            host.pointOn(0, new double[] {3, 1, 0}), // the host's own pick
            host.nearest(new double[] {3, 3, 0}),
            host.nearest(new double[] {1, 3, 0}));
    var loop = Curves.on(host.surface()).through(clicks).closed().weight(Math.sqrt(0.5)).build();
    MeshArrays tube = host.tube(loop, 0.02);
    var disc = host.piece(Trim.along(loop).smallerSide());
    float[] carried = disc.numbering().carry(temperatures);

    Arrays.sort(carried);
    System.out.println("The tube has " + tube.vertexCount() + " vertices.");
    System.out.println("The disc is from " + carried[0] + " to " + carried[carried.length - 1]);
  }
}
