package org.geoconic.plugin.find;

import java.util.List;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.scene.Sketch;

/** A girth or a section that {@link Loops} found. Immutable. */
public final class FoundLoop {
  private final Sketch<MeshPoint> sketch;
  private final double length;
  private final List<String> warnings;

  FoundLoop(Sketch<MeshPoint> sketch, double length, List<String> warnings) {
    this.sketch = sketch;
    this.length = length;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the curve, which is open if it is a section that meets a border. */
  public Sketch<MeshPoint> sketch() {
    return sketch;
  }

  /** Returns the length of the exact line on the triangles, which the curve was made from. */
  public double length() {
    return length;
  }

  /** Returns a sentence for each doubt, such as that a tape would slip off. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return "FoundLoop[%s points, length %s]".formatted(sketch.points().size(), length);
  }
}
