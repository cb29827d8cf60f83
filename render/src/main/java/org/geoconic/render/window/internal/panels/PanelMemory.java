package org.geoconic.render.window.internal.panels;

import java.util.EnumSet;
import java.util.Set;
import org.geoconic.render.window.internal.gui.ScrollingList;

/** What the panels remember between layouts. None of it is part of the user's work. */
public final class PanelMemory {
  /** The groups of controls that are put away at first. */
  enum Fold {
    ADVANCED,
    MORE_SWITCHES,
    VIEW
  }

  final ScrollingList curves = new ScrollingList();
  final ScrollingList regions = new ScrollingList();
  final ScrollingList legend = new ScrollingList();

  /** The serial number of the part whose name was last asked for; 0 for none. */
  int namedPart;

  private final Set<Fold> open = EnumSet.noneOf(Fold.class);

  boolean isOpen(Fold fold) {
    return open.contains(fold);
  }

  void flip(Fold fold) {
    if (!open.remove(fold)) {
      open.add(fold);
    }
  }
}
