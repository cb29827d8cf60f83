package org.geoconic.mesh.io.internal.points.table;

import java.io.IOException;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.geoconic.mesh.io.internal.FileErrors;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table, with a decimal point or a decimal comma. A number such as 1,234
 * is taken as a decimal only if the rest of the table bears that out.
 */
final class Decimals {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:(?:[,']\\d{3}){1,5}\\.|(?:[. ]\\d{3}){1,5},)\\d+");

  private boolean surelyPoint;
  private boolean surelyComma;
  private boolean anyComma;
  private @Nullable IOException doubtfulPoint;
  private @Nullable IOException doubtfulComma;
  private boolean semicolons;

  static boolean isPlain(String cell) {
    return PLAIN.matcher(cell).matches();
  }

  static boolean isNumber(String cell) {
    return isPlain(ungrouped(cell).replace(',', '.'));
  }

  /** With a decimal mark as well, as in 1,234.5, the other marks can only group digits. */
  private static String ungrouped(String cell) {
    return GROUPED.matcher(cell).matches() ? cell.replaceAll("[,.' ](?=.*[.,])", "") : cell;
  }

  /** Returns the numbers in some columns as the command line spells a point. */
  String point(TableRow row, int[] columns) throws IOException {
    if (row.size() == 1 && !isNumber(row.cell(0))) {
      throw row.error("expected coordinates, but found " + row.quoted());
    }
    var coordinates = new StringJoiner(",");
    for (int column : columns) {
      coordinates.add(plain(row.cell(column), row));
    }
    return coordinates.toString();
  }

  /** Returns a cell's number as Java reads it. */
  private String plain(String cell, TableRow row) throws IOException {
    if (!isNumber(cell)) {
      throw row.error(
          "expected a number, but found "
              + (cell.isEmpty() ? "an empty cell" : FileErrors.quote(cell)));
    }
    String number = ungrouped(cell);
    boolean comma = number.contains(",");
    anyComma |= comma;
    semicolons |= row.separator() == ';';
    if (!THOUSANDS.matcher(cell).matches()) {
      surelyComma |= comma;
      surelyPoint |= number.contains(".");
    } else if (comma && doubtfulComma == null) {
      doubtfulComma = doubt(cell, row);
    } else if (!comma && doubtfulPoint == null) {
      doubtfulPoint = doubt(cell, row);
    }
    return number.replace(',', '.');
  }

  void checkUnambiguous() throws IOException {
    if (doubtfulComma != null && (surelyPoint || !(surelyComma || semicolons))) {
      throw doubtfulComma;
    }
    if (doubtfulPoint != null && anyComma) {
      throw doubtfulPoint;
    }
  }

  private static IOException doubt(String cell, TableRow row) {
    return row.error(
        FileErrors.quote(cell)
            + " may be a decimal or thousands; write every number with a decimal point and no grouping");
  }
}
