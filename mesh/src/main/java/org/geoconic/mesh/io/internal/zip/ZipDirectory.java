package org.geoconic.mesh.io.internal.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.geoconic.mesh.io.internal.text.Encodings;

/**
 * Reads the directory at the end of an archive, as PKWARE's APPNOTE lays it out. Neither of the
 * JDK's readers serves: {@code ZipFile} needs a file on disk, which a pipe is not, and {@code
 * ZipInputStream} cannot find the end of a stored member that was written as a stream.
 */
final class ZipDirectory {
  private static final int MOST_ENTRIES = 100_000;

  private static final int END = 0x06054B50;
  private static final int END_LENGTH = 22;
  private static final int ZIP64_LOCATOR = 0x07064B50;
  private static final int ZIP64_LOCATOR_LENGTH = 20;
  private static final int ENTRY = 0x02014B50;
  private static final int ENTRY_LENGTH = 46;
  private static final int LOCAL_HEADER = 0x04034B50;
  private static final int LOCAL_HEADER_LENGTH = 30;
  private static final int ZIP64_EXTRA = 1;
  private static final long IN_ZIP64_EXTRA = 0xFFFFFFFFL;

  private final byte[] archive;
  private final ByteBuffer bytes;

  private ZipDirectory(byte[] archive) {
    this.archive = archive;
    this.bytes = ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN);
  }

  static List<ZipMember> read(byte[] archive) throws IOException {
    return new ZipDirectory(archive).members();
  }

  /** Returns where a member's data begins, having checked that all of it is in the archive. */
  static int dataOffset(byte[] archive, ZipMember member) throws IOException {
    var zip = new ZipDirectory(archive);
    int header = zip.record(member.headerOffset(), LOCAL_HEADER, LOCAL_HEADER_LENGTH);
    long data = (long) header + LOCAL_HEADER_LENGTH + zip.u16(header + 26) + zip.u16(header + 28);
    return zip.within(data, member.packedSize());
  }

  private List<ZipMember> members() throws IOException {
    int end = findEnd();
    long count = u16(end + 10);
    long at = u32(end + 16);
    int locator = end - ZIP64_LOCATOR_LENGTH;
    if (locator >= 0 && bytes.getInt(locator) == ZIP64_LOCATOR) {
      int end64 = record(bytes.getLong(locator + 8), 0x06064B50, 56);
      count = bytes.getLong(end64 + 32);
      at = bytes.getLong(end64 + 48);
    }
    if (count < 0 || count > MOST_ENTRIES) {
      throw new IOException("the archive has more entries than the limit of " + MOST_ENTRIES);
    }
    var members = new ArrayList<ZipMember>();
    for (int i = 0; i < count; i++) {
      int entry = record(at, ENTRY, ENTRY_LENGTH);
      int nameLength = u16(entry + 28);
      int extraLength = u16(entry + 30);
      int name = within((long) entry + ENTRY_LENGTH, nameLength + extraLength);
      String path = Encodings.decode(archive, name, name + nameLength);
      if (!path.endsWith("/") && !path.endsWith("\\")) {
        members.add(member(entry, path, name + nameLength, extraLength));
      }
      at = (long) name + nameLength + extraLength + u16(entry + 32);
    }
    return List.copyOf(members);
  }

  private ZipMember member(int entry, String path, int extra, int extraLength) throws IOException {
    long[] wide = {u32(entry + 24), u32(entry + 20), u32(entry + 42)};
    for (int at = extra; at + 4 <= extra + extraLength; at += 4 + u16(at + 2)) {
      int next = at + 4;
      for (int i = 0; i < wide.length && u16(at) == ZIP64_EXTRA; i++) {
        if (wide[i] == IN_ZIP64_EXTRA) {
          wide[i] = bytes.getLong(within(next, Long.BYTES));
          next += Long.BYTES;
        }
      }
    }
    boolean encrypted = (u16(entry + 8) & 1) != 0;
    return new ZipMember(
        ZipArchive.normalize(path),
        wide[0],
        wide[1],
        wide[2],
        u16(entry + 10),
        bytes.getInt(entry + 16),
        encrypted);
  }

  /** A comment of up to 64 KiB can follow the last record. */
  private int findEnd() throws IOException {
    int last = archive.length - END_LENGTH;
    for (int at = last; at >= Math.max(0, last - 0xFFFF); at--) {
      if (bytes.getInt(at) == END) {
        return at;
      }
    }
    throw new IOException(
        "offset %s: %s"
            .formatted(
                archive.length,
                ZipArchive.recognizes(archive)
                    ? "the zip archive is truncated"
                    : "this is not a zip archive"));
  }

  private int record(long at, int signature, int length) throws IOException {
    if (bytes.getInt(within(at, length)) != signature) {
      throw damaged(at);
    }
    return (int) at;
  }

  private int within(long at, long length) throws IOException {
    if (at < 0 || length < 0 || length > archive.length - at) {
      throw damaged(at);
    }
    return (int) at;
  }

  private int u16(int at) {
    return bytes.getChar(at);
  }

  private long u32(int at) {
    return Integer.toUnsignedLong(bytes.getInt(at));
  }

  private static IOException damaged(long at) {
    return new IOException("offset " + Long.toUnsignedString(at) + ": the zip archive is damaged");
  }
}
