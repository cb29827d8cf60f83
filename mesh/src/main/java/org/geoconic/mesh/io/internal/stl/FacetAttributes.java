package org.geoconic.mesh.io.internal.stl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.FormatDetails;
import org.geoconic.mesh.io.internal.surface.PackedColors;

/**
 * The 16 spare bits of each binary facet. They hold a colour of 5 bits a channel in one of two
 * conventions, or else a number of the writer's own.
 *
 * <p>VisCAM sets the top bit on a coloured facet, and puts blue lowest. Materialise Magics has
 * {@code COLOR=} and a default colour in the title, sets the top bit on a facet that takes the
 * default, and puts red lowest.
 */
final class FacetAttributes {
  /** The face channel for bits that are no colours. */
  static final String CHANNEL = "attribute";

  private static final int TOP_BIT = 0x8000;
  private static final String COLOR = "COLOR=";
  private static final String MATERIAL = "MATERIAL=";

  /**
   * What the title of a Magics file has, as one character for each byte.
   *
   * @param color red, green, blue and alpha
   * @param material the diffuse, specular and ambient colours likewise, or nothing
   */
  record MagicsTitle(String color, String material) implements FormatDetails {
    static Optional<MagicsTitle> in(byte[] bytes) {
      String title = new String(bytes, ISO_8859_1);
      String color = after(COLOR, 4, title);
      return color.isEmpty()
          ? Optional.empty()
          : Optional.of(new MagicsTitle(color, after(MATERIAL, 12, title)));
    }

    String text() {
      return COLOR + color + (material.isEmpty() ? "" : "," + MATERIAL + material);
    }

    /** Programs differ on whether an alpha of 0 or 255 is opaque, so it is passed over. */
    int defaultColor() {
      return 0xFF000000 | (color.charAt(0) << 16) | (color.charAt(1) << 8) | color.charAt(2);
    }

    @Override
    public List<String> details() {
      return material.isEmpty() ? List.of() : List.of("the STL title's material");
    }

    private static String after(String key, int length, String title) {
      int start = title.indexOf(key) + key.length();
      boolean found = start >= key.length() && start + length <= title.length();
      return found ? title.substring(start, start + length) : "";
    }
  }

  private FacetAttributes() {}

  /** Gives a mesh what the bits of its facets say. */
  static void read(int[] bits, Optional<MagicsTitle> magics, MeshBuilder mesh) {
    boolean uniform = Arrays.stream(bits).allMatch(value -> value == bits[0]);
    if (magics.isPresent()) {
      // Programs that give only a default leave all bits 0, which would mean black.
      boolean unset = uniform && bits[0] == 0;
      int fallback = magics.get().defaultColor();
      mesh.faceColors(
          Arrays.stream(bits)
              .map(value -> unset || value >= TOP_BIT ? fallback : unpack(swapped(value)))
              .toArray());
    } else if (Arrays.stream(bits).anyMatch(value -> value >= TOP_BIT)) {
      mesh.faceColors(
          Arrays.stream(bits)
              .map(value -> value >= TOP_BIT ? unpack(value) : PackedColors.UNKNOWN)
              .toArray());
    } else if (!uniform) {
      mesh.channel(LabelChannel.of(CHANNEL, Domain.FACE, bits));
    }
  }

  /** Returns the title to write, if the mesh has its colours from a Magics file. */
  static Optional<MagicsTitle> title(TriangleMesh mesh) {
    Attributes attributes = mesh.attributes();
    return mesh.metadata()
        .formatData()
        .get(MagicsTitle.class)
        .filter(title -> attributes.hasFaceColors())
        .filter(
            title ->
                IntStream.range(0, mesh.faceCount())
                    .anyMatch(face -> magicsBits(attributes.faceColor(face), title) != 0));
  }

  /** Returns the channel to write, if the bits are free for it and it fits in them. */
  static Optional<LabelChannel> channel(TriangleMesh mesh) {
    return mesh.channel(Domain.FACE, CHANNEL).orElse(null) instanceof LabelChannel labels
            && !mesh.attributes().hasFaceColors()
            && labels.components() == 1
            && Arrays.stream(labels.toArray()).allMatch(label -> label >= 0 && label < TOP_BIT)
        ? Optional.of(labels)
        : Optional.empty();
  }

  /** Returns the bits of each face. */
  static IntUnaryOperator bits(TriangleMesh mesh) {
    Attributes attributes = mesh.attributes();
    MagicsTitle title = title(mesh).orElse(null);
    if (title != null) {
      return face -> magicsBits(attributes.faceColor(face), title);
    }
    if (attributes.hasFaceColors()) {
      return face -> visCamBits(attributes.faceColor(face));
    }
    LabelChannel labels = channel(mesh).orElse(null);
    return face -> labels == null ? 0 : (int) labels.label(face);
  }

  private static int magicsBits(int color, MagicsTitle title) {
    return swapped(pack(color)) | (color == title.defaultColor() ? TOP_BIT : 0);
  }

  private static int visCamBits(int color) {
    return color == PackedColors.UNKNOWN ? 0 : TOP_BIT | pack(color);
  }

  private static int pack(int color) {
    int bits = 0;
    for (int channel = 0; channel < 3; channel++) {
      bits = 32 * bits + (PackedColors.channel(color, channel) * 31 + 127) / 255;
    }
    return bits;
  }

  private static int unpack(int bits) {
    return PackedColors.of(
        ((bits >> 10) & 31) / 31.0, ((bits >> 5) & 31) / 31.0, (bits & 31) / 31.0, 1);
  }

  private static int swapped(int bits) {
    return ((bits & 31) << 10) | (bits & (31 << 5)) | ((bits >> 10) & 31);
  }
}
