package org.geoconic.cli.command;

import java.util.function.Supplier;
import org.geoconic.cli.output.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Prints the shell completion script. */
@Command(
    name = "completion",
    description = "Print the script that completes commands and options in bash and zsh.",
    footer = "  geoconic completion > geoconic.bash")
public final class CompletionCommand extends Subcommand {
  private final Supplier<CommandLine> parser;

  /** Takes the maker of a parser that knows every command. */
  public CompletionCommand(Supplier<CommandLine> parser) {
    this.parser = parser;
  }

  @Override
  public void run(Terminal terminal) {
    terminal.out().print(AutoComplete.bash("geoconic", parser.get()));
  }
}
