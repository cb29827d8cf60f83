package org.geoconic.cli.api;

import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A jar of the public classes in exported packages, with signatures and no code. */
public final class ApiStubs {
  private static final List<String> MODULES =
      List.of("mesh", "geodesic", "plugin", "render", "samples");
  private static final Pattern EXPORTED_TO_ALL = Pattern.compile("exports ([\\w.]+);");
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private ApiStubs() {}

  /** Writes the stubs of a compiled checkout. The same classes give the same bytes. */
  public static Path write(Path checkout, Path jar) throws IOException {
    Map<String, byte[]> stubs = new TreeMap<>();
    for (String module : MODULES) {
      Path root = checkout.resolve(module);
      String descriptor = Files.readString(root.resolve("src/main/java/module-info.java"));
      for (var export : EXPORTED_TO_ALL.matcher(descriptor).results().toList()) {
        collect(root.resolve("target/classes/" + export.group(1).replace('.', '/')), stubs);
      }
    }
    return write(stubs, jar);
  }

  /** Writes the stubs of the classes in one folder. */
  static Path writeFolder(Path folder, Path jar) throws IOException {
    Map<String, byte[]> stubs = new TreeMap<>();
    collect(folder, stubs);
    return write(stubs, jar);
  }

  private static Path write(Map<String, byte[]> stubs, Path jar) throws IOException {
    try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (var stub : stubs.entrySet()) {
        String outermost = stub.getKey().split("\\$", 2)[0];
        if (stubs.containsKey(outermost)) {
          var entry = new ZipEntry(stub.getKey() + ".class");
          entry.setTimeLocal(FIXED_TIME);
          zip.putNextEntry(entry);
          zip.write(stub.getValue());
        }
      }
    }
    return jar;
  }

  private static void collect(Path folder, Map<String, byte[]> stubs) throws IOException {
    try (var files = Files.newDirectoryStream(folder, "*.class")) {
      for (Path file : files) {
        var type = new ClassReader(Files.readAllBytes(file));
        if (isVisible(type.getAccess())) {
          stubs.put(type.getClassName(), stub(type));
        }
      }
    }
  }

  private static byte[] stub(ClassReader type) {
    var writer = new ClassWriter(0);
    var visibleMethods =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            return isVisible(access)
                ? super.visitMethod(access, name, descriptor, signature, thrown)
                : null;
          }
        };
    type.accept(visibleMethods, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    return writer.toByteArray();
  }

  private static boolean isVisible(int access) {
    return (access & (ACC_PUBLIC | ACC_PROTECTED)) != 0;
  }
}
