package org.geoconic.mesh.solid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.mesh.solid.internal.check.Verdicts;
import org.geoconic.mesh.solid.internal.shell.Thickener;
import org.geoconic.mesh.solid.internal.shell.Thickener.Thinnest;

/**
 * A surface that has been given a thickness. An open surface becomes a plate with a rim, and a
 * closed one a hollow body. Hollows that are too tight for the thickness are filled. Immutable.
 *
 * <p>The surface's vertices and faces keep their numbers, positions and data. The new ones come
 * last, and are {@linkplain org.geoconic.mesh.Provenance#isCap caps} in the provenance. When the
 * material is added outward, the surface's faces and normals turn over, to face away from it.
 */
public final class Shell {
  /** A wall under this share of the thickness gets a warning. */
  private static final double THIN = 0.8;

  /** Four steps of a 32-bit float, as a share of a coordinate. */
  private static final double LEAST_THICKNESS = 0x1p-21;

  /** In diagonals of the surface's box. */
  private static final double MOST_THICKNESS = 1000;

  private final TriangleMesh mesh;
  private final double thickness;
  private final Optional<Thinnest> thinnest;
  private final Lazy<Solidity> solidity;

  private Shell(TriangleMesh surface, double thickness) {
    var outcome = new Thickener(surface, thickness > 0).thicken(Math.abs(thickness));
    this.mesh = outcome.mesh();
    this.thickness = Math.abs(thickness);
    this.thinnest = outcome.thinnest();
    this.solidity =
        new Lazy<>(() -> Verdicts.ofPiece(mesh, surface, f -> f < surface.faceCount() ? f : -1));
  }

  /**
   * Thickens a surface.
   *
   * @param thickness positive for the side that the triangles face, and negative for the other
   * @throws IllegalArgumentException if the thickness is 0 or not finite, too small for 32-bit
   *     floats to hold at the surface's coordinates, or over 1000 times the surface's size
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Shell of(TriangleMesh surface, double thickness) {
    String given = Rounding.text(Thickener.checked(thickness), 6);
    double least =
        LEAST_THICKNESS
            * Stream.of(surface.bounds().getMin(), surface.bounds().getMax())
                .flatMapToDouble(corner -> Arrays.stream(corner.toArray()))
                .map(Math::abs)
                .max()
                .orElseThrow();
    if (Math.abs(thickness) < least) {
      throw new IllegalArgumentException(
          "the thickness %s would vanish in 32-bit floats: this mesh needs at least %s"
              .formatted(given, Rounding.text(least, 2)));
    }
    double size = surface.bounds().getDiagonal().norm();
    if (Math.abs(thickness) > MOST_THICKNESS * size) {
      throw new IllegalArgumentException(
          "the thickness %s is over 1000 times the size of the mesh, which is %s across"
              .formatted(given, Rounding.text(size, 3)));
    }
    return new Shell(surface, thickness);
  }

  /** Returns the surface, its other side and the rim, as one mesh. */
  public TriangleMesh mesh() {
    return mesh;
  }

  /** Returns whether the mesh is a solid, and which faults the surface already had. */
  public Solidity solidity() {
    return solidity.get();
  }

  /**
   * Returns the least distance between any point of the surface and any point of the other side. It
   * is empty for a closed body that has no room for a cavity.
   */
  public OptionalDouble thinnestWall() {
    return thinnest.stream().mapToDouble(Thinnest::width).findFirst();
  }

  /** Returns the point of the other side that has the {@link #thinnestWall}. */
  public Optional<Vector3D> thinnestPlace() {
    return thinnest.map(Thinnest::position);
  }

  /**
   * Returns the warning of the {@link #solidity} and the {@link #wallWarning}, if there are any.
   */
  public List<String> warnings() {
    return Stream.of(solidity().warning(), wallWarning()).flatMap(Optional::stream).toList();
  }

  /**
   * Returns a phrase for people if the thinnest wall is under 80% of the thickness, or there is no
   * room for a cavity. The wording is not fixed.
   */
  public Optional<String> wallWarning() {
    if (thinnest.isEmpty()) {
      return Optional.of("a wall of " + text(thickness) + " leaves no room for a cavity");
    }
    return thinnest
        .filter(wall -> wall.width() < THIN * thickness)
        .map(
            wall ->
                "the wall is only %s thick at %s, in place of %s"
                    .formatted(text(wall.width()), text(wall.position()), text(thickness)));
  }

  private static String text(Vector3D position) {
    return Arrays.stream(position.toArray())
        .mapToObj(value -> Rounding.text(value, 5))
        .collect(Collectors.joining(","));
  }

  private static String text(double length) {
    return Rounding.text(length, 3);
  }
}
