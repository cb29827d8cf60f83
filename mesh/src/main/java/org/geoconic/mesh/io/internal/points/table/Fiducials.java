package org.geoconic.mesh.io.internal.points.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.points.Remarks;

/**
 * What is peculiar to 3D Slicer's {@code .fcsv} tables.
 *
 * @param version Slicer's, as 100 times the major number plus the minor; 0 if the file has none
 */
record Fiducials(int version) {
  private static final Pattern VERSION =
      Pattern.compile("Markups fiducial file version *= *(\\d{1,3})(?:\\.(\\d{1,2}))?");
  private static final Pattern SYSTEM = Pattern.compile("(?im)^\"?# *CoordinateSystem *= *(\\w+)");
  private static final int FIRST_IN_LPS = 411;
  private static final int LABEL = 11;

  /** Slicer 5 ends each row with two cells that it does not declare, of which this is the first. */
  private static final int STATUS = 14;

  private static final String PLACED = "2";

  static Optional<Fiducials> of(Table table, String extension) {
    String comments = table.commentText();
    Matcher version = VERSION.matcher(comments);
    if (version.find()) {
      int minor = version.group(2) == null ? 0 : Integer.parseInt(version.group(2));
      return Optional.of(new Fiducials(100 * Integer.parseInt(version.group(1)) + minor));
    }
    boolean labelled = table.body().stream().allMatch(row -> row.size() > 3);
    return (extension.equals("fcsv") && labelled) || comments.contains("# Fiducial List file")
        ? Optional.of(new Fiducials(0))
        : Optional.empty();
  }

  /** Returns the frame that a comment names, or else the one that the file's age implies. */
  static Optional<CoordinateFrame> frame(Table table, Optional<Fiducials> file) throws IOException {
    Matcher system = SYSTEM.matcher(table.commentText());
    if (!system.find()) {
      return file.map(f -> f.version < FIRST_IN_LPS ? CoordinateFrame.RAS : CoordinateFrame.LPS);
    }
    return switch (system.group(1).toUpperCase(Locale.ROOT)) {
      case "RAS", "0" -> Optional.of(CoordinateFrame.RAS);
      case "LPS", "1" -> Optional.of(CoordinateFrame.LPS);
      default ->
          throw new IOException(
              "the coordinate system %s is neither LPS nor RAS"
                  .formatted(FileErrors.quote(system.group(1))));
    };
  }

  /** Returns the columns that Slicer assumes, for a file that does not list them. */
  Header header() {
    String columns =
        version == 0
            ? "label,x,y,z,sel,vis"
            : "id,x,y,z,ow,ox,oy,oz,vis,sel,lock,label,desc,associatedNodeID";
    return new Header(TableRow.ofPoint(TableLine.of(0, columns)));
  }

  /** Returns the rows of the points that have been placed, without the undeclared cells. */
  List<TableRow> placed(List<TableRow> rows, Remarks remarks) {
    var placed = new ArrayList<TableRow>();
    for (TableRow row : rows) {
      if (row.cell(STATUS).matches("[0-3]") && !row.cell(STATUS).equals(PLACED)) {
        remarks.skipUnplaced(row.place(), row.cell(LABEL));
      } else {
        placed.add(row.slice(0, STATUS));
      }
    }
    return placed;
  }
}
