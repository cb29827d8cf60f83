package org.geoconic.mesh.cut.internal.tidy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.cut.internal.split.Refinement;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.solid.internal.exact.BoxTree;
import org.geoconic.mesh.solid.internal.exact.Crossings;
import org.geoconic.mesh.solid.internal.exact.Soup;

/** Finds the new faces that touch or cross any other face, as doubles or as STL's floats. */
final class Clashes {
  private Clashes() {}

  static IntStream among(Refinement mesh, BitSet fresh) {
    if (fresh.isEmpty()) {
      return IntStream.empty();
    }
    int[] suspects = fresh.stream().toArray();
    var tree =
        new BoxTree(soup(mesh, suspects), IntStream.range(0, suspects.length).toArray(), true);
    double[] box = new double[6];
    IntStream near =
        IntStream.range(0, mesh.faceCount())
            .filter(face -> !fresh.get(face) && tree.anyIn(bound(mesh, face, box), any -> true))
            .filter(face -> !mesh.isIgnored(face));
    int[] faces = IntStream.concat(Arrays.stream(suspects), near).toArray();
    var first = new BitSet();
    first.set(0, suspects.length);
    return Crossings.among(soup(mesh, faces), first).stream().filter(first::get).map(i -> faces[i]);
  }

  private static double[] bound(Refinement mesh, int face, double[] box) {
    Cancellation.check(face);
    Vector3D a = mesh.tail(3 * face);
    Vector3D b = mesh.tail(3 * face + 1);
    Vector3D c = mesh.tail(3 * face + 2);
    range(a.getX(), b.getX(), c.getX(), box, 0);
    range(a.getY(), b.getY(), c.getY(), box, 1);
    range(a.getZ(), b.getZ(), c.getZ(), box, 2);
    return box;
  }

  private static void range(double a, double b, double c, double[] box, int axis) {
    box[axis] = Math.min(a, Math.min(b, c));
    box[axis + 3] = Math.max(a, Math.max(b, c));
  }

  /** Numbers corners by position, so that a seam's two sides are neighbours. */
  private static Soup soup(Refinement mesh, int[] faces) {
    var numbers = new LinkedHashMap<Vector3D, Integer>();
    int[] corners = new int[3 * faces.length];
    for (int i = 0; i < corners.length; i++) {
      corners[i] =
          numbers.computeIfAbsent(
              Span.site(mesh.tail(3 * faces[i / 3] + i % 3)), p -> numbers.size());
    }
    return new Soup(
        numbers.keySet().stream().flatMapToDouble(p -> Arrays.stream(p.toArray())).toArray(),
        corners);
  }
}
