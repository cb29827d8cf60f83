package org.geoconic.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which code may use which. */
class ArchitectureTest {
  private static final List<String> MODULES =
      List.of("mesh", "geodesic", "plugin", "render", "samples", "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPaths(
              MODULES.stream().map(name -> Path.of("..", name, "target/classes")).toList());

  @Test
  void modulesUseOnlyThoseBeforeThem() {
    checkOrder("org.geoconic.", MODULES);
  }

  @Test
  void pluginPackagesUseOnlyThoseBeforeThem() {
    checkOrder(
        "org.geoconic.plugin.",
        List.of("scheme", "curve", "trim", "canvas", "drawing", "scene", "find", "editor", "host"));
  }

  /** A package and its own internal packages count as one, and may refer to each other. */
  @Test
  void exportedPackagesFormNoCycle() {
    checkNoCycle(name -> Optional.of(name.replaceFirst("\\.internal(\\..*)?$", "")));
  }

  @Test
  void internalPackagesFormNoCycle() {
    checkNoCycle(name -> Optional.of(name).filter(each -> each.contains(".internal")));
  }

  @Test
  void noTwoClassesShareAName() {
    var names =
        PRODUCT.stream()
            .filter(JavaClass::isTopLevelClass)
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.endsWith("-info"));
    assertThat(names).doesNotHaveDuplicates();
  }

  @Test
  void noExportedSignatureNamesAnInternalType() {
    var leaks =
        PRODUCT.stream()
            .filter(type -> isVisible(type) && !isInternal(type))
            .filter(type -> type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true))
            .flatMap(type -> type.getMembers().stream())
            .filter(ArchitectureTest::isVisible)
            .filter(m -> m.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
            .map(JavaMember::getFullName);
    assertThat(leaks).isEmpty();
  }

  @Test
  void whatHostsEmbedHasNoDesktopCode() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.geoconic.mesh..", "org.geoconic.geodesic..", "org.geoconic.plugin..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.lwjgl..", "java.awt..", "javax.imageio..", "javax.swing..")
        .check(PRODUCT);
  }

  @ParameterizedTest(name = "{0} only in {1}")
  @CsvSource({
    "picocli.., org.geoconic.cli..",
    "me.tongfei.., org.geoconic.cli..",
    "org.lwjgl.., org.geoconic.render..",
    "com.jme3.., org.geoconic.plugin.host.jme org.geoconic.samples..",
    "javafx.., org.geoconic.plugin.host.javafx org.geoconic.samples..",
    "org.joml.., org.geoconic.plugin.host.joml org.geoconic.render.. org.geoconic.samples..",
    "org.geoconic.mesh.*.internal.., org.geoconic.mesh.. org.geoconic.plugin..",
    "org.geoconic.plugin..internal.., org.geoconic.plugin.. org.geoconic.render..",
    "org.geoconic.plugin.scheme.internal.., org.geoconic.plugin..",
    "org.geoconic.plugin.host.internal.., org.geoconic.plugin.host..",
    "org.geoconic.geodesic..internal.., org.geoconic.geodesic.."
  })
  void librariesAndInternalsStayWhereTheyBelong(String used, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users.split(" ", -1))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(PRODUCT);
  }

  private static boolean isVisible(HasModifiers element) {
    return element.getModifiers().contains(JavaModifier.PUBLIC)
        || element.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().contains(".internal");
  }

  private static void checkNoCycle(Function<String, Optional<String>> sliceOfPackage) {
    var assignment =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return sliceOfPackage
                .apply(type.getPackageName())
                .map(SliceIdentifier::of)
                .orElse(SliceIdentifier.ignore());
          }

          @Override
          public String getDescription() {
            return "packages";
          }
        };
    slices().assignedFrom(assignment).should().beFreeOfCycles().check(PRODUCT);
  }

  private static void checkOrder(String prefix, List<String> names) {
    String[] packages = names.stream().map(name -> prefix + name + "..").toArray(String[]::new);
    for (int user = 0; user < packages.length; user++) {
      for (int later = user + 1; later < packages.length; later++) {
        noClasses()
            .that()
            .resideInAPackage(packages[user])
            .should()
            .dependOnClassesThat()
            .resideInAPackage(packages[later])
            .check(PRODUCT);
      }
    }
  }
}
