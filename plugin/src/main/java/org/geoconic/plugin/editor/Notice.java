package org.geoconic.plugin.editor;

/**
 * A line for the user about something that has just happened.
 *
 * @param severity how it went
 * @param text what to show
 */
public record Notice(Severity severity, String text) {
  /** How something went. */
  public enum Severity {
    /** It was done. */
    INFO,
    /** It was done, but the user should check the result. */
    WARNING,
    /** It was not done, and nothing has changed. */
    ERROR
  }
}
