package org.geoconic.mesh.io.internal.threemf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.FormatData;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.surface.TextureLoader;
import org.geoconic.mesh.io.internal.xml.XmlReader;
import org.geoconic.mesh.io.internal.zip.ZipArchive;
import org.geoconic.mesh.io.internal.zip.ZipMember;

/** Finds the parts of a package, and reads each at most once. */
final class ModelPackage {
  /** Metadata that is about the program that wrote the file, not about the model. */
  private static final Pattern ABOUT_THE_FILE =
      Pattern.compile(
          "Application|ModificationDate|OrcaSlicer|Thumbnail_\\w+|\\w+:\\w{0,20}Version\\w{0,20}");

  private final ZipArchive archive;
  private final MeshInput input;
  private final Map<ZipMember, ModelPart> parts = new HashMap<>();
  private final Map<ZipMember, Texture> images = new HashMap<>();
  private final ModelPart root;

  ModelPackage(ZipArchive archive, MeshInput input) throws IOException {
    this.archive = archive;
    this.input = input;
    root = part(rootPath(archive).orElse(ThreeMf.USUAL_MODEL_PATH));
  }

  /** Returns the path of the root model part, if the package names one. */
  static Optional<String> rootPath(ZipArchive archive) throws IOException {
    Optional<ZipMember> relationships = archive.find(ThreeMf.RELATIONSHIPS_PATH);
    if (relationships.isEmpty()) {
      return Optional.empty();
    }
    List<String> models =
        archive.parse(relationships.get(), content -> models(XmlReader.open(content)));
    if (models.size() > 1) {
      throw new IOException("the package names " + models.size() + " root models, not one");
    }
    return models.stream().findFirst();
  }

  ModelPart root() {
    return root;
  }

  ModelPart part(String path) throws IOException {
    ZipMember member =
        find(path)
            .orElseThrow(
                () -> new IOException("the package lacks the model " + FileErrors.quote(path)));
    ModelPart part = parts.get(member);
    if (part == null) {
      var properties = new PropertyGroups(this::image, input::skipped);
      part =
          archive.parse(
              member,
              content -> new ModelPart(XmlReader.open(content), properties, input::skipped));
      parts.put(member, part);
    }
    return part;
  }

  /** Returns the unit of a part's coordinates. One that names none has that of the root. */
  LengthUnit unit(ModelPart part) {
    return part.unit.or(() -> root.unit).orElse(LengthUnit.MILLIMETER);
  }

  Metadata metadata() {
    Metadata metadata = Metadata.NONE.withUnit(unit(root));
    var credits = new HashMap<String, String>();
    for (Map.Entry<String, String> entry : root.metadata.entrySet()) {
      String name = entry.getKey();
      String value = entry.getValue();
      if (value.isEmpty() || ABOUT_THE_FILE.matcher(name).matches()) {
        continue;
      }
      if (name.equals(ThreeMf.FRAME_METADATA) && value.matches("RAS|LPS")) {
        metadata = metadata.withFrame(CoordinateFrame.valueOf(value));
      } else if (Credits.NAMES.contains(name)) {
        credits.put(name, value);
      } else {
        input.skipped("the metadata " + FileErrors.quote(name));
      }
    }
    return metadata.withFormatData(FormatData.of(new Credits(Map.copyOf(credits))));
  }

  private Optional<Texture> image(String path) throws IOException {
    ZipMember member = find(path).orElse(null);
    if (member == null) {
      input.warn("the texture " + FileErrors.quote(path) + " is not in the package");
      return Optional.empty();
    }
    if (!images.containsKey(member)) {
      byte[] bytes = archive.content(member);
      if (TextureLoader.kind(bytes).isEmpty()) {
        input.warn("the texture " + FileErrors.quote(path) + " is not a PNG or JPEG image");
        return Optional.empty();
      }
      images.put(member, Texture.of(FileNames.lastPart(member.path()), bytes));
    }
    return Optional.ofNullable(images.get(member));
  }

  /** Programs differ on whether the archive spells a name with its percent escapes. */
  private Optional<ZipMember> find(String path) {
    String escaped = path.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
    return archive.find(path).or(() -> archive.find(URLDecoder.decode(escaped, UTF_8)));
  }

  private static List<String> models(XmlReader xml) throws IOException {
    var models = new ArrayList<String>();
    while (xml.nextChild("Relationship")) {
      if (xml.attribute("Type").orElse("").equals(ThreeMf.MODEL_RELATION)) {
        models.add(xml.required("Target"));
      }
      xml.skip();
    }
    return models;
  }
}
