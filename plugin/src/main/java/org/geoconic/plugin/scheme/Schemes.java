package org.geoconic.plugin.scheme;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The built-in schemes, and those that {@link ServiceLoader} finds beside them. */
public final class Schemes {
  /** The name of the scheme to use unless there is a reason for another. */
  public static final String DEFAULT = "conic-spline";

  /** The name of the scheme to use for a curve that passes through its control points. */
  public static final String DEFAULT_INTERPOLATING = "six-point";

  private static final List<Scheme> ALL = load(Thread.currentThread().getContextClassLoader());

  private Schemes() {}

  /** Returns every scheme, grouped by family. */
  public static List<Scheme> all() {
    return ALL;
  }

  /**
   * Returns the scheme of that name.
   *
   * @throws IllegalArgumentException if there is none; the message lists the names
   */
  public static Scheme named(String name) {
    for (Scheme scheme : ALL) {
      if (scheme.name().equals(name)) {
        return scheme;
      }
    }
    throw new IllegalArgumentException(
        "unknown scheme '%s'; the schemes are %s"
            .formatted(name, ALL.stream().map(Scheme::name).collect(Collectors.joining(", "))));
  }

  /** A name keeps its first meaning, and built-in schemes come first, so no jar can replace one. */
  static List<Scheme> load(@Nullable ClassLoader host) {
    String builtIn = Schemes.class.getPackageName() + ".internal.";
    Map<String, Scheme> byName = new LinkedHashMap<>();
    Stream.concat(
            ServiceLoader.load(Scheme.class, Scheme.class.getClassLoader()).stream(),
            ServiceLoader.load(Scheme.class, host).stream())
        .sorted(Comparator.comparing(provider -> !provider.type().getName().startsWith(builtIn)))
        .map(ServiceLoader.Provider::get)
        .forEachOrdered(scheme -> byName.putIfAbsent(scheme.name(), scheme));
    return byName.values().stream().sorted(Comparator.comparing(Scheme::family)).toList();
  }
}
