package org.geoconic.mesh.io.internal.zip;

/**
 * A file in an archive, as the archive's directory describes it.
 *
 * @param path from the root, with forward slashes and no leading one
 * @param size how many bytes it claims to unpack to
 * @param headerOffset where the header before its data begins
 */
public record ZipMember(
    String path,
    long size,
    long packedSize,
    long headerOffset,
    int method,
    int crc,
    boolean encrypted) {}
