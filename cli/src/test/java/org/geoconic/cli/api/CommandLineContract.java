package org.geoconic.cli.api;

import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.geoconic.plugin.scheme.Schemes;
import org.geoconic.samples.SampleMeshes;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;

/** What scripts rely on, a line for each fact. A release's lines must all be in every later one. */
public final class CommandLineContract {
  private CommandLineContract() {}

  /** Lists the flags and arguments, the schemes with their parameters, and the samples. */
  public static SortedSet<String> of(CommandLine parser) {
    SortedSet<String> lines = flags(parser);
    lines.add("default scheme " + Schemes.DEFAULT);
    for (var scheme : Schemes.all()) {
      lines.add("scheme " + scheme.name());
      for (var parameter : scheme.parameters()) {
        String name = "scheme " + scheme.name() + " " + parameter.name();
        lines.add(
            "%s type=%s default=%s".formatted(name, parameter.type(), parameter.defaultValue()));
        parameter.choices().forEach(choice -> lines.add(name + " choice=" + choice));
      }
    }
    SampleMeshes.names().forEach(name -> lines.add("sample:" + name));
    return lines;
  }

  /** Lists each flag and argument of a command and of those below it. */
  static SortedSet<String> flags(CommandLine parser) {
    SortedSet<String> lines = new TreeSet<>();
    var command = parser.getCommandSpec();
    for (var option : command.options()) {
      for (String name : option.names()) {
        lines.add(command.name() + " " + name + describe(option));
      }
    }
    for (var argument : command.positionalParameters()) {
      lines.add(command.name() + " argument " + argument.index() + describe(argument));
    }
    parser.getSubcommands().values().forEach(below -> lines.addAll(flags(below)));
    return lines;
  }

  private static String describe(ArgSpec argument) {
    return " arity=%s type=%s default=%s%s%s"
        .formatted(
            argument.parameterConsumer() == null ? argument.arity() : "words",
            type(argument),
            argument.defaultValue() == null
                ? text(argument.initialValue())
                : argument.defaultValue(),
            argument.splitRegex().isEmpty() ? "" : " split=" + argument.splitRegex(),
            argument.required() ? " required" : "");
  }

  /** An array's own text is its address, which differs from run to run. */
  private static String text(Object value) {
    String listed = Arrays.deepToString(new Object[] {value});
    return listed.substring(1, listed.length() - 1);
  }

  private static String type(ArgSpec argument) {
    String element =
        Arrays.stream(argument.auxiliaryTypes())
            .map(Class::getSimpleName)
            .collect(Collectors.joining(","));
    return argument.isMultiValue() ? element + "..." : element;
  }
}
