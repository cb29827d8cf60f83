package org.geoconic.render.window.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ENTER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.geoconic.render.window.internal.dialogs.Dialogs;
import org.geoconic.render.window.internal.dialogs.Question;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.files.FolderListing.Entry;
import org.geoconic.render.window.internal.files.FolderListing.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.system.Platform;

class FileChoosingTest {
  @TempDir Path folder;

  /** Asks through tinyfd, in a process whose PATH the test can set, and prints the answer. */
  static final class AskingMain {
    public static void main(String[] args) {
      var answer = new CompletableFuture<Optional<Path>>();
      SystemChooser.ask(opening(Path.of(args[0])), answer::complete);
      System.out.println(answer.join().orElseThrow());
    }

    private AskingMain() {}
  }

  private static FileRequest opening(Path start) {
    return new FileRequest("Open", start, "", List.of("stl", "json"));
  }

  /** Installs a zenity that notes its arguments and chooses this file. */
  private String pathWithDialog(Path chosen) throws IOException {
    Path zenity = Files.createDirectory(folder.resolve("bin")).resolve("zenity");
    Files.writeString(
        zenity,
        """
        #!/bin/sh
        [ "$1" != --version ] || { echo 3.44.0; exit; }
        printf '%%s\\n' "$@" >'%s/arguments'
        echo '%s'
        """
            .formatted(folder, chosen));
    assertThat(zenity.toFile().setExecutable(true)).isTrue();
    return zenity.getParent() + ":/usr/bin:/bin";
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theSystemDialogStartsInAFolderWithBracketsAndShowsEveryCase() throws Exception {
    Path start = Files.createDirectory(folder.resolve("scans (old) & [new]; #1!"));
    Path scan = Files.createFile(start.resolve("JAW (2).STL"));
    var environment = Map.of("PATH", pathWithDialog(scan), "DISPLAY", "none");
    assertThat(SystemChooser.canAsk(opening(start), Platform.LINUX, environment)).isTrue();

    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            AskingMain.class.getName(),
            start.toString());
    builder.environment().clear();
    builder.environment().putAll(environment);

    assertThat(new String(builder.start().getInputStream().readAllBytes(), UTF_8))
        .isEqualToIgnoringNewLines(scan.toString());
    assertThat(Files.readAllLines(folder.resolve("arguments")))
        .contains("--filename=" + start + "/")
        .anySatisfy(filter -> assertThat(filter).contains("*.stl", "*.STL", "*.json", "*.gz"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void waylandAloneGetsTheBuiltInBrowser() throws IOException {
    var environment = Map.of("PATH", pathWithDialog(folder), "WAYLAND_DISPLAY", "wayland-0");
    assertThat(SystemChooser.canAsk(opening(folder), Platform.LINUX, environment)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"O'Brien", "$(date)", "`date`"})
  void aPathThatAShellWouldReadGetsTheBuiltInBrowser(String name) {
    assertThat(SystemChooser.canAsk(opening(folder), Platform.MACOSX, Map.of())).isTrue();
    assertThat(SystemChooser.canAsk(opening(folder.resolve(name)), Platform.MACOSX, Map.of()))
        .isFalse();
  }

  @Test
  void macOsFiltersNothing() {
    assertThat(SystemChooser.patterns(opening(folder), Platform.MACOSX)).isEmpty();
  }

  @Test
  void aFileChosenAfterCancelIsOffered() {
    var dialogs = new Dialogs();
    var request = new FileRequest("Save", folder, "scene.json", List.of("json"));
    var cancelled = new Question(dialogs, "Save", "", List.of());
    Path file = folder.resolve("late.json");
    List<Path> saved = new ArrayList<>();

    new FileChooser(dialogs, () -> {}).answered(request, cancelled, Optional.of(file), saved::add);
    assertThat(saved).isEmpty();
    dialogs.current().orElseThrow().press(new Input.Key(GLFW_KEY_ENTER, 0));
    assertThat(saved).containsExactly(file);
  }

  @Test
  void theTopOfADriveListsTheOtherDrives() throws IOException {
    Path first = Files.createDirectory(folder.resolve("C"));
    Path second = Files.createDirectory(folder.resolve("D"));
    Path scans = Files.createDirectory(first.resolve("scans"));
    Files.createFile(first.resolve("a.STL.gz"));
    Files.createFile(first.resolve("notes.txt"));
    List<Path> drives = List.of(first, second);

    assertThat(FolderListing.of(first, drives, opening(first)))
        .containsExactly(
            new Entry(second.toString(), Kind.DRIVE),
            new Entry("scans", Kind.FOLDER),
            new Entry("a.STL.gz", Kind.FILE));
    assertThat(FolderListing.of(scans, drives, opening(first))).isEmpty();
  }
}
