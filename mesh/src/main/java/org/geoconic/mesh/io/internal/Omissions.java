package org.geoconic.mesh.io.internal;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** What one read or write passes over, gathered for a single warning. */
public final class Omissions {
  private static final int MOST_NAMED = 40;

  private final Set<String> named = new LinkedHashSet<>();
  private boolean overflowed;

  public void add(String what) {
    if (named.size() < MOST_NAMED) {
      named.add(what);
    } else {
      overflowed |= !named.contains(what);
    }
  }

  /** Returns each thing once, in the order of first mention, unless there is none. */
  public Optional<String> list() {
    return named.isEmpty()
        ? Optional.empty()
        : Optional.of(String.join(", ", named) + (overflowed ? ", and more" : ""));
  }
}
