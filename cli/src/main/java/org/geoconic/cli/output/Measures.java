package org.geoconic.cli.output;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.mesh.solid.Solidity;

/**
 * The counts, the area and the volume of a mesh that was read or made.
 *
 * @param solidity empty if the mesh is open, so that it need not be tested
 */
public record Measures(TriangleMesh mesh, Optional<Solidity> solidity) {
  public static Measures of(TriangleMesh mesh) {
    return of(mesh, () -> Solidity.of(mesh));
  }

  public static Measures of(Piece piece) {
    return of(piece.mesh(), piece::solidity);
  }

  /** Returns the JSON fields {@code volume} and {@code solid}. */
  public static JsonObject json(Optional<Solidity> solidity) {
    return new JsonObject()
        .with("volume", volume(solidity).orElse(null))
        .with("solid", isSolid(solidity));
  }

  public static Optional<Double> volume(Optional<Solidity> solidity) {
    return solidity.flatMap(tested -> tested.volume().stream().boxed().findFirst());
  }

  public static boolean isSolid(Optional<Solidity> solidity) {
    return solidity.filter(Solidity::isSolid).isPresent();
  }

  public JsonObject json() {
    return new JsonObject()
        .with("vertices", mesh.vertexCount())
        .with("faces", mesh.faceCount())
        .with("components", mesh.componentCount())
        .with("boundaryLoops", mesh.boundaryLoopCount())
        .with("area", mesh.area())
        .withAll(json(solidity));
  }

  public List<List<String>> rows() {
    String verdict = solidity.map(tested -> tested.warning().orElse("yes")).orElse("it is open");
    return List.of(
        List.of("vertices", String.valueOf(mesh.vertexCount())),
        List.of("triangles", String.valueOf(mesh.faceCount())),
        List.of("parts", String.valueOf(mesh.componentCount())),
        List.of("borders", mesh.boundaryLoopCount() + (isSolid(solidity) ? " (watertight)" : "")),
        List.of("area", Terminal.number(mesh.area())),
        List.of("volume", volume(solidity).map(Terminal::number).orElse("none")),
        List.of(
            "solid",
            isSolid(solidity) ? verdict : "no: " + verdict.replaceFirst("^not a solid: ", "")));
  }

  private static Measures of(TriangleMesh mesh, Supplier<Solidity> test) {
    return new Measures(
        mesh, mesh.boundaryLoopCount() > 0 ? Optional.empty() : Optional.of(test.get()));
  }
}
