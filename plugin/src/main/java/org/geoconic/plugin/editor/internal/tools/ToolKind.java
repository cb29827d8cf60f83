package org.geoconic.plugin.editor.internal.tools;

/**
 * What a tool says of itself for a tool bar, and how one is made.
 *
 * @param key an upper-case letter that no other shortcut has
 */
public record ToolKind(
    String label, char key, String description, boolean needsMesh, ToolKind.Maker maker) {
  /** A tool's constructor. */
  public interface Maker {
    <P> EditorTool<P> make(ToolContext<P> context);
  }
}
