package org.geoconic.mesh.io.internal.points;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.Omissions;

/** What the reader of one file has to tell: what it passed over, and what it had to decide. */
public final class Remarks {
  private static final int MOST_DOUBTS = 5;

  private final Omissions skipped = new Omissions();
  private final Set<String> doubts = new LinkedHashSet<>();

  /** Names a thing that is left out, as in "the unplaced point 'B'". */
  public void skip(String what) {
    skipped.add(what);
  }

  /** Names a property or an array that is left out. */
  public void skipData(String name) {
    skip("the data " + FileErrors.quote(name));
  }

  /** Names a point that its file lists, but that nobody has placed. */
  public void skipUnplaced(String place, String label) {
    skip("the unplaced point at " + new PointWord("", place, label).describe());
  }

  /** Tells of a reading that may not be the one meant. */
  public void doubt(String sentence) {
    if (doubts.size() < MOST_DOUBTS) {
      doubts.add(sentence);
    }
  }

  public List<String> warnings() {
    var warnings = new ArrayList<>(doubts);
    skipped.list().ifPresent(list -> warnings.add("skipped " + list));
    return warnings;
  }
}
