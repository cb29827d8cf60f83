package org.geoconic.mesh.io.internal.points;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.regex.Pattern;

/** How the names of curves are kept in formats that have no place for them. */
public final class CurveNames {
  /** The title of a legacy VTK file whose cells are whole curves. */
  public static final String VTK_TITLE = "Curves";

  /** The VTK field array with a name for each line. */
  public static final String VTK_ARRAY = "CurveNames";

  /** The CSV column. A plain {@code name} is a point's label. */
  public static final String CSV_COLUMN = "curve_name";

  private static final String COMMENT = "curve_name=";

  /** A spreadsheet would run a cell that begins so as a formula. */
  private static final Pattern FORMULA = Pattern.compile("(?s)[-=+@'\\s].*");

  private CurveNames() {}

  /** Writes any text as one word of ASCII, with percent signs as in a URL and in VTK. */
  public static String escape(String name) {
    return URLEncoder.encode(name, UTF_8).replace("+", "%20");
  }

  /** Returns the text of a PLY or DXF comment that names a curve. */
  public static String comment(String name) {
    return COMMENT + escape(name);
  }

  /** Returns the name in a comment, if that is what the comment holds. */
  public static Optional<String> inComment(String comment) {
    try {
      return comment.startsWith(COMMENT)
          ? Optional.of(URLDecoder.decode(comment.substring(COMMENT.length()), UTF_8))
          : Optional.empty();
    } catch (IllegalArgumentException notEscaped) {
      return Optional.of(comment.substring(COMMENT.length()));
    }
  }

  /** Returns a CSV cell that every spreadsheet shows as text. */
  public static String cell(String name) {
    return FORMULA.matcher(name).matches() ? "'" + name : name;
  }

  /** Undoes {@link #cell}. */
  public static String inCell(String cell) {
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }
}
