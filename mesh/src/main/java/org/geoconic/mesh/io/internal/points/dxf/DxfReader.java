package org.geoconic.mesh.io.internal.points.dxf;

import static org.geoconic.mesh.io.internal.points.dxf.DxfEntity.COMMENT;
import static org.geoconic.mesh.io.internal.points.dxf.DxfEntity.LAYER;
import static org.geoconic.mesh.io.internal.points.dxf.DxfEntity.NAME;
import static org.geoconic.mesh.io.internal.points.dxf.DxfEntity.POINT;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.points.CurveNames;
import org.geoconic.mesh.io.internal.points.Remarks;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.points.dxf.DxfEntity.Group;
import org.geoconic.mesh.io.internal.points.dxf.DxfShapes.Shape;
import org.geoconic.mesh.io.internal.text.HeaderTags;

/** Reads the curves in a drawing's model space, with those of the blocks that it inserts. */
public final class DxfReader {
  private static final Pattern START =
      Pattern.compile("\\s*+(?:999[ \\t]*+\\R.*+\\s++)*+0\\s++SECTION\\s");
  private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
  private static final Map<String, LengthUnit> UNITS =
      Map.of(
          "1", LengthUnit.INCH,
          "2", LengthUnit.FOOT,
          "4", LengthUnit.MILLIMETER,
          "5", LengthUnit.CENTIMETER,
          "6", LengthUnit.METER,
          "13", LengthUnit.MICROMETER);
  private static final int DEEPEST_BLOCK = 32;
  private static final int PAPER_SPACE = 67;

  /** The most values that are read from blocks, counting each as often as it is inserted. */
  private static final int MOST_INSERTED = 1_000_000;

  private final Remarks remarks;
  private final Map<String, DxfEntity> blocks = new HashMap<>();
  private final List<DxfEntity> entities = new ArrayList<>();
  private final DxfLayers layers = new DxfLayers();
  private Metadata metadata = Metadata.NONE;
  private long inserted;

  private DxfReader(Remarks remarks) {
    this.remarks = remarks;
  }

  public static boolean recognizes(String start) {
    return start.startsWith(DxfRecords.BINARY) || START.matcher(start).lookingAt();
  }

  public static List<WrittenCurve> curves(byte[] content, Remarks remarks) throws IOException {
    var reader = new DxfReader(remarks);
    reader.sort(DxfRecords.of(content));
    for (DxfEntity entity : reader.entities) {
      if (entity.text(PAPER_SPACE).equals("1")) {
        remarks.skip("paper space");
      } else {
        reader.draw(entity, AffineTransformMatrix3D.identity(), "", 0);
      }
    }
    return reader.layers.curves(reader.metadata, remarks);
  }

  /** Puts each record into its section, block or polyline. */
  private void sort(List<DxfEntity> records) throws IOException {
    metadata = HeaderTags.read(String.join("\n", records.get(0).texts(COMMENT)));
    List<DxfEntity> holder = new ArrayList<>();
    boolean inSection = false;
    for (DxfEntity record : records) {
      switch (record.type()) {
        case "SECTION" -> {
          inSection = true;
          holder = record.text(NAME).equals("ENTITIES") ? entities : new ArrayList<>();
          readUnit(record.groups());
        }
        case "ENDSEC" -> {
          inSection = false;
          holder = new ArrayList<>();
        }
        case "BLOCK" -> {
          blocks.put(record.text(NAME), record);
          holder = record.children();
        }
        case "VERTEX" -> {
          if (holder.isEmpty() || !holder.get(holder.size() - 1).type().equals("POLYLINE")) {
            throw record.error("it belongs to no POLYLINE");
          }
          holder.get(holder.size() - 1).children().add(record);
        }
        case "SEQEND", "ENDBLK" -> {}
        case "EOF" -> inSection = false;
        default -> holder.add(record);
      }
    }
    if (inSection) {
      throw new IOException("the file is truncated");
    }
  }

  private void readUnit(List<Group> header) {
    int at = header.indexOf(new Group(9, "$INSUNITS"));
    LengthUnit unit =
        at < 0 || at + 1 == header.size() ? null : UNITS.get(header.get(at + 1).value());
    metadata = unit == null ? metadata : metadata.withUnit(unit);
  }

  /** An entity on layer 0 of a block takes the layer that the block is inserted on. */
  private void draw(DxfEntity entity, AffineTransformMatrix3D map, String outerLayer, int depth)
      throws IOException {
    Cancellation.check();
    if (depth > 0) {
      spend(entity);
    }
    String own = unescape(entity.text(LAYER));
    String layer = own.isEmpty() || own.equals("0") ? outerLayer : own;
    if (entity.type().equals("INSERT")) {
      insert(entity, map, layer, depth);
    } else if (entity.type().equals("POINT")) {
      layers.addPoint(entity, map.apply(entity.point(POINT)));
    } else {
      Optional<Shape> shape = DxfShapes.of(entity, remarks);
      if (shape.isEmpty()) {
        String kind = entity.type().equals("POLYLINE") ? "POLYLINE mesh" : entity.type();
        remarks.skip("each " + FileErrors.quote(kind));
        return;
      }
      String name =
          entity.texts(COMMENT).stream()
              .flatMap(comment -> CurveNames.inComment(comment).stream())
              .findFirst()
              .orElse(layer);
      List<Vector3D> points = shape.get().points().stream().map(map).toList();
      layers.add(entity, name, new Shape(points, shape.get().closed(), shape.get().joins()));
    }
  }

  private void insert(DxfEntity insert, AffineTransformMatrix3D map, String layer, int depth)
      throws IOException {
    DxfEntity block = blocks.get(insert.text(NAME));
    if (block == null) {
      remarks.skip("the missing block " + FileErrors.quote(insert.text(NAME)));
      return;
    }
    if (depth == DEEPEST_BLOCK) {
      throw insert.error("blocks are nested deeper than the limit of " + DEEPEST_BLOCK);
    }
    var turn =
        QuaternionRotation.fromAxisAngle(
            Vector3D.Unit.PLUS_Z, Math.toRadians(insert.number(50, 0)));
    var scaled =
        AffineTransformMatrix3D.createTranslation(block.point(POINT).negate())
            .scale(insert.number(41, 1), insert.number(42, 1), insert.number(43, 1));
    var placed =
        map.multiply(insert.plane())
            .multiply(
                AffineTransformMatrix3D.createRotation(Vector3D.ZERO, turn)
                    .translate(insert.point(POINT)));
    long columns = Math.max(1, (int) insert.number(70, 1));
    long rows = Math.max(1, (int) insert.number(71, 1));
    double columnGap = insert.number(44, 0);
    double rowGap = insert.number(45, 0);
    for (long copy = 0; copy < columns * rows; copy++) {
      spend(insert);
      long row = copy / columns;
      var inGrid = placed.multiply(scaled.translate(copy % columns * columnGap, row * rowGap, 0));
      for (DxfEntity entity : block.children()) {
        draw(entity, inGrid, layer, depth + 1);
      }
    }
  }

  private void spend(DxfEntity entity) throws IOException {
    inserted += 1 + entity.groups().size();
    inserted += entity.children().stream().mapToLong(vertex -> 1 + vertex.groups().size()).sum();
    if (inserted > MOST_INSERTED) {
      throw entity.error("the blocks come to more than the limit of " + MOST_INSERTED + " values");
    }
  }

  private static String unescape(String name) {
    return ESCAPE
        .matcher(name)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
