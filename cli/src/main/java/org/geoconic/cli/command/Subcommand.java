package org.geoconic.cli.command;

import java.io.IOException;
import org.geoconic.cli.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One of the jobs of {@code geoconic}. Picocli fills in its fields before it runs. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    parameterListHeading = "%n",
    footerHeading = "%nExample:%n")
public abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  /** Does the job. What it throws becomes a {@link org.geoconic.cli.output.Failure}. */
  public abstract void run(Terminal terminal) throws IOException;
}
