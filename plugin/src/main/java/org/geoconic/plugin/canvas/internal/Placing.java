package org.geoconic.plugin.canvas.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.mesh.io.internal.points.PointWord;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.points.read.CurveFiles;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;

/** One job of placing points: reads and snaps them, and gathers what there is to warn of. */
public final class Placing<P> {
  private final Canvas<P> canvas;
  private final List<String> warnings = new ArrayList<>();
  private final List<GivenPoint<P>> typed = new ArrayList<>();
  private final List<GivenPoint<P>> moved = new ArrayList<>();

  public Placing(Canvas<P> canvas) {
    this.canvas = canvas;
  }

  public static boolean isFile(String word) {
    return word.startsWith("@") && word.length() > 1;
  }

  /** Returns the curves of a word, without single points that stand beside longer curves. */
  public List<GivenCurve<P>> curves(String word, boolean closed) throws IOException {
    List<GivenCurve<P>> all = read(word, closed);
    List<GivenCurve<P>> lines = all.stream().filter(curve -> curve.points().size() > 1).toList();
    if (lines.isEmpty() || lines.size() == all.size()) {
      return all;
    }
    List<GivenCurve<P>> lone = all.stream().filter(curve -> curve.points().size() == 1).toList();
    warnings.add(
        "skipped %s%s, as one point makes no curve"
            .formatted(lone.get(0).points().get(0).name(), others(lone.size())));
    return lines;
  }

  /** Returns all points of a word. */
  public List<GivenPoint<P>> points(String word) throws IOException {
    return GivenCurve.joined(read(word, false)).points();
  }

  /** Returns the start and the end of each pair in turn. */
  public List<GivenPoint<P>> pairs(Path file) throws IOException {
    return snap(file, List.of(CurveFiles.pairs(file, warnings::add)), false).get(0).points();
  }

  /** Returns the places of a curve's points, on the sheets that keep it together. */
  @SuppressWarnings("unchecked") // The points of a MeshCanvas are MeshPoints.
  public List<P> along(List<GivenPoint<P>> points, boolean closed) {
    if (!(canvas instanceof MeshCanvas mesh)) {
      return points.stream().map(GivenPoint::nearest).toList();
    }
    var onMesh = (List<GivenPoint<MeshPoint>>) (List<?>) points;
    var chosen = (List<P>) SheetChoice.of(mesh.surface(), onMesh, closed);
    for (int i = 0; i < points.size(); i++) {
      if (!chosen.get(i).equals(points.get(i).nearest())) {
        moved.add(points.get(i));
      }
    }
    return chosen;
  }

  /** Returns all warnings so far. */
  public List<String> warnings() {
    var all = new ArrayList<>(warnings);
    FarSnaps.warning(canvas, typed).ifPresent(all::add);
    if (!moved.isEmpty()) {
      all.add(
          "%s%s went to the sheet of the mesh that the curve's neighbouring points are on, though another is a little nearer"
              .formatted(moved.get(0).name(), others(moved.size())));
    }
    return all;
  }

  private List<GivenCurve<P>> read(String word, boolean closed) throws IOException {
    if (isFile(word)) {
      Path file = Path.of(word.substring(1));
      return snap(file, CurveFiles.curves(file, warnings::add), closed);
    }
    GivenPoint<P> point = given("", new PointWord(word.strip(), "", ""), canvas.parse(word));
    typed.add(point);
    return List.of(new GivenCurve<>("", List.of(point), false));
  }

  private List<GivenCurve<P>> snap(Path file, List<WrittenCurve> written, boolean closed)
      throws IOException {
    var curves = new ArrayList<GivenCurve<P>>();
    for (WrittenCurve curve : Conversion.onto(canvas, file, written, warnings::add)) {
      boolean loop = closed || curve.isClosed();
      var points = new ArrayList<GivenPoint<P>>();
      for (PointWord word : curve.points(loop)) {
        Cancellation.check();
        points.add(given(file.toString(), word, CurveFiles.parse(file, word, canvas::parse)));
      }
      curves.add(new GivenCurve<>(curve.name(), points, loop));
    }
    FarSnaps.warning(canvas, GivenCurve.joined(curves).points()).ifPresent(warnings::add);
    return curves;
  }

  private GivenPoint<P> given(String file, PointWord word, P nearest) {
    Optional<Vector3D> position = word.position();
    double distance = position.map(canvas.surface().position(nearest)::distance).orElse(0.0);
    return new GivenPoint<>(file, word, position, nearest, distance);
  }

  private static String others(int count) {
    return count == 1 ? "" : " and " + Rounding.count(count - 1, "other");
  }
}
