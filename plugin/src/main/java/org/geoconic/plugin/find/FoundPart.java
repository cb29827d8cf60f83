package org.geoconic.plugin.find;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.find.internal.outline.Tracing;
import org.geoconic.plugin.scene.Sketch;

/**
 * One answer of a {@link PartFinder}. Immutable, and safe to share between threads. Its curves are
 * drawn when {@link #outline} or {@link #warnings} is first called, which an interrupt cancels.
 */
public final class FoundPart {
  /** A score below this comes with a warning. */
  private static final double DOUBTFUL = 0.3;

  private final MeshPoint inside;
  private final double score;
  private final double area;
  private final long unheeded;
  private final Lazy<Tracing> tracing;

  /** Takes the number of hinted points that lie on the wrong side. */
  FoundPart(MeshPoint inside, double score, double area, long unheeded, Supplier<Tracing> tracing) {
    this.inside = inside;
    this.score = score;
    this.area = area;
    this.unheeded = unheeded;
    this.tracing = new Lazy<>(tracing);
  }

  /**
   * Returns the curves to cut along: one loop for a finger, two for a handle. They are {@code fair}
   * curves, or round a CAD face polygons that follow its creases. A curve is open where it ends on
   * the mesh's border, or on one that the part lies {@linkplain PartHints#beside beside}. There is
   * none if those enclose the part already.
   */
  public List<Sketch<MeshPoint>> outline() {
    return tracing.get().sketches();
  }

  /** Returns a point well inside the outline, to choose the part by once it is cut. */
  public MeshPoint inside() {
    return inside;
  }

  /**
   * Returns how clearly this is the part that was meant, from 0 to 1. It is no probability. A low
   * score comes with a {@linkplain #warnings warning}.
   */
  public double score() {
    return score;
  }

  /** Returns the area, roughly: a cut along the outline measures it exactly. */
  public double area() {
    return area;
  }

  /** Returns a line for each doubt about the part or its outline. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(tracing.get().warnings());
    if (score < DOUBTFUL) {
      warnings.add("the part has no clear border: its score is " + Rounding.text(score, 2));
    }
    if (unheeded > 0) {
      warnings.add(
          "the part leaves %s on the wrong side, as happens beyond a curve or on a separate piece of the mesh"
              .formatted(Rounding.count(unheeded, "given point")));
    }
    if (outline().isEmpty()) {
      warnings.add("the part needs no new curve: those that are there enclose it");
    }
    return List.copyOf(warnings);
  }

  @Override
  public String toString() {
    return "FoundPart[score %s, area %s]"
        .formatted(Rounding.text(score, 2), Rounding.text(area, 3));
  }
}
