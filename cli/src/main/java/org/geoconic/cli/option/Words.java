package org.geoconic.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.regex.Pattern;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Gives an option every word up to the next option, where {@code -1,0,2} is a word. Each use of the
 * option adds one list to its field, a {@code List<List<String>>}.
 */
public final class Words implements IParameterConsumer {
  private static final Pattern OPTION = Pattern.compile("-[-a-zA-Z].*");

  /** Joins the words of all uses. */
  public static List<String> all(List<List<String>> uses) {
    return uses.stream().flatMap(List::stream).toList();
  }

  @Override
  @SuppressWarnings("JdkObsolete") // picocli's interface hands over a Stack
  public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
    List<String> words = new ArrayList<>();
    while (!args.isEmpty() && !OPTION.matcher(args.peek()).matches()) {
      words.add(args.pop());
    }
    if (words.isEmpty()) {
      throw new ParameterException(
          command.commandLine(), ((OptionSpec) option).longestName() + " needs a value");
    }
    List<List<String>> uses = new ArrayList<>(option.<List<List<String>>>getValue());
    uses.add(words);
    option.setValue(uses);
  }
}
