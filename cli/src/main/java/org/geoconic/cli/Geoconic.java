package org.geoconic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.geoconic.cli.command.CompletionCommand;
import org.geoconic.cli.command.CurveCommand;
import org.geoconic.cli.command.DemoCommand;
import org.geoconic.cli.command.DistanceCommand;
import org.geoconic.cli.command.InfoCommand;
import org.geoconic.cli.command.PathCommand;
import org.geoconic.cli.command.RenderCommand;
import org.geoconic.cli.command.SchemesCommand;
import org.geoconic.cli.command.SegmentCommand;
import org.geoconic.cli.command.Subcommand;
import org.geoconic.cli.command.TrimCommand;
import org.geoconic.cli.command.ViewCommand;
import org.geoconic.cli.output.Failure;
import org.geoconic.cli.output.ProgressLine;
import org.geoconic.cli.output.Terminal;
import org.geoconic.plugin.scheme.Schemes;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The entry point of the {@code geoconic} command. */
@Command(
    name = "geoconic",
    description = "Draws smooth curves on triangle meshes, and cuts meshes along them.",
    versionProvider = Geoconic.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    footer = {
      "",
      "Exit status: 0 done, 1 no answer exists, 2 bad input or usage.",
      "'geoconic COMMAND --help' explains a command.",
      "",
      "Example:",
      "  geoconic demo -o demo"
    })
public final class Geoconic {
  private static final Map<String, Supplier<Subcommand>> SUBCOMMANDS = subcommands();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Geoconic() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    // No option has one of these types, and loading them would slow every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    var terminal =
        new Terminal(
            writer(FileDescriptor.out), writer(FileDescriptor.err), ProgressLine.isWatched());
    System.exit(run(terminal, args));
  }

  /** Runs the command and returns its exit status. */
  static int run(Terminal terminal, String... args) {
    try {
      // Reading a subcommand's options takes time, so the others are left out where possible.
      Supplier<Subcommand> named = args.length == 0 ? null : SUBCOMMANDS.get(args[0]);
      CommandLine parser = named == null ? parser() : parser(List.of(named));
      execute(parser.setOut(terminal.out()).parseArgs(args), terminal);
      Schemes.warnings().forEach(terminal::warn);
      terminal.finish();
      return 0;
    } catch (IOException | RuntimeException | VirtualMachineError thrown) {
      Failure failure = Failure.of(thrown);
      terminal.note(failure.message());
      return failure.status();
    }
  }

  /** Returns a parser that knows every subcommand. */
  static CommandLine parser() {
    return parser(SUBCOMMANDS.values());
  }

  private static CommandLine parser(Collection<Supplier<Subcommand>> subcommands) {
    var parser = new CommandLine(new Geoconic());
    subcommands.forEach(subcommand -> parser.addSubcommand(subcommand.get()));
    // Here @FILE holds points, not arguments.
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(96)
        .setUsageHelpLongOptionsMaxWidth(26);
  }

  private static void execute(ParseResult parsed, Terminal terminal) throws IOException {
    if (CommandLine.printHelpIfRequested(parsed)) {
      return;
    }
    if (parsed.hasSubcommand()) {
      ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(terminal);
    } else {
      parsed.commandSpec().commandLine().usage(terminal.out());
    }
  }

  private static Map<String, Supplier<Subcommand>> subcommands() {
    Map<String, Supplier<Subcommand>> all = new LinkedHashMap<>();
    all.put("demo", DemoCommand::new);
    all.put("view", ViewCommand::new);
    all.put("info", InfoCommand::new);
    all.put("path", PathCommand::new);
    all.put("distance", DistanceCommand::new);
    all.put("curve", CurveCommand::new);
    all.put("trim", TrimCommand::new);
    all.put("segment", SegmentCommand::new);
    all.put("render", RenderCommand::new);
    all.put("schemes", SchemesCommand::new);
    all.put("completion", () -> new CompletionCommand(Geoconic::parser));
    return all;
  }

  /** Unlike {@code System.out}, this one shows a failed write in {@code checkError}. */
  private static PrintWriter writer(FileDescriptor stream) {
    Charset charset = Charset.forName(System.getProperty("native.encoding"));
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), charset));
  }

  /** Reads the version that the build wrote. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream in =
          Objects.requireNonNull(Geoconic.class.getResourceAsStream("version.txt"))) {
        return new String[] {"geoconic " + new String(in.readAllBytes(), UTF_8).strip()};
      }
    }
  }
}
