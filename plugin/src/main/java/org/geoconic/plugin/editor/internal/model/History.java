package org.geoconic.plugin.editor.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A line of documents, one of which is the present. It never drops one that can be undone to. */
public final class History {
  private final List<Document<?>> states = new ArrayList<>();
  private int present;

  History(Document<?> first) {
    states.add(first);
  }

  public Document<?> present() {
    return states.get(present);
  }

  /** Adds a step to undo, and forgets what could be redone. */
  public void add(Document<?> state) {
    states.subList(present + 1, states.size()).clear();
    states.add(state);
    present++;
  }

  /** Changes the present without adding a step. */
  public void amend(Document<?> state) {
    states.set(present, state);
  }

  /** Returns the document so many steps after the present, or before it if negative. */
  public Optional<Document<?>> peek(int steps) {
    int index = present + steps;
    return index >= 0 && index < states.size() ? Optional.of(states.get(index)) : Optional.empty();
  }

  /** Makes a document that {@link #peek} gave the present. Its surface must be loaded. */
  public void move(int steps) {
    present += steps;
  }

  /**
   * Frees the other surfaces than the present one, but for those fewest cuts away from it that fit
   * in so many bytes. The surface that was opened stays too, as all others are made from it.
   */
  public void fitIn(long bytes) {
    WorkSurface<?> shown = present().surface();
    List<WorkSurface<?>> others =
        states.stream()
            .<WorkSurface<?>>map(Document::surface)
            .filter(surface -> surface.isLoaded() && !surface.equals(shown))
            .distinct()
            .sorted(
                Comparator.comparingInt(
                    surface -> Math.abs(surface.cuts().size() - shown.cuts().size())))
            .toList();
    long left = bytes;
    for (WorkSurface<?> surface : others) {
      surface.dropOverlays();
      if (surface.canReload()) {
        left -= surface.bytes();
        if (left < 0) {
          surface.unload();
        }
      }
    }
  }
}
