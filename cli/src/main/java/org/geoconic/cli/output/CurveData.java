package org.geoconic.cli.output;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.curve.CurvatureSample;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurvePoint;

/** Curves and their evenly spaced samples, for programs to read. */
public final class CurveData {
  /** What a table adds to each sample: its arc length, tangent and normal. */
  public static final List<String> COLUMNS = List.of("s", "tx", "ty", "tz", "nx", "ny", "nz");

  private CurveData() {}

  /** Returns the fields of the first curve, and {@code curves} with those of each. */
  public static <P> JsonObject json(
      Canvas<P> canvas, List<Curve<P>> curves, List<List<CurvePoint<P>>> samples) {
    List<JsonObject> all =
        IntStream.range(0, curves.size())
            .mapToObj(i -> json(canvas, curves.get(i), samples.get(i)))
            .toList();
    return new JsonObject().withAll(all.get(0)).with("curves", all);
  }

  /** Returns a row of {@link #COLUMNS} for each sample of a curve. */
  public static <P> double[][] rows(List<CurvePoint<P>> samples) {
    return samples.stream().map(CurveData::row).toArray(double[][]::new);
  }

  private static <P> JsonObject json(
      Canvas<P> canvas, Curve<P> curve, List<CurvePoint<P>> samples) {
    JsonObject json =
        new JsonObject()
            .with("scheme", curve.style().scheme().name())
            .with("closed", curve.isClosed())
            .with("levels", curve.levels())
            .with("length", curve.length())
            .with("vertices", PointData.coordinates(canvas, curve.vertices()))
            .withAll(PointData.json(canvas, curve.polyline()))
            .with("curvature", curve.curvature().stream().map(at -> bend(canvas, at)).toList());
    return samples.isEmpty()
        ? json
        : json.with("samples", samples.stream().map(at -> frame(canvas, at)).toList());
  }

  private static <P> JsonObject bend(Canvas<P> canvas, CurvatureSample<P> sample) {
    return place(canvas, sample.place()).with("curvature", sample.curvature());
  }

  private static <P> JsonObject frame(Canvas<P> canvas, CurvePoint<P> sample) {
    return place(canvas, sample)
        .with("location", canvas.format(sample.point()))
        .with("tangent", PointData.coordinates(canvas, sample.tangent()))
        .with("normal", sample.normal().toArray());
  }

  private static <P> JsonObject place(Canvas<P> canvas, CurvePoint<P> place) {
    return new JsonObject()
        .with("arcLength", place.arcLength())
        .with("point", PointData.coordinates(canvas, place.position()));
  }

  private static double[] row(CurvePoint<?> sample) {
    Vector3D t = sample.tangent();
    Vector3D n = sample.normal();
    return new double[] {
      sample.arcLength(), t.getX(), t.getY(), t.getZ(), n.getX(), n.getY(), n.getZ()
    };
  }
}
