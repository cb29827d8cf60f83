package org.geoconic.mesh.io.internal.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.MeshContent;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.NamedMesh;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.text.Printer;
import org.geoconic.mesh.io.internal.xml.XmlText;
import org.geoconic.mesh.io.internal.zip.ZipWriter;

/** Writes meshes as the objects of one package, each where it lies. */
final class ThreeMfWriter {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";
  private static final String OPC = "http://schemas.openxmlformats.org/package/2006/";
  private static final Set<MeshContent> HELD =
      EnumSet.of(
          MeshContent.VERTEX_COLORS,
          MeshContent.FACE_COLORS,
          MeshContent.OPACITY,
          MeshContent.MATERIALS,
          MeshContent.TEXTURES,
          MeshContent.FRAME,
          MeshContent.UNIT);

  /** An object, with the properties that were gathered for its triangles. */
  private static final class Item {
    final TriangleMesh mesh;
    final MeshObject object;
    final Map<Painting, LabelChannel> paint;
    final int[] properties;

    Item(
        TriangleMesh mesh, MeshObject object, Map<Painting, LabelChannel> paint, int[] properties) {
      this.mesh = mesh;
      this.object = object;
      this.paint = paint;
      this.properties = properties;
    }
  }

  private final MeshOutput output;
  private final PropertyWriter properties;
  private final List<Item> items = new ArrayList<>();
  private final LengthUnit unit;
  private final Optional<CoordinateFrame> frame;
  private final Optional<Credits> credits;

  ThreeMfWriter(List<NamedMesh> meshes, MeshOutput output) {
    this.output = output;
    properties = new PropertyWriter(output);
    List<Metadata> known = meshes.stream().map(named -> named.mesh().metadata()).toList();
    unit =
        known.stream()
            .flatMap(each -> each.unit().stream())
            .findFirst()
            .orElse(LengthUnit.MILLIMETER);
    frame = known.stream().flatMap(each -> each.frame().stream()).findFirst();
    credits =
        known.stream().flatMap(each -> each.formatData().get(Credits.class).stream()).findFirst();
    meshes.forEach(this::add);
    if (known.stream()
            .flatMap(each -> each.formatData().get(Credits.class).stream())
            .distinct()
            .count()
        > 1) {
      output.leftOut("the metadata of all parts but the first");
    }
  }

  void write() throws IOException {
    warnOf(items.stream().filter(item -> !item.object.isClosed()).toList(), "open");
    warnOf(items.stream().filter(item -> item.object.isInsideOut()).toList(), "inside out");
    Map<String, Texture> images = properties.images();
    try (var zip = new ZipWriter(output.stream())) {
      writeContentTypes(zip);
      writeRelationships(
          zip,
          ThreeMf.RELATIONSHIPS_PATH,
          ThreeMf.MODEL_RELATION,
          List.of(ThreeMf.USUAL_MODEL_PATH));
      try (var out = new Printer(zip.next(ThreeMf.USUAL_MODEL_PATH))) {
        writeModel(out);
      }
      if (!images.isEmpty()) {
        writeRelationships(
            zip, "3D/_rels/3dmodel.model.rels", ThreeMf.TEXTURE_RELATION, images.keySet());
      }
      for (Map.Entry<String, Texture> image : images.entrySet()) {
        zip.store(image.getKey(), image.getValue().encoded());
      }
    }
  }

  private void add(NamedMesh named) {
    TriangleMesh mesh = named.mesh();
    Optional<List<MeshObject>> groups =
        named.name().isEmpty() ? MeshObject.byGroup(mesh) : Optional.empty();
    Map<Painting, LabelChannel> paint = paint(mesh);
    int faces = 0;
    for (MeshObject object :
        groups.orElseGet(() -> List.of(MeshObject.whole(mesh, named.name())))) {
      items.add(new Item(mesh, object, paint, properties.gather(mesh, object)));
      faces += object.faces.size();
    }
    if (faces < mesh.faceCount()) {
      output.leftOut("collapsed and duplicate triangles");
    }
    Set<MeshContent> held = EnumSet.copyOf(HELD);
    if (groups.isPresent()
        || IntStream.range(0, mesh.faceCount())
                .map(mesh.attributes()::groupIndex)
                .filter(group -> group >= 0)
                .distinct()
                .count()
            == 1) {
      held.add(MeshContent.GROUPS);
    }
    if (mesh.attributes().materials().stream()
        .anyMatch(material -> material.texture().isPresent())) {
      held.add(MeshContent.UVS);
    }
    TriangleMesh unpainted = mesh;
    for (Painting painting : paint.keySet()) {
      unpainted = unpainted.withoutChannel(Domain.FACE, painting.channel);
    }
    output.holdsOnly(unpainted, held, Credits.class, TextureSampling.class);
  }

  private static Map<Painting, LabelChannel> paint(TriangleMesh mesh) {
    var paint = new EnumMap<Painting, LabelChannel>(Painting.class);
    for (Painting painting : Painting.values()) {
      if (mesh.channel(Domain.FACE, painting.channel).orElse(null) instanceof LabelChannel states
          && states.components() == 1
          && Arrays.stream(states.toArray()).allMatch(state -> state <= Painting.HIGHEST_STATE)) {
        paint.put(painting, states);
      }
    }
    return paint;
  }

  private void warnOf(List<Item> faulty, String fault) {
    if (!faulty.isEmpty()) {
      String name = faulty.get(0).object.name;
      output.warn(
          "a 3MF object should be a closed solid, but %s is %s%s"
              .formatted(
                  name.isEmpty() ? "the mesh" : FileErrors.quote(name),
                  fault,
                  faulty.size() > 1 ? ", as are " + (faulty.size() - 1) + " more" : ""));
    }
  }

