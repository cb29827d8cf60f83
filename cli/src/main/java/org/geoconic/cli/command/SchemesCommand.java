package org.geoconic.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.geoconic.cli.output.JsonObject;
import org.geoconic.cli.output.Terminal;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Schemes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the schemes, from their own descriptions. */
@Command(
    name = "schemes",
    description = "List the curve schemes with their parameters.",
    footer = "  geoconic schemes six-point")
public final class SchemesCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "Explain this scheme in full.")
  @Nullable String name;

  @Option(names = "--json", description = ReportingCommand.JSON_HELP)
  boolean json;

  @Override
  public void run(Terminal terminal) throws IOException {
    List<Scheme> schemes = name == null ? Schemes.all() : List.of(Schemes.named(name));
    if (json) {
      new JsonObject()
          .with("default", Schemes.DEFAULT)
          .with("schemes", schemes.stream().map(SchemesCommand::json).toList())
          .print(terminal.out());
    } else if (name == null) {
      list(schemes, terminal);
    } else {
      explain(schemes.get(0), terminal);
    }
  }

  private static void list(List<Scheme> schemes, Terminal terminal) {
    for (Family family : schemes.stream().map(Scheme::family).distinct().toList()) {
      terminal.say(family.title());
      for (Scheme scheme : schemes.stream().filter(s -> s.family() == family).toList()) {
        terminal.say("  %-23s %s (%s)".formatted(scheme.name(), scheme.summary(), traits(scheme)));
        List<String> defaults =
            scheme.parameters().stream().map(p -> p.name() + "=" + p.defaultValue()).toList();
        if (!defaults.isEmpty()) {
          terminal.say(" ".repeat(28) + String.join("  ", defaults));
        }
      }
      terminal.say("");
    }
    terminal.say("Start with " + Schemes.DEFAULT + ", the default.");
    terminal.say("To pass through your points, use --scheme fair.");
    terminal.say("'geoconic schemes NAME' explains a scheme's parameters.");
  }

  private static void explain(Scheme scheme, Terminal terminal) {
    terminal.say("%s: %s (%s)".formatted(scheme.name(), scheme.summary(), traits(scheme)));
    for (Parameter parameter : scheme.parameters()) {
      terminal.say("");
      terminal.say("  --param " + parameter.name() + "=" + parameter.defaultValue());
      terminal.say("      " + parameter.description());
      terminal.say("      Allowed: " + parameter.allowed());
    }
  }

  private static String traits(Scheme scheme) {
    return scheme.smoothness() + (scheme.isInterpolating() ? ", through the points" : "");
  }

  private static JsonObject json(Scheme scheme) {
    return new JsonObject()
        .with("name", scheme.name())
        .with("family", scheme.family().title())
        .with("summary", scheme.summary())
        .with("smoothness", scheme.smoothness())
        .with("interpolating", scheme.isInterpolating())
        .with("params", scheme.parameters().stream().map(SchemesCommand::json).toList());
  }

  private static JsonObject json(Parameter parameter) {
    return new JsonObject()
        .with("name", parameter.name())
        .with("type", parameter.type().name().toLowerCase(Locale.ROOT))
        .with("default", parameter.defaultValue())
        .with("allowed", parameter.allowed())
        .with("choices", parameter.choices())
        .with("description", parameter.description());
  }
}
