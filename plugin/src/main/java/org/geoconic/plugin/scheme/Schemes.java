package org.geoconic.plugin.scheme;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoconic.mesh.internal.Providers;
import org.jspecify.annotations.Nullable;

/** The built-in schemes, and those that {@link ServiceLoader} finds beside them. */
public final class Schemes {
  /** The name of the scheme to use unless there is a reason for another. */
  public static final String DEFAULT = "conic-spline";

  /** The name of the scheme to use for a curve that passes through its control points. */
  public static final String DEFAULT_INTERPOLATING = "six-point";

  private static final List<Scheme> ALL;
  private static final List<String> WARNINGS;

  static {
    Set<String> warnings = new LinkedHashSet<>();
    ALL = load(Thread.currentThread().getContextClassLoader(), warnings::add);
    WARNINGS = List.copyOf(warnings);
  }

  private Schemes() {}

  /** Returns every scheme, grouped by family. */
  public static List<Scheme> all() {
    return ALL;
  }

  /**
   * Returns a sentence for each scheme on the class path that was skipped, because it is broken,
   * was built for another version, or has a name that is taken. The wording is not fixed.
   */
  public static List<String> warnings() {
    return WARNINGS;
  }

  /**
   * Returns the scheme of that name.
   *
   * @throws IllegalArgumentException if there is none; the message lists the names, and any {@link
   *     #warnings}
   */
  public static Scheme named(String name) {
    for (Scheme scheme : ALL) {
      if (scheme.name().equals(name)) {
        return scheme;
      }
    }
    throw new IllegalArgumentException(
        "unknown scheme '%s'; the schemes are %s%s"
            .formatted(
                name,
                ALL.stream().map(Scheme::name).collect(Collectors.joining(", ")),
                WARNINGS.stream().map(warning -> "; " + warning).collect(Collectors.joining())));
  }

  /** A name keeps its first meaning, and built-in schemes come first, so no jar can replace one. */
  static List<Scheme> load(@Nullable ClassLoader host, Consumer<String> warnings) {
    var found = new ArrayList<Scheme>();
    for (ClassLoader loader : Stream.of(Schemes.class.getClassLoader(), host).distinct().toList()) {
      found.addAll(
          Providers.load(
              ServiceLoader.load(Scheme.class, loader), "scheme", Schemes::probe, warnings));
    }
    String builtIn = Schemes.class.getPackageName() + ".internal.";
    found.sort(Comparator.comparing(scheme -> !className(scheme).startsWith(builtIn)));
    Map<String, Scheme> byName = new LinkedHashMap<>();
    for (Scheme scheme : found) {
      Scheme first = byName.putIfAbsent(scheme.name(), scheme);
      if (first != null && !className(first).equals(className(scheme))) {
        warnings.accept(
            "skipped the scheme plug-in %s: the name '%s' is taken"
                .formatted(className(scheme), scheme.name()));
      }
    }
    return byName.values().stream().sorted(Comparator.comparing(Scheme::family)).toList();
  }

  private static String className(Scheme scheme) {
    return scheme.getClass().getName();
  }

  /** Fails now for a scheme that would fail when it is listed, or on every curve. */
  private static void probe(Scheme scheme) {
    Objects.requireNonNull(scheme.name(), "it has no name");
    Objects.requireNonNull(scheme.family(), "it has no family");
    scheme.isInterpolating();
    for (Method method : scheme.getClass().getMethods()) {
      if (Modifier.isAbstract(method.getModifiers())) {
        throw new AbstractMethodError("it does not implement " + method.getName());
      }
    }
  }
}
