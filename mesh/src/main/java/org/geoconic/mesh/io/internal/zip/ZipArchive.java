package org.geoconic.mesh.io.internal.zip;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.UnpackingBudget;
import org.geoconic.mesh.io.internal.WholeFile;

/** The files in a zip archive. All that is opened counts towards one limit on unpacking. */
public final class ZipArchive {
  /** Reads one member. */
  public interface Parser<T> {
    T parse(InputStream content) throws IOException;
  }

  private final byte[] bytes;
  private final List<ZipMember> members;
  private final Map<String, ZipMember> byPath = new HashMap<>();
  private final Map<String, ZipMember> byFoldedPath = new HashMap<>();
  private final UnpackingBudget budget;

  private ZipArchive(byte[] bytes, UnpackingBudget budget) throws IOException {
    this.bytes = bytes;
    members = ZipDirectory.read(bytes);
    this.budget = budget;
    for (ZipMember member : members) {
      if (byPath.put(member.path(), member) != null) {
        throw new IOException("the archive holds " + FileErrors.quote(member.path()) + " twice");
      }
      byFoldedPath.putIfAbsent(fold(member.path()), member);
    }
  }

  public static boolean recognizes(byte[] head) {
    return head.length >= 4
        && head[0] == 'P'
        && head[1] == 'K'
        && ((head[2] == 3 && head[3] == 4) || (head[2] == 5 && head[3] == 6));
  }

  /** Reads an archive. If it was gzipped too, the two ratios do not multiply. */
  public static ZipArchive read(MeshInput input) throws IOException {
    byte[] bytes = WholeFile.read(input.stream());
    Path file = input.file();
    long size = Files.isRegularFile(file) ? Files.size(file) : bytes.length;
    return new ZipArchive(bytes, new UnpackingBudget(size));
  }

  /** Reads a member that is itself an archive, under this one's limit. */
  ZipArchive within(byte[] content) throws IOException {
    return new ZipArchive(content, budget);
  }

  /** Returns the files, without the folders, in the archive's order. */
  public List<ZipMember> members() {
    return members;
  }

  /** Finds a file by its path from the root, in any letter case. */
  public Optional<ZipMember> find(String path) {
    String plain = normalize(path);
    return Optional.ofNullable(byPath.getOrDefault(plain, byFoldedPath.get(fold(plain))));
  }

  /** Parses a member and checks that it was intact. A failure names the member. */
  public <T> T parse(ZipMember member, Parser<T> parser) throws IOException {
    try (InputStream content = new MemberStream(bytes, member)) {
      budget.spend(member.size());
      T parsed = parser.parse(content);
      content.transferTo(OutputStream.nullOutputStream());
      return parsed;
    } catch (IOException e) {
      throw new IOException(FileErrors.quote(member.path()) + ": " + FileErrors.reason(e), e);
    }
  }

  public byte[] content(ZipMember member) throws IOException {
    return parse(member, WholeFile::read);
  }

  /** Gives a path forward slashes and no dots. One that would climb past the root stays there. */
  static String normalize(String path) {
    var names = new ArrayDeque<String>();
    for (String name : path.split("[/\\\\]", -1)) {
      if (name.equals("..")) {
        names.pollLast();
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    return String.join("/", names);
  }

  /** Folds letter case, and the two ways to spell an accent, of which macOS uses the rarer. */
  static String fold(String path) {
    return Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
