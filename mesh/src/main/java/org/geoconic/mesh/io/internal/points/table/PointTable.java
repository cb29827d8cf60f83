package org.geoconic.mesh.io.internal.points.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.internal.points.Remarks;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.points.WrittenCurve.Closure;
import org.geoconic.mesh.io.internal.text.HeaderTags;

/** Finds the points in a table, under any title and header and beside any other columns. */
public final class PointTable {
  private PointTable() {}

  /**
   * Returns the curves of a table that has one point a row.
   *
   * @param extension the file's, which tells {@code fcsv} and {@code pts} from other tables
   */
  public static List<WrittenCurve> curves(String text, String extension, Remarks remarks)
      throws IOException {
    Table table = Table.of(text, remarks);
    Metadata metadata = HeaderTags.read(table.commentText());
    Optional<Fiducials> slicer = Fiducials.of(table, extension);
    Optional<CoordinateFrame> frame = Fiducials.frame(table, slicer);
    if (frame.isPresent()) {
      metadata = metadata.withFrame(frame.get());
    }
    Optional<Header> header =
        table.header(NamedColumns::fit).or(() -> slicer.map(Fiducials::header));
    if (header.isPresent()) {
      List<TableRow> rows = table.below(header.get());
      rows = slicer.isPresent() ? slicer.get().placed(rows, remarks) : rows;
      return new NamedColumns(header.get(), metadata, remarks).curves(rows);
    }
    if (PtsBlocks.fit(table, extension)) {
      return PtsBlocks.curves(table, metadata, remarks);
    }
    List<TableRow> rows = BareRows.withoutIdentifiers(table, table.withoutTitles());
    return List.of(new WrittenCurve("", BareRows.points(rows), Closure.UNSAID, metadata));
  }
}
