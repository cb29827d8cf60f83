package org.geoconic.mesh.io.internal.points.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.io.internal.text.HeaderTags;

/** The headings of a table, in the many spellings that programs and people give them. */
final class Header {
  static final int NONE = -1;

  /** Headings of a column that counts or names the rows. */
  static final String IDENTIFIER =
      "|#|unnamed: 0|id|idx|index|i|n|no\\.?|nr\\.?|num|number|row|pair|point|landmark|name|label"
          + "|.*[ _](id|idx|index|no\\.?|nr\\.?|number)|(point|pair|vertex|row)id";

  private static final Pattern UNIT = Pattern.compile("[(\\[] *(\\w+) *[)\\]]|_([a-z]+)$");
  private static final Pattern DIRECTION = Pattern.compile("n|t|normals?|tangents?|dir(ection)?");
  private static final Pattern PARAVIEW = Pattern.compile("points[:_]([012])");

  private final TableRow row;
  private final List<String> names;

  Header(TableRow written) {
    // With spaces between the headings, a unit looks like a heading of its own.
    this.row =
        written.separator() != ' '
            ? written
            : written.with(written.cells().stream().filter(c -> !c.matches("[(\\[].*")).toList());
    this.names = row.cells().stream().map(Header::normalize).toList();
  }

  TableRow row() {
    return row;
  }

  /** Returns the first column whose whole heading, in lower case, matches, or {@link #NONE}. */
  int find(String pattern) {
    return all(pattern).findFirst().orElse(NONE);
  }

  IntStream all(String pattern) {
    Pattern compiled = Pattern.compile(pattern);
    return IntStream.range(0, names.size())
        .filter(i -> compiled.matcher(row.cell(i).toLowerCase(Locale.ROOT)).matches());
  }

  /**
   * Finds a column for each axis, under headings such as {@code X}, {@code x (mm)}, {@code pos_x}
   * and {@code PositionX}. Returns none unless it finds all.
   */
  int[] axes(String letters) {
    int[] columns =
        letters
            .chars()
            .mapToObj(Character::toString)
            .flatMapToInt(
                axis ->
                    IntStream.concat(
                            IntStream.range(0, names.size()).filter(i -> names.get(i).equals(axis)),
                            mentioning(axis))
                        .limit(1))
            .distinct()
            .toArray();
    return columns.length == letters.length() ? columns : new int[0];
  }

  /** Returns the columns that have an axis as a word of their heading, other than directions. */
  IntStream mentioning(String axis) {
    return IntStream.range(0, names.size())
        .filter(i -> words(i).contains(axis))
        .filter(i -> words(i).stream().noneMatch(word -> DIRECTION.matcher(word).matches()));
  }

  /** Returns a heading in lower case, with a space between the words of a name in camel case. */
  String name(int column) {
    return names.get(column);
  }

  /** Returns the unit in a heading such as {@code x (mm)} or {@code x_mm}. */
  Optional<LengthUnit> unit(int column) {
    Matcher unit = UNIT.matcher(row.cell(column).replace('µ', 'u'));
    return unit.find()
        ? HeaderTags.unit(unit.group(1) == null ? unit.group(2) : unit.group(1))
        : Optional.empty();
  }

  /** Tells a list of headings from a sentence that happens to mention x and y. */
  boolean isTerse() {
    return row.separator() == ' '
        ? names.stream().noneMatch(name -> name.matches("and|or|in|of|the|are|is"))
        : names.stream().allMatch(name -> name.split(" ").length <= 2);
  }

  private List<String> words(int column) {
    return Arrays.asList(names.get(column).split("[^\\p{L}']+"));
  }

  private static String normalize(String heading) {
    String name =
        heading.replaceAll("(?<=\\p{Ll})(?=[XYZ](?!\\p{L}))", " ").toLowerCase(Locale.ROOT);
    Matcher paraview = PARAVIEW.matcher(name);
    return paraview.matches()
        ? Character.toString('x' + Integer.parseInt(paraview.group(1)))
        : name;
  }
}
