package app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.trim.Trim;

public final class Main {
  public static void main(String[] args) throws IOException {
    // README-SNIPPET
  }
}