  private static void writeContentTypes(ZipWriter zip) throws IOException {
    try (var out = new Printer(zip.next("[Content_Types].xml"))) {
      String entry = "<Default Extension=\"%s\" ContentType=\"%s\"/>";
      out.line(DECLARATION).line("<Types xmlns=\"" + OPC + "content-types\">");
      out.line(entry.formatted("rels", "application/vnd.openxmlformats-package.relationships+xml"));
      out.line(entry.formatted("model", "application/vnd.ms-package.3dmanufacturing-3dmodel+xml"));
      out.line(entry.formatted("png", "image/png")).line(entry.formatted("jpg", "image/jpeg"));
      out.line("</Types>");
    }
  }

  private static void writeRelationships(
      ZipWriter zip, String path, String type, Collection<String> targets) throws IOException {
    try (var out = new Printer(zip.next(path))) {
      out.line(DECLARATION).line("<Relationships xmlns=\"" + OPC + "relationships\">");
      int id = 0;
      for (String target : targets) {
        out.line(
            "<Relationship Id=\"rel%s\" Target=\"/%s\" Type=\"%s\"/>"
                .formatted(id++, target, type));
      }
      out.line("</Relationships>");
    }
  }

  private void writeModel(Printer out) throws IOException {
    out.line(DECLARATION).word("<model unit=\"" + ThreeMf.UNITS.get(unit) + "\"");
    if (properties.usesExtension()) {
      out.word("xmlns:m=\"" + ThreeMf.MATERIALS + "\"");
    }
    if (items.stream().anyMatch(item -> !item.paint.isEmpty())) {
      out.word("xmlns:slic3rpe=\"http://schemas.slic3r.org/3mf/2017/06\"");
    }
    if (frame.isPresent()) {
      out.word("xmlns:geoconic=\"urn:geoconic:3mf\"");
    }
    out.line("xmlns=\"" + ThreeMf.CORE + "\">");
    writeMetadata(out, "Application", Optional.of("Geoconic"));
    writeMetadata(out, ThreeMf.FRAME_METADATA, frame.map(CoordinateFrame::name));
    for (String name : Credits.NAMES) {
      writeMetadata(out, name, credits.map(kept -> kept.values().get(name)));
    }
    out.line("<resources>");
    properties.write(out);
    for (int i = 0; i < items.size(); i++) {
      writeObject(items.get(i), properties.firstFreeId() + i, out);
    }
    out.line("</resources>").line("<build>");
    for (int i = 0; i < items.size(); i++) {
      out.line("<item objectid=\"" + (properties.firstFreeId() + i) + "\"/>");
    }
    out.line("</build>").line("</model>");
  }

  private static void writeMetadata(Printer out, String name, Optional<String> value)
      throws IOException {
    if (value.isPresent()) {
      out.line("<metadata name=\"" + name + "\">" + XmlText.escape(value.get()) + "</metadata>");
    }
  }

  /** Even an open object has the type "model", since slicers drop every other. */
  private void writeObject(Item item, int id, Printer out) throws IOException {
    MeshObject object = item.object;
    out.word("<object id=\"" + id + "\"");
    if (!object.name.isEmpty()) {
      out.word("name=\"" + XmlText.escape(object.name) + "\"");
    }
    if (item.properties.length > 0) {
      out.word("pid=\"" + item.properties[0] + "\" pindex=\"" + item.properties[1] + "\"");
    }
    out.line("type=\"model\">").line("<mesh>").line("<vertices>");
    Metadata own = item.mesh.metadata();
    double scale = own.unit().orElse(unit).in(unit);
    for (int i = 0; i < object.vertices.size(); i++) {
      Vector3D at = item.mesh.vertex(object.vertices.get(i)).multiply(scale);
      if (own.frame().isPresent()) {
        at = own.frame().get().convert(at, frame.orElseThrow());
      }
      out.line(
          "<vertex x=\""
              + Printer.format(at.getX())
              + "\" y=\""
              + Printer.format(at.getY())
              + "\" z=\""
              + Printer.format(at.getZ())
              + "\"/>");
    }
    out.line("</vertices>").line("<triangles>");
    for (int i = 0; i < object.faces.size(); i++) {
      writeTriangle(item, i, out);
    }
    out.line("</triangles>").line("</mesh>").line("</object>");
  }

  private static void writeTriangle(Item item, int triangle, Printer out) throws IOException {
    MeshObject object = item.object;
    int face = object.faces.get(triangle);
    out.word(
        "<triangle v1=\""
            + object.vertexAt(face, 0)
            + "\" v2=\""
            + object.vertexAt(face, 1)
            + "\" v3=\""
            + object.vertexAt(face, 2)
            + "\"");
    int[] all = item.properties;
    int at = 4 * triangle;
    if (all.length > 0) {
      out.word("pid=\"" + all[at] + "\" p1=\"" + all[at + 1] + "\"");
      if (all[at + 2] != all[at + 1] || all[at + 3] != all[at + 1]) {
        out.word("p2=\"" + all[at + 2] + "\" p3=\"" + all[at + 3] + "\"");
      }
    }
    for (Map.Entry<Painting, LabelChannel> coat : item.paint.entrySet()) {
      long state = coat.getValue().label(face);
      if (state > 0) {
        String code = "=\"" + Painting.encode((int) state) + "\"";
        out.word("slic3rpe:" + coat.getKey().prusaAttribute + code)
            .word(coat.getKey().channel + code);
      }
    }
    out.text("/>").endLine();
  }
}
