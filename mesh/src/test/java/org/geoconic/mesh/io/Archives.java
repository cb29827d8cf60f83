package org.geoconic.mesh.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Packs and unpacks archives with the JDK's own classes. */
final class Archives {
  private Archives() {}

  /** Packs names and contents in turn; a content is text or bytes. */
  static byte[] zip(Object... members) throws IOException {
    var map = new LinkedHashMap<String, byte[]>();
    for (int i = 0; i < members.length; i += 2) {
      map.put(
          (String) members[i],
          members[i + 1] instanceof String text ? text.getBytes(UTF_8) : (byte[]) members[i + 1]);
    }
    return zip(map);
  }

  static byte[] zip(Map<String, byte[]> members) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (var member : members.entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        zip.write(member.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static Map<String, byte[]> unzip(Path file) throws IOException {
    var members = new LinkedHashMap<String, byte[]>();
    try (var zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        members.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    return members;
  }
}
