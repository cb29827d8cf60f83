package org.geoconic.render.window.internal.panels;

import java.util.EnumSet;
import java.util.Set;
import org.geoconic.render.window.internal.gui.ScrollingList;

/** What the panels remember between layouts. None of it is part of the user's work. */
public final class PanelMemory {
  /** The groups of controls that are put away at first. */
  enum Fold {
    SNAPPING,
    ADVANCED,
    MORE_SWITCHES,
    VIEW
  }

  private static final Set<Fold> UNDER_CURVES = Set.of(Fold.SNAPPING, Fold.ADVANCED);

  final ScrollingList curves = new ScrollingList();
  final ScrollingList regions = new ScrollingList();
  final ScrollingList legend = new ScrollingList();

  /** The serial number of the part whose name was last asked for; 0 for none. */
  int namedPart;

  private final Set<Fold> open = EnumSet.noneOf(Fold.class);

  boolean isOpen(Fold fold) {
    return open.contains(fold);
  }

  /** The groups under the curves shut each other, as a small window has room for one. */
  void flip(Fold fold) {
    if (!open.remove(fold)) {
      if (UNDER_CURVES.contains(fold)) {
        open.removeAll(UNDER_CURVES);
      }
      open.add(fold);
    }
  }
}
