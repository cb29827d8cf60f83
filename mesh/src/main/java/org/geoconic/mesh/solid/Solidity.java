package org.geoconic.mesh.solid;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.solid.internal.check.Verdicts;

/**
 * Whether a mesh is a solid, and if not, why. A solid is closed and manifold; each of its triangles
 * has an area and meets others only at the edges and corners that join them; and its shells face
 * away from the material, so a cavity faces inward. All of that must also hold once the coordinates
 * are rounded to 32-bit floats.
 *
 * @param volume what the shells enclose, less for those that face inward; empty if the mesh is open
 * @param faults none for a solid
 */
public record Solidity(OptionalDouble volume, List<Fault> faults) {
  /** Copies the list. */
  public Solidity {
    faults = List.copyOf(faults);
  }

  /**
   * Tests a mesh, with its seams joined and its triangles wound as repair left them. The tests for
   * contact are exact. Asking again about the same mesh costs little.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Solidity of(TriangleMesh mesh) {
    return Verdicts.of(mesh);
  }

  /** Tells whether there is no fault. */
  public boolean isSolid() {
    return faults.isEmpty();
  }

  /** Returns, unless this is a solid, a phrase for people that gives every fault. */
  public Optional<String> warning() {
    return isSolid()
        ? Optional.empty()
        : Optional.of(
            faults.stream()
                .map(Fault::message)
                .collect(Collectors.joining("; ", "not a solid: ", "")));
  }
}
