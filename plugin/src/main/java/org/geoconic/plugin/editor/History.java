package org.geoconic.plugin.editor;

import java.util.ArrayList;
import java.util.List;

/** A line of states, one of which is the present. */
final class History<T> {
  private final List<T> states = new ArrayList<>();
  private int present;

  History(T first) {
    states.add(first);
  }

  T present() {
    return states.get(present);
  }

  /** Adds a step to undo, and forgets what could be redone. */
  void add(T state) {
    states.subList(present + 1, states.size()).clear();
    states.add(state);
    present++;
  }

  /** Changes the present without adding a step. */
  void amend(T state) {
    states.set(present, state);
  }

  boolean canUndo() {
    return present > 0;
  }

  boolean canRedo() {
    return present < states.size() - 1;
  }

  void undo() {
    present -= canUndo() ? 1 : 0;
  }

  void redo() {
    present += canRedo() ? 1 : 0;
  }
}
