package org.geoconic.mesh.io.internal.points.read;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.points.WrittenLabels;
import org.geoconic.mesh.io.internal.points.WrittenLabels.Entry;
import org.geoconic.mesh.io.internal.points.table.LabelTable;
import org.geoconic.mesh.io.internal.points.table.LegendTable;
import org.geoconic.mesh.io.internal.text.JsonParsing;

/** Files of labels, and their legends. The content picks the format, and errors name the file. */
public final class LabelFiles {
  private static final Pattern JSON = Pattern.compile("\\s*+[\\[{]");

  private interface Parser<T> {
    T parse(String text) throws IOException;
  }

  private LabelFiles() {}

  public static WrittenLabels labels(Path file) throws IOException {
    return read(file, text -> isJson(text) ? labels(json(text)) : LabelTable.read(text));
  }

  public static List<Entry> legend(Path file) throws IOException {
    return read(file, text -> isJson(text) ? legend(json(text)) : LegendTable.read(text));
  }

  /** Writes a legend as JSON if the file's name says so, and otherwise as CSV. */
  public static String legendText(List<Entry> entries, Path file) throws IOException {
    if (!FileNames.hasExtension(file, "json")) {
      return LegendTable.write(entries);
    }
    var root = JsonNodeFactory.instance.objectNode();
    var list = root.putArray("regions");
    for (Entry entry : entries) {
      list.addObject()
          .put("number", entry.number())
          .put("name", entry.name())
          .put("color", entry.color());
    }
    return JsonParsing.WRITER.writeValueAsString(root) + "\n";
  }

  private static <T> T read(Path file, Parser<T> parser) throws IOException {
    try {
      return parser.parse(CurveFiles.text(CurveFiles.content(file)));
    } catch (IOException e) {
      throw FileErrors.inFile(file, e);
    } catch (OutOfMemoryError e) {
      throw FileErrors.outOfMemory(file, e);
    }
  }

  private static boolean isJson(String text) {
    return JSON.matcher(text).lookingAt();
  }

  private static JsonNode json(String text) throws IOException {
    try {
      return JsonParsing.READER.readTree(text);
    } catch (JacksonException e) {
      throw JsonParsing.syntaxError(e);
    }
  }

  private static WrittenLabels labels(JsonNode root) throws IOException {
    JsonNode list = root.isArray() ? root : root.path("labels");
    if (!list.isArray()) {
      throw new IOException("expected a list of whole numbers, alone or under the key \"labels\"");
    }
    List<Integer> numbers = new ArrayList<>(list.size());
    for (JsonNode label : list) {
      numbers.add(
          label.isInt() ? label.intValue() : number(label, "labels[" + numbers.size() + "]"));
    }
    return WrittenLabels.bare(numbers);
  }

  /** Takes a list of entries, or an object from each number to its name. */
  private static List<Entry> legend(JsonNode root) throws IOException {
    JsonNode list = root.has("regions") ? root.path("regions") : root;
    List<Entry> entries = new ArrayList<>();
    if (list.isObject()) {
      for (var pair : list.properties()) {
        String place = "key " + FileErrors.quote(pair.getKey());
        entries.add(entry(WrittenLabels.label(pair.getKey(), place), pair.getValue(), place));
      }
    } else {
      for (JsonNode entry : list) {
        String place = "regions[" + entries.size() + "]";
        entries.add(entry(number(entry.path("number"), place + ".number"), entry, place));
      }
    }
    return entries;
  }

  private static Entry entry(int number, JsonNode value, String place) {
    JsonNode name = value.isObject() ? value.path("name") : value;
    JsonNode color = value.path("color");
    return new Entry(
        number,
        name.asText(""),
        color.isContainerNode() ? color.toString() : color.asText(""),
        place);
  }

  private static int number(JsonNode value, String place) throws IOException {
    return WrittenLabels.label(
        value.isTextual() ? value.textValue().strip() : value.toString(), place);
  }
}
