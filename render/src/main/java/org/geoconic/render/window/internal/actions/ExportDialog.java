package org.geoconic.render.window.internal.actions;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.plugin.editor.Export;
import org.geoconic.render.window.internal.dialogs.Dialog;
import org.geoconic.render.window.internal.dialogs.Menu;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;

/** Lists what can be exported, each with its format, under the verdict on the cut. */
record ExportDialog(Actions actions) implements Dialog {
  private static final List<Export> OF_A_CUT =
      List.of(
          Export.TRIMMED_MESH,
          Export.PARTS,
          Export.REGIONS,
          Export.LABELS,
          Export.LABELS_WITH_LEGEND,
          Export.VERTEX_LABELS);

  private static final Map<String, String> USES =
      Map.ofEntries(
          Map.entry("stl", "for printing; triangles only"),
          Map.entry("3mf", "for printing, with names and units"),
          Map.entry("obj", "for modelling programs"),
          Map.entry("ply", "for scanning and research programs"),
          Map.entry("off", "for geometry libraries"),
          Map.entry("glb", "glTF in one file, for the web"),
          Map.entry("gltf", "glTF as text, for the web"),
          Map.entry("vtk", "for ParaView and 3D Slicer"),
          Map.entry("vtp", "for ParaView and 3D Slicer"),
          Map.entry("vtu", "for ParaView and simulation programs"),
          Map.entry("coff", "OFF with colours"),
          Map.entry("zip", "an archive, with the textures"),
          Map.entry("json", "for scripts"),
          Map.entry("mrk.json", "markups for 3D Slicer"),
          Map.entry("dxf", "for CAD programs"),
          Map.entry("csv", "for spreadsheets"));

  private static final float FORMAT_WIDTH = 76;

  /** One line: what it writes, in which format unless another is picked. */
  private record Offer(
      String label, String detail, String format, Runnable write, List<Menu.Item> formats) {}

  @Override
  public float width() {
    return 580;
  }

  @Override
  public void layOut(Widgets widgets) {
    actions.dialogs.header(widgets, "Export", "Cancel");
    actions.editor.state().work().ifPresent(work -> Verdict.layOut(widgets, actions.dialogs, work));
    widgets.rule();
    List<Offer> offers = offers();
    for (int i = 0; i < offers.size(); i++) {
      Offer offer = offers.get(i);
      widgets.cells(12, Widgets.REST, FORMAT_WIDTH);
      widgets.label(String.valueOf(i + 1), Theme.FAINT, Brush.CENTRE);
      if (widgets.option(offer.label(), offer.detail(), false)) {
        actions.dialogs.answer(offer.write());
      }
      if (offer.formats().size() < 2) {
        widgets.brush.text(
            widgets.cell().narrowed(9, 0),
            name(offer.format()),
            widgets.brush.regular,
            Theme.MUTED,
            Brush.LEFT);
      } else if (widgets.chooser(name(offer.format()), "")) {
        String title = offer.label() + ": pick a format";
        actions.dialogs.show(new Menu(actions.dialogs, title, 480, offer.formats()));
      }
    }
  }

  @Override
  public void press(Input.Key key) {
    List<Offer> offers = offers();
    int index = key.isEnter() ? 0 : key.key() - GLFW_KEY_1;
    if (index >= 0 && index < offers.size()) {
      actions.dialogs.answer(offers.get(index).write());
    }
  }

  private List<Offer> offers() {
    List<Offer> offers = new ArrayList<>();
    actions
        .editor
        .state()
        .work()
        .ifPresent(work -> possible(work).forEach(what -> offers.add(offer(work, what))));
    Runnable screenshot = actions.files::chooseScreenshot;
    offers.add(new Offer("Screenshot", "the view, without panels", "png", screenshot, List.of()));
    return offers;
  }

  private static List<Export> possible(Work work) {
    boolean drawn = Verdict.isDrawn(work);
    List<Export> exports = new ArrayList<>();
    if (work.faceCount() > 0) {
      if (Verdict.hasResult(work)) {
        exports.addAll(drawn ? OF_A_CUT : List.of(Export.TRIMMED_MESH));
      }
      exports.add(Export.MESH);
    }
    if (drawn) {
      exports.add(Export.CURVES);
    }
    return exports;
  }

  private Offer offer(Work work, Export what) {
    String usual = work.suggestedExtension(what);
    List<Menu.Item> formats = new ArrayList<>();
    for (String format : what.extensions()) {
      Runnable write = () -> actions.files.export(what, format);
      String use = USES.getOrDefault(format, "");
      formats.add(new Menu.Item("", name(format), use, format.equals(usual), write));
    }
    return new Offer(
        what.label(), what.description(), usual, () -> actions.files.export(what, usual), formats);
  }

  private static String name(String extension) {
    return extension.toUpperCase(Locale.ROOT);
  }
}
