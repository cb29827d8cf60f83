package org.geoconic.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Tests of commands on a few small meshes in a folder, which {@code ~/} stands for. */
abstract class InFolder {
  @TempDir Path folder;

  @BeforeEach
  void writeMeshes() throws IOException {
    TriangleMesh cube = Shapes.cube();
    Meshes.write(cube, file("cube.obj"));
    Meshes.write(Shapes.grid(4), file("grid.obj"));
    Meshes.write(Shapes.torus(24, 12), file("torus.obj"));
    Meshes.write(
        Shapes.union(cube, Shapes.moved(cube, p -> p.add(Vector3D.of(3, 0, 0)))), file("two.obj"));
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Runs a command whose words hold no spaces. */
  Run run(String command) {
    return Run.of(
        Arrays.stream(command.split(" +")).map(word -> word.replace("~/", folder + "/")).toList());
  }

  List<Path> allFiles() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted().toList();
    }
  }
}
