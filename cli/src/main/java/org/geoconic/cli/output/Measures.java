package org.geoconic.cli.output;

import java.util.List;
import org.geoconic.mesh.TriangleMesh;

/** The counts and the area of a mesh that was read or made. */
public final class Measures {
  private Measures() {}

  public static JsonObject json(TriangleMesh mesh) {
    return new JsonObject()
        .with("vertices", mesh.vertexCount())
        .with("faces", mesh.faceCount())
        .with("components", mesh.componentCount())
        .with("boundaryLoops", mesh.boundaryLoopCount())
        .with("area", mesh.area());
  }

  public static List<List<String>> rows(TriangleMesh mesh) {
    int borders = mesh.boundaryLoopCount();
    return List.of(
        List.of("vertices", String.valueOf(mesh.vertexCount())),
        List.of("triangles", String.valueOf(mesh.faceCount())),
        List.of("parts", String.valueOf(mesh.componentCount())),
        List.of("borders", borders == 0 ? "0 (watertight)" : String.valueOf(borders)),
        List.of("area", Terminal.number(mesh.area())));
  }
}
