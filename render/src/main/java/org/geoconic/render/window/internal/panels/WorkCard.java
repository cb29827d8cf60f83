package org.geoconic.render.window.internal.panels;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.EditorState;
import org.geoconic.plugin.editor.EditorState.Measurement;
import org.geoconic.plugin.editor.EditorState.PartState;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.plugin.editor.Tool;
import org.geoconic.render.window.internal.actions.Shortcut;
import org.geoconic.render.window.internal.actions.Tools;
import org.geoconic.render.window.internal.files.FileActions;
import org.geoconic.render.window.internal.gui.Box;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Icon;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;

/** The files, the tools, and the panel of the tool in use. */
record WorkCard(Controls controls, Widgets widgets, Editor editor, EditorState state) {
  private static final int TOOLS_IN_A_ROW = 3;
  private static final float ICON_ROOM = 12;
  private static final Map<Tool, Icon> ICONS =
      Map.of(
          Tool.DRAW,
          Icon.POINTS,
          Tool.REGIONS,
          Icon.REGIONS,
          Tool.PART,
          Icon.PART,
          Tool.SLICE,
          Icon.SLICE,
          Tool.FREEHAND,
          Icon.FREEHAND,
          Tool.MEASURE,
          Icon.MEASURE);

  void layOut() {
    Work work = state.work().orElse(null);
    widgets.cells(Widgets.REST, 46, 46);
    String name = Panels.name(state).orElse("Geoconic");
    Box box = widgets.cell();
    Brush brush = widgets.brush;
    brush.text(
        box,
        name,
        brush.title.width(name) > box.width() ? brush.bold : brush.title,
        Theme.INK,
        Brush.LEFT);
    widgets.explain(name);
    controls.button("Undo", Look.PLAIN.onlyIf(state.canUndo()), Shortcut.UNDO);
    controls.button("Redo", Look.PLAIN.onlyIf(state.canRedo()), Shortcut.REDO);
    controls.caption(work == null ? "Curves and cuts on meshes" : about(work));
    widgets.columns(4);
    if (widgets.button(
        "Open", work == null ? Look.PRIMARY : Look.PLAIN, "Open a mesh, a scene or a sample")) {
      controls.actions().files.offerSurfaces();
    }
    Look look = Look.PLAIN.onlyIf(work != null);
    controls.button("Import", look, Shortcut.IMPORT);
    controls.button("Save", look, Shortcut.SAVE);
    controls.button("Export", look, Shortcut.EXPORT);
    if (work != null) {
      widgets.rule();
      toolBar(Tools.offered(state));
      labels(work);
      tool(work);
    }
  }

  private String about(Work work) {
    String size =
        work.faceCount() == 0
            ? "An exact surface"
            : String.format(Locale.ROOT, "%,d triangles", work.faceCount());
    String cuts = work.cutCount() == 0 ? "" : " · " + Rounding.count(work.cutCount(), "cut");
    return size + cuts + state.sceneFile().map(file -> " · " + file.getFileName()).orElse("");
  }

  private void toolBar(List<Tool> tools) {
    float[] shares = new float[Math.min(tools.size(), TOOLS_IN_A_ROW)];
    for (int i = 0; i < tools.size(); i++) {
      float width = widgets.widthOf(tools.get(i).label()) + ICON_ROOM;
      shares[i % shares.length] = Math.max(shares[i % shares.length], width);
    }
    widgets.rowOfHeight(28, shares);
    for (Tool tool : tools) {
      Look look = state.tool() == tool ? Look.PRIMARY : Look.FLAT;
      if (widgets.button(
          ICONS.getOrDefault(tool, Icon.RIGHT), tool.label(), look, Tools.tip(tool))) {
        editor.setTool(tool);
      }
    }
  }

  /** Offers a labelled mesh's borders until something is drawn, and then to save the labels. */
  private void labels(Work work) {
    if (editor.step().filter(placed -> !placed.step().labels().isEmpty()).isPresent()) {
      FileActions files = controls.actions().files;
      widgets.rule();
      widgets.row(1);
      if (widgets.button("Save the labels", Look.PLAIN, "Write them to " + files.labelsFile())) {
        files.saveLabels();
      }
      return;
    }
    List<String> channels = work.labelSources();
    if (channels.isEmpty() || !work.curves().isEmpty()) {
      return;
    }
    String channel =
        work.coloredBy().map(Channel::name).filter(channels::contains).orElse(channels.get(0));
    widgets.rule();
    widgets.row(1);
    String tip = "Turn the borders between the values of '" + channel + "' into curves";
    if (widgets.button("Edit the labels' borders", Look.PLAIN, tip)) {
      editor.curves().fromLabels(channel);
    }
  }

  private void tool(Work work) {
    PanelMemory memory = controls.memory();
    int serial = work.part().map(PartState::serial).orElse(0);
    boolean isNew = serial != memory.namedPart;
    memory.namedPart = serial;
    work.part().ifPresent(part -> new PartPanel(widgets, editor, work).layOut(part, isNew));
    if (work.showsRegions()) {
      new RegionPanel(widgets, editor, work).layOut(memory.regions);
    } else if (state.tool() == Tool.MEASURE) {
      widgets.rule();
      reading(work, "Girth", work.measurement().map(Measurement::girth));
      reading(work, "Along the surface", work.measurement().map(Measurement::distance));
      reading(work, "In a straight line", work.measurement().map(Measurement::straight));
      boolean girded =
          work.measurement().filter(reading -> reading.girth().isPresent()).isPresent();
      widgets.row(1);
      if (widgets.button(
          "Make the girth a curve",
          Look.PLAIN.onlyIf(girded),
          "Keep the loop, to edit it or cut along it")) {
        editor.curves().addGirth();
      }
    } else {
      widgets.rule();
      new CurvePanel(controls, widgets, editor, work).layOut();
    }
  }

  private void reading(Work work, String label, Optional<OptionalDouble> reading) {
    OptionalDouble length = reading.orElse(OptionalDouble.empty());
    String text = length.isPresent() ? Quantities.text(length.getAsDouble(), work.unit()) : "–";
    widgets.rowOfHeight(20, 1, 1);
    widgets.label(label, Theme.MUTED, Brush.LEFT);
    widgets.brush.text(widgets.cell(), text, widgets.brush.bold, Theme.INK, Brush.RIGHT);
  }
}
