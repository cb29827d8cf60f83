package org.geoconic.mesh.io.internal.zip;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.io.internal.BlockStream;

/** Unpacks one member, and holds it to the size and the checksum that the directory gives. */
final class MemberStream extends BlockStream {
  private final ZipMember member;
  private final Inflater inflater;
  private final InputStream content;
  private final CRC32 crc = new CRC32();
  private long produced;

  MemberStream(byte[] archive, ZipMember member) throws IOException {
    if (member.encrypted()) {
      throw new IOException("it has a password; unpack the archive first");
    }
    if (member.method() != ZipEntry.STORED && member.method() != ZipEntry.DEFLATED) {
      throw new IOException(
          "it is packed by method "
              + member.method()
              + ", not by deflate; unpack the archive first");
    }
    var packed =
        new ByteArrayInputStream(
            archive, ZipDirectory.dataOffset(archive, member), (int) member.packedSize());
    this.member = member;
    inflater = new Inflater(true);
    content =
        member.method() == ZipEntry.STORED
            ? packed
            : new InflaterInputStream(packed, inflater, 1 << 14);
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    Cancellation.check();
    int count;
    try {
      count = content.read(bytes, from, length);
    } catch (EOFException | ZipException e) {
      throw new IOException("its packed data is damaged", e);
    }
    if (count > 0) {
      crc.update(bytes, from, count);
      produced += count;
    }
    if (produced > member.size() || (count < 0 && produced < member.size())) {
      throw new IOException(
          "it does not unpack to the " + member.size() + " bytes that the archive says");
    }
    if (count < 0 && (int) crc.getValue() != member.crc()) {
      throw new IOException("its checksum is wrong, so the archive is damaged");
    }
    return count;
  }

  @Override
  public void close() {
    inflater.end();
  }
}
