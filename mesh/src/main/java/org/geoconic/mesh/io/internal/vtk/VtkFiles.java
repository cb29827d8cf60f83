package org.geoconic.mesh.io.internal.vtk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.function.Consumer;
import org.geoconic.mesh.io.internal.WholeFile;
import org.geoconic.mesh.io.internal.text.Encodings;

/** Reads polydata and unstructured grids, from legacy and XML files alike. */
public final class VtkFiles {
  static final String LEGACY_SIGNATURE = "# vtk DataFile";

  private static final int HEAD = 1 << 12;

  private VtkFiles() {}

  /** Tells from the start of a file whether it is in either format. */
  public static boolean recognizes(byte[] head) throws IOException {
    String text = start(head);
    return isLegacy(text) || (text.startsWith("<") && text.contains("<VTKFile"));
  }

  /** Reads a file; {@code skipped} hears the name of each thing that the dataset will lack. */
  public static VtkDataset read(InputStream file, Consumer<String> skipped) throws IOException {
    byte[] head = file.readNBytes(HEAD);
    var all = new SequenceInputStream(new ByteArrayInputStream(head), file);
    VtkDataset dataset =
        start(head).startsWith("<")
            ? VtpReader.read(WholeFile.read(Encodings.narrow(all)), skipped)
            : LegacyReader.read(all, skipped);
    dataset.checkPoints();
    return dataset;
  }

  static boolean isLegacy(String text) {
    return text.regionMatches(true, 0, LEGACY_SIGNATURE, 0, LEGACY_SIGNATURE.length());
  }

  private static String start(byte[] head) throws IOException {
    byte[] narrow = Encodings.narrow(new ByteArrayInputStream(head)).readNBytes(HEAD);
    return new String(narrow, ISO_8859_1).stripLeading();
  }
}
