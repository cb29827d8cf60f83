package org.geoconic.cli.api;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiMethod;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The differences between two jars that would stop a program from compiling or running. */
public final class ApiBreaks {
  private ApiBreaks() {}

  /** Returns a line for each break. */
  public static List<String> between(Path released, Path current) throws IOException {
    var comparator = new JarArchiveComparator(new JarArchiveComparatorOptions());
    Map<String, ClassNode> then = classes(released);
    Map<String, ClassNode> now = classes(current);
    List<String> breaks = new ArrayList<>();
    for (JApiClass type : comparator.compare(archive(released), archive(current))) {
      String name = type.getFullyQualifiedName();
      report(name, type, breaks);
      type.getInterfaces().forEach(i -> report(name + ": " + i.getFullyQualifiedName(), i, breaks));
      report(name + ": superclass", type.getSuperclass(), breaks);
      type.getConstructors().forEach(member -> report(name + ": constructor", member, breaks));
      for (JApiMethod method : type.getMethods()) {
        boolean isNew = method.getChangeStatus() == JApiChangeStatus.NEW;
        if (!isNew || !isClosedToOutsiders(name.replace('.', '/'), then)) {
          report(name + "." + method.getName(), method, breaks);
        }
      }
      type.getFields().forEach(member -> report(name + "." + member.getName(), member, breaks));
    }
    for (ClassNode before : then.values()) {
      if (now.containsKey(before.name)) {
        compareWhatJapicmpLeavesOut(before, now.get(before.name), breaks);
      }
    }
    return breaks;
  }

  /** No program can have implemented such a type, so a new abstract method harms none. */
  private static boolean isClosedToOutsiders(String name, Map<String, ClassNode> visible) {
    ClassNode type = visible.get(name);
    return type == null
        || (type.access & Opcodes.ACC_FINAL) != 0
        || (!permitted(type).isEmpty()
            && permitted(type).stream().allMatch(each -> isClosedToOutsiders(each, visible)));
  }

  private static void report(String place, JApiCompatibility element, List<String> breaks) {
    for (JApiCompatibilityChange change : element.getCompatibilityChanges()) {
      if (!change.isBinaryCompatible() || !change.isSourceCompatible()) {
        breaks.add(place + ": " + change.getType());
      }
    }
  }

  private static void compareWhatJapicmpLeavesOut(
      ClassNode before, ClassNode after, List<String> breaks) {
    String name = before.name.replace('/', '.');
    boolean isEnum = (before.access & Opcodes.ACC_ENUM) != 0;
    // Sealing shuts out implementers, and a new permitted subtype breaks an exhaustive switch.
    if (!isEnum && !permitted(before).containsAll(permitted(after))) {
      breaks.add(name + ": SEALED_OR_PERMITS_MORE");
    }
    List<String> constants = constants(before).toList();
    if (!constants(after).limit(constants.size()).toList().equals(constants)) {
      breaks.add(name + ": ENUM_REORDERED");
    }
    if (!components(before).equals(components(after))) {
      breaks.add(name + ": RECORD_COMPONENTS_CHANGED");
    }
    for (MethodNode method : before.methods) {
      if (after.methods.stream().anyMatch(other -> differsInGenericsAlone(method, other))) {
        breaks.add(name + "." + method.name + ": GENERICS_CHANGED");
      }
    }
  }

  private static boolean differsInGenericsAlone(MethodNode a, MethodNode b) {
    return a.name.equals(b.name)
        && a.desc.equals(b.desc)
        && !Objects.equals(a.signature, b.signature);
  }

  private static Set<String> permitted(ClassNode type) {
    return type.permittedSubclasses == null ? Set.of() : Set.copyOf(type.permittedSubclasses);
  }

  private static Stream<String> constants(ClassNode type) {
    return type.fields.stream().filter(f -> (f.access & Opcodes.ACC_ENUM) != 0).map(f -> f.name);
  }

  private static List<String> components(ClassNode type) {
    return type.recordComponents == null
        ? List.of()
        : type.recordComponents.stream().map(component -> component.name).toList();
  }

  private static JApiCmpArchive archive(Path jar) {
    return new JApiCmpArchive(jar.toFile(), jar.getFileName().toString());
  }

  private static Map<String, ClassNode> classes(Path jar) throws IOException {
    Map<String, ClassNode> classes = new HashMap<>();
    try (var zip = new ZipFile(jar.toFile())) {
      for (var entry : zip.stream().toList()) {
        var type = new ClassNode();
        new ClassReader(zip.getInputStream(entry)).accept(type, 0);
        classes.put(type.name, type);
      }
    }
    return classes;
  }
}
