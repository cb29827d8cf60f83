package org.geoconic.plugin.find.internal.part;

import java.util.BitSet;

/**
 * The cells that a part must hold, and those that it must not. Neither set is ever changed.
 *
 * @param click the first of those inside
 */
public record Pins(int click, BitSet inside, BitSet outside) {
  public static Pins at(int click) {
    var inside = new BitSet();
    inside.set(click);
    return new Pins(click, inside, new BitSet());
  }

  public BitSet all() {
    var all = (BitSet) inside.clone();
    all.or(outside);
    return all;
  }

  public boolean allow(BitSet part) {
    return !part.intersects(outside) && inside.stream().allMatch(part::get);
  }
}
