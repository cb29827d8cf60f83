package org.geoconic.plugin.curve.internal.front;

import java.lang.ref.SoftReference;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.plugin.curve.internal.contour.Tile;
import org.geoconic.plugin.curve.internal.front.SpanSweep.Swept;

/**
 * The triangles that a curve's offsets may cross. The distance from the curve is the least from any
 * of its spans, so each span is swept on its own, and only if the last curve did not have it.
 */
public final class MeshTiles {
  /**
   * The last spans of the curves that were built one from another, on one mesh. A sweep depends on
   * its span alone, so this changes nothing but the time.
   */
  public static final class LastSpans {
    private volatile SoftReference<Map<CurveSpan, Swept>> swept = new SoftReference<>(Map.of());
  }

  private final TriangleMesh mesh;
  private final List<CurveStep> steps;
  private final boolean closed;
  private final LastSpans last;
  private final Map<CurveSpan, Swept> earlier;
  private final Map<CurveSpan, Swept> own = new HashMap<>();

  public MeshTiles(TriangleMesh mesh, List<CurveStep> steps, boolean closed, LastSpans last) {
    this.mesh = mesh;
    this.steps = steps;
    this.closed = closed;
    this.last = last;
    this.earlier = Objects.requireNonNullElse(last.swept.get(), Map.of());
  }

  public List<? extends Tile<MeshPoint>> at(double offset) {
    List<CurveSpan> spans = CurveSpan.of(mesh, steps, closed, offset);
    List<Swept> sweeps = Parallel.mapAtOnce(spans.size(), i -> sweep(spans.get(i)));
    for (int i = 0; i < spans.size(); i++) {
      own.put(spans.get(i), sweeps.get(i));
    }
    last.swept = new SoftReference<>(Map.copyOf(own));
    return List.copyOf(overlay(sweeps));
  }

  private Swept sweep(CurveSpan span) {
    Swept known = earlier.getOrDefault(span, own.get(span));
    return known != null ? known : SpanSweep.of(mesh, span);
  }

  private static Collection<FrontFace> overlay(List<Swept> sweeps) {
    var passed = new BitSet();
    for (Swept swept : sweeps) {
      for (int face : swept.passed()) {
        passed.set(face);
      }
    }
    Map<Integer, FrontFace> rim = new LinkedHashMap<>();
    for (Swept swept : sweeps) {
      for (FrontFace face : swept.rim()) {
        if (!passed.get(face.id)) {
          rim.merge(face.id, face, FrontFace::with);
        }
      }
    }
    return rim.values();
  }
}
