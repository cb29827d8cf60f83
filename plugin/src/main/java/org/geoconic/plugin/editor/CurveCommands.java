package org.geoconic.plugin.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.geoconic.plugin.canvas.Placer;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.EdgeKind;
import org.geoconic.plugin.editor.internal.edit.Imports;
import org.geoconic.plugin.editor.internal.edit.Weights;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.Project;
import org.geoconic.plugin.find.Labelling;
import org.geoconic.plugin.find.Legends;

/**
 * An {@link Editor}'s commands for curves. Each is one step to undo, and takes its turn and reports
 * a failure as the editor's own commands do. Curves are counted from 0.
 */
public final class CurveCommands {
  private final Session session;
  private final Mouse mouse;

  CurveCommands(Session session, Mouse mouse) {
    this.session = session;
    this.mouse = mouse;
  }

  /**
   * Sets the kind of the active curve, or of the next one. A curve along features follows creases
   * on a designed part, and valleys on anything else.
   */
  public void setKind(CurveKind kind) {
    session.edit(
        document -> {
          EdgeKind edges =
              kind == CurveKind.ALONG_FEATURES
                  ? document.surface().usualFeature()
                  : EdgeKind.SMOOTH;
          return document.restyling(
              style ->
                  CurveKind.of(style).equals(Optional.of(kind))
                      ? style
                      : style.withScheme(kind.scheme()).withEveryEdge(edges));
        });
  }

  /** Makes the active curve, or the next one, follow valleys, ridges or creases. */
  public void follow(EdgeKind feature) {
    String scheme = CurveKind.ALONG_FEATURES.scheme();
    session.edit(
        document -> document.restyling(style -> style.withScheme(scheme).withEveryEdge(feature)));
  }

  /** Names a curve. An empty name takes its name away. */
  public void rename(int curve, String name) {
    session.edit(document -> document.restyling(curve, style -> style.withName(name.strip())));
  }

  /** Hides a curve, which is then not cut along either, or shows it. */
  public void setHidden(int curve, boolean hidden) {
    session.edit(document -> document.restyling(curve, style -> style.withHidden(hidden)));
  }

  /**
   * Makes the active curve stand for its {@linkplain CurveStyle#withOffsets offsets}, which follow
   * it as it moves. The distance 0 is the curve itself.
   */
  public void setOffsets(double... distances) {
    double[] copy = distances.clone();
    session.edit(document -> document.restyling(style -> style.withOffsets(copy)));
  }

  /** Makes the selected point sharp or smooth, as a double click on it does. */
  public void toggleCorner() {
    session.edit(Document::togglingCorner);
  }

  /** Makes the edge from the selected point to the next a plain geodesic, or curved again. */
  public void toggleStraight() {
    session.edit(Document::togglingStraight);
  }

  /** Adds the girth that {@link Tool#MEASURE} shows, as a loop. */
  public void addGirth() {
    session.command(() -> session.tape().addGirth());
  }

  /**
   * Sets the weight at the selected point. With none selected, all weights of the active curve
   * change in proportion, so that their geometric mean is this.
   */
  public void setWeight(double weight) {
    session.edit(document -> Weights.setting(document, weight));
  }

  /** Sets the weight as one move of a slider, which {@link Editor#release} ends. */
  public void adjustWeight(double weight) {
    mouse.slide(document -> Weights.setting(document, weight));
  }

  /**
   * Adds the curves of a file that a {@link Placer} reads. Dense ones are fitted with few points,
   * to a thousandth of their length.
   */
  public void importFrom(Path file) {
    read("Importing " + Project.nameOf(file), document -> Imports.curves(document, file));
  }

  /**
   * Replaces the curves and region choices by the borders between the labels of one of the mesh's
   * {@linkplain EditorState.Work#labelSources sources}. Each region keeps its label as the borders
   * move.
   */
  public void fromLabels(String source) {
    read("Tracing the labels", document -> Imports.labels(document, source));
  }

  /**
   * Does as {@link #fromLabels(String)} does, with a {@linkplain Labelling#read file} of labels. A
   * legend that was exported with them is read too.
   */
  public void fromLabels(Path file) {
    read("Tracing the labels", document -> Imports.labels(document, file));
  }

  /**
   * Reads a {@linkplain Legends legend}. A label whose number is there takes its name and colour,
   * and a region whose name is there takes its number and colour.
   */
  public void readLegend(Path file) {
    read("Reading " + Project.nameOf(file), document -> Imports.legend(document, file));
  }

  private interface Reading {
    Imports.Imported into(Document<?> document) throws IOException;
  }

  private void read(String title, Reading reading) {
    session.command(
        () -> {
          Document<?> document = session.open().document();
          session.commands.start(
              title,
              progress -> {
                Imports.Imported imported = reading.into(document);
                return () -> {
                  session.commit(imported.document());
                  session.tools.chooseFirst();
                  session.tell(imported.notice());
                };
              });
        });
  }
}
