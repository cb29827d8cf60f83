package org.geoconic.cli.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The guard itself: it must see each kind of break, and let additions pass. */
class ApiGuardTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0} to {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public void f() {} } | class A {} | METHOD_REMOVED
          class A { public void f(java.util.Date d) {} } \
            | class A { public void f(java.sql.Date d) {} } | METHOD_REMOVED
          interface A { java.util.List<String> f(); } \
            | interface A { java.util.List<Long> f(); } | GENERICS_CHANGED
          interface A {} | interface A { void f(); } | METHOD_ADDED_TO_INTERFACE
          interface A {} | sealed interface A { final class B implements A {} } | SEALED
          class A {} | final class A {} | CLASS_NOW_NOT_EXTENDABLE
          class A { public A(int x) {} } | class A { A(int x) {} } | CONSTRUCTOR_REMOVED
          enum A { X, Y } | enum A { Y, X } | ENUM_REORDERED
          record A(int x, int y) {} | record A(int y, int x) {} | RECORD_COMPONENTS_CHANGED
          """)
  void seesABreak(String released, String current, String kind) throws IOException {
    assertThat(breaks(released, current)).anyMatch(line -> line.contains(kind));
  }

  @ParameterizedTest(name = "{0} to {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface A { void f(); } | interface A { void f(); default void g() {} }
          sealed interface A {} final class B implements A {} \
            | sealed interface A { void f(); } final class B implements A { public void f() {} }
          enum A { X } | enum A { X, Y }
          class A { void f() {} } | class A { public void g() {} }
          """)
  void letsAnAdditionPass(String released, String current) throws IOException {
    assertThat(breaks(released, current)).isEmpty();
  }

  @Test
  void seesAFlagChangeItsArityTypeOrDefault() {
    Set<String> released = flag(same -> same);
    assertThat(flag(same -> same.description("Reworded."))).isEqualTo(released);
    assertThat(flag(changed -> changed.arity("0..1"))).isNotEqualTo(released);
    assertThat(flag(changed -> changed.type(double.class))).isNotEqualTo(released);
    assertThat(flag(changed -> changed.initialValue(2))).isNotEqualTo(released);
    assertThat(flag(changed -> changed.required(true))).isNotEqualTo(released);
  }

  private static Set<String> flag(UnaryOperator<OptionSpec.Builder> change) {
    var option = change.apply(OptionSpec.builder("--n").type(int.class).initialValue(1)).build();
    return CommandLineContract.flags(new CommandLine(CommandSpec.create().addOption(option)));
  }

  private List<String> breaks(String released, String current) throws IOException {
    return ApiBreaks.between(compile("released", released), compile("current", current));
  }

  private Path compile(String name, String declaration) throws IOException {
    Path classes = Files.createDirectory(folder.resolve(name));
    Path source = Files.writeString(classes.resolve("A.java"), "public " + declaration);
    var javac = ToolProvider.getSystemJavaCompiler();
    assertThat(
            javac.run(
                null, null, null, "--release", "17", "-cp", classes.toString(), source.toString()))
        .isZero();
    return ApiStubs.writeFolder(classes, folder.resolve(name + ".jar"));
  }
}
