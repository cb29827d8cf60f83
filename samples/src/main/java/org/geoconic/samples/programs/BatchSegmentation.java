package org.geoconic.samples.programs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.AtomicFiles;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.trim.Region;
import org.geoconic.plugin.trim.Segmentation;

/** Labels the faces of many aligned scans by the same landmarks, as for a training set. */
public final class BatchSegmentation {
  private static final List<Vector3D> LANDMARKS =
      List.of(
          Vector3D.of(-0.3, -0.3, 0.6),
          Vector3D.of(0.3, -0.3, 0.6),
          Vector3D.of(0.3, 0, 0.6),
          Vector3D.of(-0.3, 0, 0.6));
  private static final Vector3D INSIDE = Vector3D.of(0, -0.15, 0.6);

  private BatchSegmentation() {}

  /** Takes mesh files, and writes a coloured mesh and a file of labels beside each. */
  public static void main(String[] args) throws IOException {
    for (String file : args) {
      TriangleMesh mesh = Meshes.read(Path.of(file));
      var points = LANDMARKS.stream().map(mesh::nearest).toList();
      var outline = Curves.on(MeshSurface.of(mesh)).through(points).closed().build();
      var parts = Segmentation.along(outline).named("patch", mesh.nearest(INSIDE));
      for (Region region : parts.regions()) {
        System.out.println(file + "\t" + region.name() + "\t" + region.area());
      }
      Meshes.write(parts.colored(Palette::region), Path.of(file + ".regions.obj"));
      AtomicFiles.writeString(Path.of(file + ".labels.txt"), LabelText.of(parts.labels()));
    }
  }
}
