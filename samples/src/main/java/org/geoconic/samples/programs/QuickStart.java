package org.geoconic.samples.programs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.trim.Trim;

/** Draws a smooth loop on the front of a mesh, and cuts it out. */
public final class QuickStart {
  private QuickStart() {}

  /** Takes the mesh file to read and the one to write. */
  public static void main(String[] args) throws IOException {
    var mesh = Meshes.read(Path.of(args[0]));
    var clicks =
        List.of(
            mesh.nearest(Vector3D.of(-0.4, -0.6, 0.6)),
            mesh.nearest(Vector3D.of(0.4, -0.6, 0.6)),
            mesh.nearest(Vector3D.of(0, 0.2, 0.6)));
    var loop = Curves.on(MeshSurface.of(mesh)).through(clicks).closed().weight(2).build();
    System.out.println("The loop is " + loop.length() + " long.");
    Meshes.write(Trim.along(loop).smallerSide(), Path.of(args[1]));
  }
}
