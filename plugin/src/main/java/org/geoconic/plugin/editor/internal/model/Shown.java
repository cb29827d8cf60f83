package org.geoconic.plugin.editor.internal.model;

import java.util.Optional;
import java.util.Set;
import org.geoconic.mesh.Channel;
import org.geoconic.plugin.editor.Layer;

/**
 * What the user sees of a document, which decides what is computed for it.
 *
 * @param channel one of the surface's own, to colour it by
 * @param regions whether the tool shows the regions
 * @param dragging whether a handle or a slider is being dragged
 * @param rerouting whether a point is being dragged, so that curves keep to their routes
 */
public record Shown(
    Set<Layer> layers,
    Optional<Channel> channel,
    boolean regions,
    boolean dragging,
    boolean rerouting) {
  static final Shown BARE = new Shown(Set.of(), Optional.empty(), false, false, false);

  boolean has(Layer layer) {
    return layers.contains(layer);
  }
}
