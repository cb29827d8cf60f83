package org.geoconic.plugin.editor.internal.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.PlacedCurve;
import org.geoconic.plugin.canvas.Placement;
import org.geoconic.plugin.canvas.Placer;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.Fit;
import org.geoconic.plugin.editor.Notice;
import org.geoconic.plugin.editor.internal.jobs.Notices;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.Project;
import org.geoconic.plugin.editor.internal.shape.Lines;
import org.geoconic.plugin.editor.internal.storage.SiblingFiles;
import org.geoconic.plugin.find.LabelBorders;
import org.geoconic.plugin.find.Labelling;
import org.geoconic.plugin.find.Legends;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Seed;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scene.Step;
import org.geoconic.plugin.trim.LabelSeed;
import org.geoconic.plugin.trim.RegionLabel;

/** Brings curves, labels and legends into a document. Call it in the background. */
public final class Imports {
  /** A curve of more points than this is fitted, since nobody could edit them. */
  private static final int MOST_POINTS = 40;

  /** How far a fitted curve may stray, in lengths of the curve. */
  private static final double STRAY = 1e-3;

  /** Files of points that were picked on a curve, rather than of a line's corners. */
  private static final Pattern PICKED =
      Pattern.compile("(?i).*\\.(mrk\\.json|fcsv|pp|pts)(\\.gz)?");

  /** The document that an import gives, and how that went. */
  public record Imported(Document<?> document, Notice notice) {}

  private Imports() {}

  public static <P> Imported curves(Document<P> document, Path file) throws IOException {
    Canvas<P> canvas = document.surface().canvas();
    Placement<PlacedCurve<P>> placed = Placer.on(canvas).curves(file);
    List<String> warnings = new ArrayList<>(placed.warnings());
    CurveStyle sparse =
        CurveStyle.DEFAULT.withScheme(
            PICKED.matcher(Project.nameOf(file)).matches() ? "fair" : "polygon");
    List<Sketch<P>> sketches = new ArrayList<>();
    int fitted = 0;
    for (PlacedCurve<P> curve : placed.values()) {
      var sketch = new Sketch<>(curve.points(), sparse.withClosed(curve.closed()));
      if (curve.points().size() > MOST_POINTS) {
        double length = Lines.length(Lines.of(canvas.surface(), curve.points()));
        Fit<P> fit = Fit.of(canvas.surface(), curve.points(), curve.closed(), STRAY * length);
        String prefix = "curve " + (document.curves().size() + sketches.size() + 1) + ": ";
        fit.warnings().forEach(warning -> warnings.add(prefix + warning));
        sketch = new Sketch<>(fit.points(), fit.style());
        fitted++;
      }
      sketches.add(sketch.withStyle(sketch.style().withName(curve.name())));
    }
    String done = "Imported " + Rounding.count(sketches.size(), "curve");
    return new Imported(
        document.adding(sketches),
        Notices.done(
            fitted == 0 ? done : done + ", and fitted " + fitted + " with fewer points", warnings));
  }

  public static Imported labels(Document<?> document, String source) throws IOException {
    return traced(document, Labelling.parse(meshOf(document), source));
  }

  /** Reads labels, with the legend that an export left beside them if there is one. */
  public static Imported labels(Document<?> document, Path file) throws IOException {
    Labelling labelling = Labelling.read(meshOf(document), file);
    Path legend = SiblingFiles.legendOf(file);
    return traced(
        document,
        Files.isRegularFile(legend) ? labelling.withLegend(Legends.read(legend)) : labelling);
  }

  @SuppressWarnings("unchecked") // a mesh was labelled
  private static Imported traced(Document<?> any, Labelling labelling) {
    var document = (Document<MeshPoint>) any;
    LabelBorders borders =
        LabelBorders.of((MeshSurface) document.surface().canvas().surface(), labelling);
    String done =
        "Traced %s between %s"
            .formatted(
                Rounding.count(borders.curves().size(), "border"),
                Rounding.count(borders.seeds().size(), "region"));
    return new Imported(
        document
            .withStep(
                step -> step.withCurves(List.of()).withSeeds(List.of()).withLabels(borders.seeds()))
            .adding(borders.curves()),
        Notices.done(
            document.curves().isEmpty() ? done : done + ", in place of the curves",
            borders.warnings()));
  }

  private static TriangleMesh meshOf(Document<?> document) {
    return document
        .surface()
        .mesh()
        .orElseThrow(() -> new IllegalArgumentException("only a mesh has labels"));
  }

  /** Names the labels that a legend has the numbers of, and numbers the regions that it names. */
  @SuppressWarnings("unchecked") // only a mesh has labels and named regions
  public static Imported legend(Document<?> any, Path file) throws IOException {
    var document = (Document<MeshPoint>) any;
    Step<MeshPoint> step = document.step();
    Map<Integer, RegionLabel> byNumber = new HashMap<>();
    Map<String, RegionLabel> byName = new HashMap<>();
    for (RegionLabel entry : Legends.read(file)) {
      byNumber.put(entry.number(), entry);
      byName.putIfAbsent(entry.name(), entry);
    }
    Set<Integer> matched = new HashSet<>();
    List<LabelSeed<MeshPoint>> named = new ArrayList<>();
    for (LabelSeed<MeshPoint> seed : step.labels()) {
      RegionLabel entry = byNumber.get(seed.label().number());
      named.add(entry == null ? seed : new LabelSeed<>(seed.point(), entry.orElse(seed.label())));
      if (entry != null) {
        matched.add(entry.number());
      }
    }
    List<LabelSeed<MeshPoint>> numbered = new ArrayList<>();
    for (Seed<MeshPoint> seed : step.seeds()) {
      RegionLabel entry = byName.get(seed.name());
      if (entry != null && !seed.name().isEmpty()) {
        numbered.add(new LabelSeed<>(seed.point(), entry));
        matched.add(entry.number());
      }
    }
    if (matched.isEmpty()) {
      throw new IllegalArgumentException(
          Project.nameOf(file)
              + " has neither the number of a label here nor the name of a region");
    }
    PlacedStep<MeshPoint> work = document.withStep(old -> old.withLabels(named)).placed();
    Step<MeshPoint> result =
        numbered.isEmpty()
            ? work.step()
            : work.relabelled(numbered, work.curves(alreadyShown -> {})).step();
    return new Imported(
        document.withStep(old -> result),
        Notices.done(
            "Took " + Rounding.count(matched.size(), "label") + " from the legend", List.of()));
  }
}
