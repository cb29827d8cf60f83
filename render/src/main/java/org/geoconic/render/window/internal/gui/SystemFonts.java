package org.geoconic.render.window.internal.gui;

import static org.lwjgl.stb.STBTruetype.*;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.stb.STBTTFontinfo;

/** Finds an installed font for a character that Inter lacks. Nothing is read until one is. */
final class SystemFonts {
  private static final int MOST_FILES = 4000;
  private static final int DEEPEST = 6;
  private static final int HEADER_BYTES = 256;
  private static final Pattern FONT = Pattern.compile("(?i).*\\.(ttf|otf|ttc)");

  /** Sans-serif fonts of wide coverage, on Linux, Windows and macOS. They are tried first. */
  private static final Pattern WIDE =
      Pattern.compile(
          "(?i)SansCJK|SourceHanSans|wqy|Fallback|msyh|YuGoth|malgun|PingFang|Hiragino Sans|Unicode");

  private static final Pattern FANCY =
      Pattern.compile("(?i)bold|bd\\.|italic|oblique|light|thin|black|serif|mono|condensed");

  /** Its glyphs are boxes. */
  private static final String LAST_RESORT = "LastResort";

  /** A font file outside the heap. Of a collection, the first font is used. */
  record Font(ByteBuffer file, STBTTFontinfo info) {
    static Optional<Font> of(ByteBuffer file) {
      STBTTFontinfo info = STBTTFontinfo.create();
      int start = file.remaining() < HEADER_BYTES ? -1 : stbtt_GetFontOffsetForIndex(file, 0);
      boolean usable = start >= 0 && stbtt_InitFont(info, file, start);
      return usable ? Optional.of(new Font(file, info)) : Optional.empty();
    }

    boolean has(int codePoint) {
      return stbtt_FindGlyphIndex(info, codePoint) != 0;
    }
  }

  private final List<Path> folders;
  private final List<Font> opened = new ArrayList<>();
  private @Nullable Queue<Path> unopened;

  SystemFonts(List<Path> folders) {
    this.folders = folders;
  }

  static SystemFonts installed() {
    String home = System.getProperty("user.home");
    return new SystemFonts(
        List.of(
            Path.of("/usr/share/fonts"),
            Path.of("/usr/local/share/fonts"),
            Path.of(home, ".local/share/fonts"),
            Path.of(home, ".fonts"),
            Path.of("/System/Library/Fonts"),
            Path.of("/Library/Fonts"),
            Path.of(home, "Library/Fonts"),
            Path.of(System.getenv().getOrDefault("WINDIR", "/Windows"), "Fonts"),
            Path.of(home, "AppData/Local/Microsoft/Windows/Fonts")));
  }

  Optional<Font> with(int codePoint) {
    if (unopened == null) {
      unopened = new ArrayDeque<>(list());
    }
    Optional<Font> found = opened.stream().filter(font -> font.has(codePoint)).findFirst();
    while (found.isEmpty() && !unopened.isEmpty()) {
      Optional<Font> next = open(unopened.remove());
      next.ifPresent(opened::add);
      found = next.filter(font -> font.has(codePoint));
    }
    return found;
  }

  private List<Path> list() {
    return folders.stream()
        .flatMap(folder -> filesIn(folder).stream())
        .filter(file -> FONT.matcher(name(file)).matches() && !name(file).contains(LAST_RESORT))
        .sorted(
            Comparator.comparing((Path file) -> FANCY.matcher(name(file)).find())
                .thenComparing(file -> !WIDE.matcher(name(file)).find())
                .thenComparing(file -> !name(file).contains("Sans"))
                .thenComparing(Comparator.naturalOrder()))
        .limit(MOST_FILES)
        .toList();
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static List<Path> filesIn(Path folder) {
    List<Path> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
      files.filter(Files::isRegularFile).forEach(found::add);
    } catch (IOException | UncheckedIOException e) {
      // Most of the folders belong to other systems. What could be listed is used.
    }
    return found;
  }

  /** Maps the file, so that only the tables that are looked at are read. */
  private static Optional<Font> open(Path file) {
    try (FileChannel channel = FileChannel.open(file)) {
      return Font.of(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
