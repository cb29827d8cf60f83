package org.geoconic.mesh.io;

import java.util.List;

/**
 * {@linkplain org.geoconic.mesh.FormatData Format data} that a user would miss, and which is
 * therefore named in the warning when a mesh is written in another format.
 */
public interface FormatDetails {
  /** Names each thing that only this value holds, such as "the copyright". There may be none. */
  List<String> details();
}
