package org.geoconic.render.window.internal.files;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.lwjgl.system.Platform;

/** Where each system wants a program to keep what outlives one run. */
public final class StateFolder {
  private StateFolder() {}

  public static Path of(Map<String, String> environment) {
    Path home = path(environment, "HOME").orElse(Path.of(System.getProperty("user.home")));
    Path usual =
        switch (Platform.get()) {
          case WINDOWS -> path(environment, "LOCALAPPDATA").orElse(home.resolve("AppData/Local"));
          case MACOSX -> home.resolve("Library/Application Support");
          default -> path(environment, "XDG_STATE_HOME").orElse(home.resolve(".local/state"));
        };
    return path(environment, "GEOCONIC_STATE_DIR").orElse(usual.resolve("geoconic"));
  }

  private static Optional<Path> path(Map<String, String> environment, String name) {
    return Optional.ofNullable(environment.get(name)).filter(s -> !s.isEmpty()).map(Path::of);
  }
}
