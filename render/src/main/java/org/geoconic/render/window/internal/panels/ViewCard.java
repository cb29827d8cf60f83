package org.geoconic.render.window.internal.panels;

import static org.geoconic.plugin.drawing.StandardView.BACK;
import static org.geoconic.plugin.drawing.StandardView.BOTTOM;
import static org.geoconic.plugin.drawing.StandardView.FRONT;
import static org.geoconic.plugin.drawing.StandardView.LEFT;
import static org.geoconic.plugin.drawing.StandardView.RIGHT;
import static org.geoconic.plugin.drawing.StandardView.TOP;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geoconic.mesh.Channel;
import org.geoconic.plugin.drawing.StandardView;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.EditorState;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.plugin.editor.Layer;
import org.geoconic.render.window.internal.actions.Actions;
import org.geoconic.render.window.internal.actions.Shortcut;
import org.geoconic.render.window.internal.actions.Verdict;
import org.geoconic.render.window.internal.camera.Views;
import org.geoconic.render.window.internal.dialogs.Menu;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;

/** Where the camera looks from, and what is shown. */
record ViewCard(Controls controls, Widgets widgets, EditorState state, Work work) {
  void layOut() {
    if (controls.actions().views.canTurn()) {
      camera();
    }
    layers();
    colors();
  }

  private void camera() {
    Views views = controls.actions().views;
    widgets.columns(3);
    // Each side stands above its opposite.
    for (StandardView side : List.of(FRONT, LEFT, TOP, BACK, RIGHT, BOTTOM)) {
      String name = side.name().toLowerCase(Locale.ROOT);
      String tip = "Look from the " + name + " (" + Actions.keyOf(side) + ")";
      if (widgets.button(Verdict.capitalized(name), Look.PLAIN, tip)) {
        views.show(side);
      }
    }
    controls.toggle(
        "Orthographic",
        views.isOrthographic(),
        "No perspective: parallel lines stay parallel (" + Shortcut.ORTHOGRAPHIC.keys() + ")",
        on -> views.toggleOrthographic());
    controls.toggle(
        "Z is up", views.isZUp(), Shortcut.UP_AXIS.tip(), on -> views.turnOtherAxisUp());
    widgets.rule();
  }

  private void layers() {
    for (Layer layer : EnumSet.complementOf(EnumSet.of(Layer.GRAPH_PAPER))) {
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
    if (widgets.chooser(current, "Colour the mesh by data from its file")) {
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

  private Editor editor() {
    return controls.actions().editor;
  }
}
