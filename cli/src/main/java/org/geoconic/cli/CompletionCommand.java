package org.geoconic.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the shell completion script. */
@Command(
    name = "completion",
    description = "Print the script that completes commands and options in bash and zsh.",
    footer = "  geoconic completion > geoconic.bash")
final class CompletionCommand extends Subcommand {
  @Override
  void run(Terminal terminal) {
    terminal.out().print(AutoComplete.bash("geoconic", Geoconic.parser()));
  }
}
