package org.geoconic.mesh.solid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Rounding;

/**
 * One reason why a mesh is no solid.
 *
 * @param kind what is wrong
 * @param faces the triangles at fault, in rising order; of a shell that is inside out, its first.
 *     The search for more ends after 250,000 contacts
 * @param position where the first of them is at fault
 * @param onlyAsFloats whether it takes rounding to 32-bit floats, as in STL, to bring it about
 * @param inSource for a piece, whether the mesh that it was cut from had this fault at these places
 */
public record Fault(
    Kind kind, List<Integer> faces, Vector3D position, boolean onlyAsFloats, boolean inSource) {
  /** What is wrong. */
  public enum Kind {
    /** An edge has a triangle on one side only. */
    OPEN,

    /** Sheets of the surface meet at a vertex or an edge, or a triangle is there twice. */
    NON_MANIFOLD,

    /** A triangle has no area. */
    DEGENERATE,

    /** Triangles cross, overlap or touch. */
    SELF_INTERSECTING,

    /** An outer shell faces inward, or a cavity outward. */
    INSIDE_OUT
  }

  /**
   * Copies the list.
   *
   * @throws IllegalArgumentException if it is empty
   */
  public Fault {
    faces = List.copyOf(faces);
    if (faces.isEmpty()) {
      throw new IllegalArgumentException("a fault needs at least one triangle");
    }
  }

  /** Returns a clause for people that says what and where; the wording is not fixed. */
  public String message() {
    String what =
        switch (kind) {
          case OPEN -> "it is open";
          case NON_MANIFOLD -> "it is not manifold";
          case DEGENERATE -> "it has no area";
          case SELF_INTERSECTING -> "it cuts through itself";
          case INSIDE_OUT -> "it is inside out";
        };
    return "%s%s in %s (f%s at %s)%s"
        .formatted(
            onlyAsFloats ? "as 32-bit floats " : "",
            what,
            Rounding.count(faces.size(), kind == Kind.INSIDE_OUT ? "shell" : "triangle"),
            faces.get(0),
            Arrays.stream(position.toArray())
                .mapToObj(value -> Rounding.text(value, 7))
                .collect(Collectors.joining(",")),
            inSource ? ", a fault that the source already had" : "");
  }
}
