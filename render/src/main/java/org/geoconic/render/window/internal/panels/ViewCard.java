package org.geoconic.render.window.internal.panels;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geoconic.mesh.Channel;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.EditorState;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.plugin.editor.Layer;
import org.geoconic.plugin.editor.Snap;
import org.geoconic.render.window.internal.actions.Actions;
import org.geoconic.render.window.internal.actions.Shortcut;
import org.geoconic.render.window.internal.dialogs.Menu;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;
import org.geoconic.render.window.internal.panels.PanelMemory.Fold;

/** The legend, the view's settings while they are asked for, and the buttons that stay. */
record ViewCard(Controls controls, Widgets widgets, EditorState state, Work work) {
  void layOut() {
    Coloring coloring = editor().drawing().coloring();
    boolean open = controls.memory().isOpen(Fold.VIEW);
    if (!coloring.title().isEmpty()) {
      new LegendCard(widgets, coloring).layOut(controls.memory().legend);
      widgets.rule();
    }
    if (open) {
      layers();
      colors();
      snaps();
      widgets.rule();
      widgets.columns(1);
      controls.button(controls.actions().isZUp() ? "Z up" : "Y up", Look.PLAIN, Shortcut.UP_AXIS);
    }
    widgets.columns(3);
    controls.button("Fit", Look.PLAIN, Shortcut.FRAME);
    if (widgets.button("View", Look.chosenIf(open), "What is shown, and what points snap to")) {
      controls.memory().flip(Fold.VIEW);
    }
    controls.button("Keys", Look.PLAIN, Shortcut.HELP);
  }

  private void layers() {
    for (Layer layer : Layer.values()) {
      Shortcut shortcut = Shortcut.toggling(layer);
      if (work.faceCount() > 0 || layer == Layer.CONTROL_POLYGON || layer == Layer.CURVATURE_COMB) {
        controls.toggle(
            shortcut.description,
            state.layers().contains(layer),
            shortcut.tip(),
            shown -> editor().setLayer(layer, shown));
      }
    }
  }

  private void colors() {
    if (work.channels().isEmpty()) {
      return;
    }
    widgets.cells(64, Widgets.REST);
    widgets.label("Colour by", Theme.INK, Brush.LEFT);
    String current = work.coloredBy().map(Channel::name).orElse("nothing");
    if (widgets.button(current + "…", Look.PLAIN, "Colour the mesh by data from its file")) {
      List<Menu.Item> items = new ArrayList<>();
      items.add(colorBy("Nothing", "", Optional.empty()));
      for (Channel channel : work.channels()) {
        String detail = "on each " + channel.domain().name().toLowerCase(Locale.ROOT);
        items.add(colorBy(channel.name(), detail, Optional.of(channel)));
      }
      Actions actions = controls.actions();
      actions.dialogs.show(new Menu(actions.dialogs, "Colour by", 400, items));
    }
  }

  private Menu.Item colorBy(String label, String detail, Optional<Channel> channel) {
    boolean chosen = channel.equals(work.coloredBy());
    return new Menu.Item("", label, detail, chosen, () -> editor().colorBy(channel));
  }

  private void snaps() {
    controls.caption("Snap points to");
    widgets.columns(2);
    for (Snap snap : Snap.values()) {
      boolean on = state.snaps().contains(snap);
      Look look = Look.chosenIf(on).onlyIf(work.faceCount() > 0 || snap == Snap.POINTS);
      String tip = "Draw a point to " + snap.label().toLowerCase(Locale.ROOT) + " when it is near";
      if (widgets.button(snap.label(), look, tip)) {
        editor().setSnap(snap, !on);
      }
    }
  }

  private Editor editor() {
    return controls.actions().editor;
  }
}
