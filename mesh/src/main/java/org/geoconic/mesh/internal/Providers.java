package org.geoconic.mesh.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;

/** Loads plug-ins so that a stale or broken one costs only itself. */
public final class Providers {
  /** A loader that cannot list its files at all fails anew at every step. */
  private static final int MOST_FAILURES = 1000;

  private Providers() {}

  /**
   * Returns the providers that work, in the loader's order, and warns once of each other.
   *
   * @param loader made by the caller, as only a module that {@code uses} a service may load it
   * @param kind what the warning calls a provider, such as "scheme"
   * @param probe calls what every provider must answer, such as its name, and throws if it is
   *     unfit; one built against another version may load well and fail only then
   */
  public static <S> List<S> load(
      ServiceLoader<S> loader, String kind, Consumer<? super S> probe, Consumer<String> warnings) {
    var working = new ArrayList<S>();
    Set<String> skipped = new LinkedHashSet<>();
    Iterator<S> providers = loader.iterator();
    int failures = 0;
    while (failures < MOST_FAILURES) {
      String name = "";
      try {
        if (!providers.hasNext()) {
          break;
        }
        S provider = providers.next();
        name = provider.getClass().getName();
        probe.accept(provider);
        working.add(provider);
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        skipped.add(skipped(kind, name, e));
        failures++;
      }
    }
    skipped.forEach(warnings);
    return List.copyOf(working);
  }

  /** Words the warning about a provider, whose name is empty if only the failure tells it. */
  public static String skipped(String kind, String name, Throwable failure) {
    String reason =
        failure instanceof ServiceConfigurationError ? failure.getMessage() : failure.toString();
    return ("skipped a broken " + kind + " plug-in: ")
        + (name.isEmpty() ? "" : name + ": ")
        + (reason + (failure.getCause() == null ? "" : " (" + failure.getCause() + ")"))
            .replaceAll("\\R", " ");
  }
}
