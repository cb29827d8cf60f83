package org.geoconic.mesh.io.internal.ply;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.geoconic.mesh.io.internal.ply.PlyHeader.Element;

/**
 * Which properties of a vertex or face element have a known meaning; the others are channels. Each
 * role is a property's position or -1, or the positions of a whole set or none.
 */
final class PlyRoles {
  /** On a vertex that only repeats another at a seam: the number of that other. Else -1. */
  static final String SEAM_COPY = "seam_copy_of";

  /** On a face: the number of its group, which a comment names. */
  static final String GROUP = "group_number";

  private static final int[] ABSENT = {};

  final int[] position;
  final int[] normal;
  final int[] uv;
  final int[] repeatedUv;
  final int[] color;
  final int seamCopy;
  final int corners;
  final int cornerUvs;
  final int texture;
  final int group;
  private final Element element;
  private final BitSet claimed = new BitSet();

  PlyRoles(Element element, boolean hasTextures, boolean hasGroups) {
    this.element = element;
    boolean vertex = element.name().equals("vertex");
    boolean face = element.name().equals("face");
    position = vertex ? claim(2, find("x"), find("y"), find("z")) : ABSENT;
    normal = vertex ? claim(3, find("nx"), find("ny"), find("nz")) : ABSENT;
    uv =
        vertex
            ? claim(
                2,
                find("s", "u", "texture_u", "texture_s"),
                find("t", "v", "texture_v", "texture_t"))
            : ABSENT;
    boolean repeats = uv.length > 0 && uv[0] == find("s") && uv[1] == find("t");
    repeatedUv = repeats ? claim(2, find("texture_u"), find("texture_v")) : ABSENT;
    color =
        vertex || face
            ? claim(
                3,
                find("red", "diffuse_red", "r"),
                find("green", "diffuse_green", "g"),
                find("blue", "diffuse_blue", "b"),
                find("alpha", "diffuse_alpha"))
            : ABSENT;
    seamCopy = claimIf(vertex, find(SEAM_COPY));
    corners = claimIf(!vertex, element.find(true, "vertex_indices", "vertex_index"));
    cornerUvs = claimIf(face, element.find(true, "texcoord"));
    texture = claimIf(face && hasTextures, find("texnumber"));
    group = claimIf(face && hasGroups, find(GROUP));
  }

  boolean isClaimed(int property) {
    return claimed.get(property);
  }

  /** Returns the properties without a known meaning. */
  int[] others() {
    return IntStream.range(0, element.properties().size()).filter(i -> !isClaimed(i)).toArray();
  }

  private int find(String... names) {
    return element.find(false, names);
  }

  private int claimIf(boolean applies, int property) {
    return applies && claim(1, property).length > 0 ? property : -1;
  }

  /** Takes the properties up to the first that is missing, if there are enough. */
  private int[] claim(int needed, int... properties) {
    int[] present = Arrays.stream(properties).takeWhile(property -> property >= 0).toArray();
    if (present.length < needed) {
      return ABSENT;
    }
    Arrays.stream(present).forEach(claimed::set);
    return present;
  }
}
