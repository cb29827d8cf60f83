package org.geoconic.plugin.editor.internal.jobs;

import java.io.IOException;

/** One step under the editor's lock, or one chore, that may fail. */
public interface Command {
  void run() throws IOException;
}
