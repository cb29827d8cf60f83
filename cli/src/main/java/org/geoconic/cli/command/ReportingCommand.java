package org.geoconic.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.geoconic.cli.option.CurveOptions;
import org.geoconic.cli.output.JsonObject;
import org.geoconic.cli.output.Outputs;
import org.geoconic.cli.output.Terminal;
import picocli.CommandLine.Option;

/** A command that writes its files all or none, and then reports to people or in JSON. */
abstract class ReportingCommand extends Subcommand {
  /** What a command found, in both forms. Only the one that is printed is made. */
  record Report(Supplier<JsonObject> json, Supplier<List<List<String>>> table, List<String> notes) {
    Report(Supplier<JsonObject> json, Supplier<List<List<String>>> table) {
      this(json, table, List.of());
    }

    /** Adds what the finders had to choose from. */
    Report withFound(CurveOptions input) {
      return new Report(() -> json.get().withAll(input.foundJson()), table, input.foundLines());
    }
  }

  static final String JSON_HELP = "Print one JSON object, and nothing else, on standard output.";

  @Option(names = "--json", order = Integer.MAX_VALUE - 1, description = JSON_HELP)
  boolean json;

  /** Does the job, and leaves its files for the caller to commit. */
  abstract Report work(Terminal terminal, Outputs outputs) throws IOException;

  @Override
  public void run(Terminal terminal) throws IOException {
    try (var outputs = new Outputs(terminal::warn)) {
      Report report = work(terminal, outputs);
      if (json) {
        JsonObject result = report.json().get().with("files", outputs.files());
        outputs.commit();
        result.print(terminal.out());
      } else {
        List<List<String>> table = report.table().get();
        outputs.commit();
        terminal.table(table);
        report.notes().forEach(terminal::say);
        outputs.files().forEach(file -> terminal.say("wrote " + file));
      }
    }
  }
}
