package org.geoconic.cli.option;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geoconic.cli.output.Outputs;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.canvas.PlacedCurve;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.Fit;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scene.Step;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The curves that options make. */
final class SketchOptions {
  @Option(
      names = "--points",
      paramLabel = "P...",
      hideParamSyntax = true,
      parameterConsumer = Words.class,
      order = 10,
      description =
          "Control points: " + Points.FORMS + ", which may hold several curves. Repeatable.")
  List<List<String>> points = List.of();

  @Option(
      names = "--fit",
      paramLabel = "T",
      order = 11,
      description = "Replace dense or noisy points by a curve of few, within this distance.")
  @Nullable Double fit;

  @Mixin FinderOptions finders = new FinderOptions();
  @Mixin StyleOptions style = new StyleOptions();

  boolean makesCurves() {
    return !points.isEmpty() || finders.findsCurves();
  }

  /** Tells whether an option was given that only makes sense with points. */
  boolean setsShape() {
    return style.closed || fit != null || style.setsShape();
  }

  /** Refuses what is wrong whatever the surface, before that is read. */
  void check() {
    finders.check();
    var styles = style.styles();
    if (points.isEmpty() && finders.findsCurves() && (fit != null || style.setsShape())) {
      throw new IllegalArgumentException(
          "a curve that is found has a shape of its own; leave out the options that shape --points");
    }
    if (fit != null
        && !styles.equals(List.of(style.adjusted(CurveStyle.DEFAULT.withClosed(style.closed))))) {
      throw new IllegalArgumentException(
          "--fit makes a conic spline and finds its weights and corners itself; leave out the"
              + " options that set them");
    }
  }

  /** Applies the options that suit any curve, wherever it came from. */
  <P> Sketch<P> adjusted(Sketch<P> curve) {
    return curve.withStyle(style.adjusted(curve.style()));
  }

  /** Makes the curves. */
  <P> Step<P> on(Canvas<P> canvas, Outputs outputs) throws IOException {
    List<Sketch<P>> sketches = new ArrayList<>();
    for (List<String> words : points) {
      List<PlacedCurve<P>> curves = Points.curves("--points", words, style.closed, canvas, outputs);
      for (int i = 0; i < curves.size(); i++) {
        String place =
            curves.size() == 1 ? "" : "curve %s of %s: ".formatted(i + 1, String.join(" ", words));
        PlacedCurve<P> curve = curves.get(i);
        try {
          if (fit == null) {
            sketches.addAll(inEachScheme(curve));
          } else {
            Fit<P> fitted = Fit.of(canvas.surface(), curve.points(), curve.closed(), fit);
            fitted.warnings().forEach(warning -> outputs.warn(place + warning));
            sketches.add(
                adjusted(new Sketch<>(fitted.points(), fitted.style().withName(curve.name()))));
          }
        } catch (IllegalArgumentException e) {
          throw new IllegalArgumentException(place + e.getMessage(), e);
        }
      }
    }
    Step<P> drawn = Step.<P>empty().withCurves(sketches);
    return finders.findsCurves() ? withFound(drawn, canvas, outputs) : drawn;
  }

  @SuppressWarnings("unchecked") // the points of a MeshCanvas are MeshPoints
  private <P> Step<P> withFound(Step<P> drawn, Canvas<P> canvas, Outputs outputs)
      throws IOException {
    if (!(canvas instanceof MeshCanvas mesh)) {
      throw new IllegalArgumentException("curves are only found on a mesh: give --points");
    }
    Step<P> all = (Step<P>) finders.addTo((Step<MeshPoint>) drawn, mesh, outputs);
    return all.withCurves(all.curves().stream().map(this::adjusted).toList());
  }

  private <P> List<Sketch<P>> inEachScheme(PlacedCurve<P> curve) {
    List<CurveStyle> styles = style.styles();
    List<Sketch<P>> sketches = new ArrayList<>();
    for (CurveStyle each : styles) {
      each.arguments().check(curve.points().size(), curve.closed());
      boolean apart = styles.size() > 1 && !curve.name().isEmpty();
      String name = apart ? curve.name() + "-" + each.scheme().name() : curve.name();
      sketches.add(new Sketch<>(curve.points(), each.withClosed(curve.closed()).withName(name)));
    }
    return sketches;
  }
}
