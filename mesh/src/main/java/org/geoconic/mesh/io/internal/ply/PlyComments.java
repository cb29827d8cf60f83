package org.geoconic.mesh.io.internal.ply;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoconic.mesh.io.internal.text.HeaderTags;

/**
 * What the comments of a header say. Two kinds are our own, for what PLY has no words for: {@code
 * Group 0 lid} names a group, and {@code Channel vertex speed 3 reals} describes a channel that is
 * more than one plain property.
 */
final class PlyComments {
  /** A channel of several properties, or of labels in a floating-point one. */
  record Shape(int components, boolean labels) {}

  private static final Pattern GROUP = Pattern.compile("Group (\\d{1,9}) (\\S+)");
  private static final Pattern CHANNEL =
      Pattern.compile("Channel ((?:vertex|face) \\S+) ([1-9]\\d{0,5}) (reals|labels)");

  final Map<Integer, String> groups = new HashMap<>();

  /** The comments that mean nothing to us. */
  final List<String> remarks = new ArrayList<>();

  private final Map<String, Shape> shapes = new HashMap<>();

  PlyComments(List<String> comments) {
    for (String comment : comments) {
      Matcher group = GROUP.matcher(comment);
      Matcher channel = CHANNEL.matcher(comment);
      if (group.matches()) {
        groups.put(Integer.valueOf(group.group(1)), PlyNames.unescape(group.group(2)));
      } else if (channel.matches()) {
        boolean labels = channel.group(3).equals("labels");
        shapes.put(channel.group(1), new Shape(Integer.parseInt(channel.group(2)), labels));
      } else if (!HeaderTags.strip(comment).isEmpty()) {
        remarks.add(HeaderTags.strip(comment));
      }
    }
  }

  static String group(int number, String name) {
    return "Group " + number + " " + PlyNames.escape(name);
  }

  static String channel(String element, String word, Shape shape) {
    return "Channel %s %s %s %s"
        .formatted(element, word, shape.components(), shape.labels() ? "labels" : "reals");
  }

  Optional<Shape> shape(String element, String word) {
    return Optional.ofNullable(shapes.get(element + " " + word));
  }
}
