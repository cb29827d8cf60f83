package org.geoconic.render.window.internal.panels;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.EdgeKind;
import org.geoconic.plugin.editor.CurveKind;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.EditorState.CurveState;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.render.window.internal.actions.Actions;
import org.geoconic.render.window.internal.actions.Shortcut;
import org.geoconic.render.window.internal.actions.Verdict;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;
import org.geoconic.render.window.internal.panels.PanelMemory.Fold;

/** The list of curves, and below it the active one's kind and settings. */
record CurvePanel(Controls controls, Widgets widgets, Editor editor, Work work) {
  private static final List<EdgeKind> FEATURES =
      List.of(EdgeKind.VALLEY, EdgeKind.RIDGE, EdgeKind.CREASE);

  void layOut() {
    Optional<CurveState> active = Actions.active(work);
    // An open group takes the room of the everyday controls.
    boolean plain =
        !controls.memory().isOpen(Fold.SNAPPING) && !controls.memory().isOpen(Fold.ADVANCED);
    if (work.curves().isEmpty()) {
      controls.caption("Kind of curve");
    } else {
      new CurveList(widgets, editor, work).layOut(controls.memory().curves);
      if (plain) {
        newAndDelete(Look.PLAIN.onlyIf(active.isPresent()));
      }
      widgets.rule();
    }
    kind();
    active.filter(curve -> plain).ifPresent(this::settings);
    widgets.rowOfHeight(22, 1, 1);
    controls.fold(Fold.SNAPPING, "Snapping", "What points jump onto");
    controls.fold(Fold.ADVANCED, "Advanced", "Other schemes, their parameters and levels");
    if (controls.memory().isOpen(Fold.SNAPPING)) {
      new SnapPanel(controls, editor, work).layOut();
    } else if (controls.memory().isOpen(Fold.ADVANCED)) {
      new AdvancedPanel(controls, widgets, editor, work).layOut();
    }
    active.ifPresent(
        curve -> Verdict.warnings(widgets, controls.actions().dialogs, curve.warnings()));
  }

  private void newAndDelete(Look look) {
    widgets.columns(2);
    controls.button("New curve", look, Shortcut.NEW_CURVE);
    if (widgets.button("Delete curve", look, "Delete the whole curve")) {
      editor.deleteCurve();
    }
  }

  private void kind() {
    CurveKind current = CurveKind.of(work.style()).orElse(null);
    controls.choices(
        List.of(CurveKind.values()).stream()
            .filter(kind -> kind != CurveKind.ALONG_FEATURES || work.faceCount() > 0)
            .toList(),
        CurveKind::label,
        CurveKind::description,
        kind -> kind == current,
        editor.curves()::setKind);
    if (current == CurveKind.ALONG_FEATURES) {
      controls.choices(
          FEATURES,
          feature -> Verdict.capitalized(feature.word()) + "s",
          CurvePanel::describe,
          feature -> feature == work.style().usualEdgeKind(),
          editor.curves()::follow);
    } else if (current == null && !controls.memory().isOpen(Fold.ADVANCED)) {
      controls.caption("Scheme: " + work.style().scheme().name());
    }
  }

  private static String describe(EdgeKind feature) {
    return switch (feature) {
      case VALLEY -> "Follow grooves, such as the one between a tooth and the gum";
      case RIDGE -> "Follow crests";
      default -> "Follow sharp edges, whichever way they fold";
    };
  }

  private void settings(CurveState curve) {
    CurveStyle style = curve.style();
    controls.toggle(
        "Closed",
        style.isClosed(),
        style.isClosed() || curve.pointCount() >= 3,
        Shortcut.LOOP.tip(),
        editor::setClosed);
    OptionalInt point = work.selectedPoint();
    controls.toggle(
        "Sharp corner",
        point.isPresent() && style.corners().contains(point.getAsInt()),
        point.isPresent(),
        "Make the selected point sharp or smooth, as a double click on it does",
        sharp -> editor.curves().toggleCorner());
    boolean hasNext =
        point.isPresent() && (style.isClosed() || point.getAsInt() + 1 < curve.pointCount());
    controls.toggle(
        "Straight to the next",
        hasNext && style.edgeKind(point.getAsInt()) == EdgeKind.STRAIGHT,
        hasNext,
        "Join the selected point to the next one by the shortest path",
        straight -> editor.curves().toggleStraight());
    work.weight().ifPresent(this::weight);
    controls.field(
        "Offset",
        Quantities.text(style.offsets()),
        "Move the curve sideways by a distance. Several, such as 0, 2, make a band.",
        Quantities.reporting(
            editor, text -> editor.curves().setOffsets(Quantities.numbers(text, work.unit()))));
  }

  private void weight(double weight) {
    controls.slider(
        "Weight",
        ParameterRow.unboundedFraction(weight),
        Rounding.text(weight, 4),
        "How hard the selected point pulls the curve. With none selected, all of them.",
        fraction -> {
          double wanted = ParameterRow.unboundedValue(fraction);
          if (!Rounding.text(wanted, 4).equals(Rounding.text(weight, 4))) {
            editor.curves().adjustWeight(wanted);
          }
        },
        Quantities.reporting(
            editor, text -> editor.curves().setWeight(Quantities.number(text, ""))));
  }
}
