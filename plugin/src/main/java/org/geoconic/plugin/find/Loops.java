package org.geoconic.plugin.find;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.plugin.find.internal.loop.Slicer;
import org.geoconic.plugin.find.internal.loop.Swipe;
import org.geoconic.plugin.find.internal.loop.Tape;
import org.geoconic.plugin.find.internal.sketch.MeshLine;
import org.geoconic.plugin.find.internal.sketch.Sketching;

/**
 * Finds loops round limbs, as editable curves. Nothing is prepared: a loop costs the faces near it.
 */
public final class Loops {
  /** How far the curve of a section may be from it, as a share of its length. */
  private static final double TOLERANCE = 1e-3;

  private Loops() {}

  /**
   * Measures as a tape does that is held at a point, and pulled tight round the limb. The loop is a
   * geodesic, which may have a corner at the point. Where it would slip off, as off a ball or a
   * fingertip, the plane section that is most nearly square to the limb stands in, with a warning.
   *
   * @throws NoAnswerException if no loop goes round there, as on a sheet
   */
  public static FoundLoop girth(MeshSurface surface, MeshPoint through) {
    MeshPoint point = MeshPoints.onSurface(surface.mesh(), through);
    Tape tape =
        Tape.through(surface, point)
            .orElseThrow(
                () ->
                    new NoAnswerException(
                        "no loop goes round a limb at %s: every way round meets a border; if that is a hole, fill it or let curves cross it"
                            .formatted(MeshPoints.describe(surface.mesh(), point))));
    return tape.corners().isEmpty()
        ? sketched(
            surface,
            tape.line(),
            List.of("a tape would slip off here, so the girth is that of a plane section"))
        : new FoundLoop(Sketching.polygon(tape.corners(), true), tape.line().length(), List.of());
  }

  /**
   * Finds the line through a point in which a plane meets the mesh. It is open if it meets a
   * border. The curve is exact across flat faces, and elsewhere within about a thousandth of its
   * length.
   *
   * @throws IllegalArgumentException if the normal is zero or not finite
   * @throws NoAnswerException if the plane only touches the mesh there, or lies in it
   */
  public static FoundLoop section(MeshSurface surface, MeshPoint through, Vector3D normal) {
    if (normal.normalizeOrNull() == null) {
      throw new IllegalArgumentException(
          "the normal of a section must be finite and not zero, not " + normal);
    }
    return new Slicer(surface.mesh(), through)
        .slice(normal)
        .map(line -> sketched(surface, line, List.of()))
        .orElseThrow(
            () ->
                new NoAnswerException(
                    "the plane does not cut the mesh at %s: it only touches the surface, or lies in it"
                        .formatted(MeshPoints.describe(surface.mesh(), through))));
  }

  /**
   * Finds the {@linkplain #section section} that a straight stroke on the screen means: that of the
   * limb which it crosses from side to side, or else of what it runs over most.
   *
   * @param from the ray from the eye through one end of the stroke, which may miss the mesh
   * @param to that through the other end
   * @throws IllegalArgumentException if they are the same ray
   * @throws NoAnswerException if the whole stroke misses the mesh
   */
  public static FoundLoop stroke(MeshSurface surface, Ray from, Ray to) {
    return new Swipe(surface.mesh(), from, to)
        .section()
        .map(line -> sketched(surface, line, List.of()))
        .orElseThrow(() -> new NoAnswerException("the stroke does not cross the mesh"));
  }

  private static FoundLoop sketched(MeshSurface surface, MeshLine line, List<String> doubts) {
    List<String> warnings = new ArrayList<>(doubts);
    var sketch = Sketching.withFlats(surface, line, TOLERANCE * line.length(), warnings::add);
    return new FoundLoop(sketch, line.length(), warnings);
  }
}
