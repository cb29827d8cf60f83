package org.geoconic.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geoconic.mesh.Channel.Domain.FACE;
import static org.geoconic.mesh.io.Archives.zip;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.TriangleMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreeMfReadingTest extends FileTestBase {
  private static final String ROOT = "3D/3dmodel.model";
  private static final String ITEM = "<item objectid='1'/>";

  /** Returns a model whose object 1, a tetrahedron, has every kind of property. */
  static String dressedModel() {
    return model(
        """
        <basematerials id='2'><base name='PLA' displaycolor='#FF000080'/><base name='ABS' displaycolor='#0000FF'/></basematerials>
        <m:colorgroup id='3'><m:color color='#102030'/></m:colorgroup>
        <m:texture2d id='4' path='/3D/my%20skin.png' tilestyleu='clamp' tilestylev='wrap'/>
        <m:texture2dgroup id='5' texid='4'><m:tex2coord u='0' v='0'/><m:tex2coord u='0.25' v='1'/></m:texture2dgroup>
        <m:compositematerials id='6' matid='2' matindices='0 1'><m:composite values='1 3'/></m:compositematerials>
        <m:multiproperties id='7' pids='2 5'><m:multi pindices='1 1'/></m:multiproperties>
        """
            + tetrahedron(
                "id='1' pid='2' pindex='0'",
                "paint_color='481'",
                "pid='3' p1='0'",
                "pid='5' p1='0' p2='1' p3='0'",
                "pid='6' p1='0'")
            + "<object id='8'><components><component objectid='1' transform='-1 0 0 0 1 0 0 0 1 0 0 0'/></components></object>",
        "<item objectid='8'/>");
  }

  private static String model(String resources, String build) {
    return """
        <model unit='inch' xmlns='http://schemas.microsoft.com/3dmanufacturing/core/2015/02' requiredextensions='p'
          xmlns:p='http://schemas.microsoft.com/3dmanufacturing/production/2015/06'>
        <resources>%s</resources><build>%s</build></model>"""
        .formatted(resources, build);
  }

  private static String tetrahedron(String attributes, String... triangles) {
    var xml =
        new StringBuilder(
            "<object %s><mesh><vertices><vertex x='0' y='0' z='0'/><vertex x='1' y='0' z='0'/>"
                    .formatted(attributes)
                + "<vertex x='0' y='1' z='0'/><vertex x='0' y='0' z='1'/></vertices><triangles>");
    int[] corners = {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3};
    for (int i = 0; i < 4; i++) {
      xml.append(
          "<triangle v1='%s' v2='%s' v3='%s' %s/>"
              .formatted(
                  corners[3 * i],
                  corners[3 * i + 1],
                  corners[3 * i + 2],
                  i < triangles.length ? triangles[i] : ""));
    }
    return xml + "</triangles></mesh></object>";
  }

  private Path threeMf(Object... members) throws IOException {
    return file("a.3mf", zip(members));
  }

  @Test
  void componentsAreMovedBeforeTheirItemAndMirrorsStayOutward() throws IOException {
    String assembly =
        "<object id='2' name='pair'><components><component objectid='1'/><component objectid='1' transform='-2 0 0 0 1 0 0 0 1 -5 0 0'/></components></object>";
    String turned = "<item objectid='2' transform='0 1 0 -1 0 0 0 0 1 0 0 10'/>";
    TriangleMesh mesh =
        read(
            threeMf(ROOT, model(tetrahedron("id='1'") + assembly + tetrahedron("id='3'"), turned)));
    assertThat(mesh.vertex(5)).isEqualTo(Vector3D.of(0, -7, 10));
    assertThat(mesh.normal(0).getZ()).isEqualTo(-1);
    assertThat(mesh.normal(4).getZ()).isEqualTo(-1);
    assertThat(mesh.repairs()).isEmpty();
    assertThat(mesh.attributes().groups()).containsExactly("pair", "pair (2)");
    assertThat(mesh.metadata().unit()).contains(LengthUnit.INCH);
    assertThat(warnings)
        .singleElement()
        .asString()
        .endsWith("objects that the build does not place");
  }

  @Test
  void propertiesFollowTheirCorners() throws IOException {
    TriangleMesh mesh = read(threeMf(ROOT, dressedModel(), "3D/my skin.png", PIXEL));
    assertThat(mesh.attributes().material(0))
        .contains(new Material("PLA", 0x80FF0000, Optional.empty()));
    assertThat(mesh.attributes().faceColor(0)).isEqualTo(0x80FF0000);
    assertThat(mesh.attributes().faceColor(1)).isEqualTo(0xFF102030);
    assertThat(mesh.attributes().material(2).orElseThrow().texture().orElseThrow().encoded())
        .isEqualTo(PIXEL);
    assertThat(mesh.corner(2, 2)).isEqualTo(3);
    assertThat(mesh.attributes().uv(2, 2).toArray()).containsExactly(0.25, 1);
    assertThat(mesh.attributes().faceColor(3)).isEqualTo(0xDF4000BF);
    assertThat(Archives.unzip(written(mesh, "BINARY.3mf")).get(ROOT))
        .asString()
        .contains("tilestyleu=\"clamp\"");
  }

  @Test
  void aBambuProjectHasItsMeshesAndNamesElsewhere() throws IOException {
    String relationships =
        "<Relationships><Relationship Target='/3D/main.model' Type='http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel'/></Relationships>";
    String component = "<component p:path='/3D/Objects/o.model' objectid='%s'/>";
    String root =
        model(
            "<object id='1'><components>"
                + component.formatted(1)
                + component.formatted(2)
                + "</components></object>",
            ITEM);
    String settings =
        """
        <config><object id='1'><metadata key='name' value='both'/>
        <part id='1' subtype='normal_part'><metadata key='name' value='body'/></part>
        <part id='2' subtype='negative_part'><metadata key='name' value='bore'/></part></object></config>""";
    byte[] project =
        zip(
            "_rels/.rels", relationships,
            "3D/main.model", root,
            "3D/Objects/o.model", model(tetrahedron("id='1'") + tetrahedron("id='2'"), ""),
            "Metadata/model_settings.config", settings,
            "Metadata/project_settings.config", "{}");
    for (String name : new String[] {"a.3mf", "a.zip", "bare"}) {
      warnings.clear();
      TriangleMesh mesh = read(file(name, project));
      assertThat(mesh.faceCount()).isEqualTo(4);
      assertThat(mesh.attributes().groups()).containsExactly("body");
      assertThat(warnings)
          .singleElement()
          .asString()
          .contains("slicer settings", "'bore' of type 'negative_part'");
    }
  }

  @Test
  void aPrusaModifierIsNoPartOfTheShape() throws IOException {
    String volume =
        "<volume firstid='%s' lastid='%s'><metadata key='name' value='%s'/><metadata key='volume_type' value='%s'/></volume>";
    String config =
        "<config><object id='1'>"
            + volume.formatted(0, 0, "a", "ModelPart")
            + volume.formatted(1, 2, "b", "ParameterModifier")
            + volume.formatted(3, 3, "c", "ModelPart")
            + "</object></config>";
    TriangleMesh mesh =
        read(
            threeMf(
                ROOT,
                model(tetrahedron("id='1'"), ITEM),
                "Metadata/Slic3r_PE_model.config",
                config));
    assertThat(mesh.faceCount()).isEqualTo(2);
    assertThat(mesh.attributes().group(1)).contains("c");
    assertThat(warnings).singleElement().asString().contains("'b' of type 'ParameterModifier'");
  }

  @Test
  void paintingBecomesTheStateThatCoversMost() throws IOException {
    String painted =
        tetrahedron(
            "id='1'",
            "slic3rpe:mmu_segmentation='8'",
            "paint_color='1C' paint_seam='0FC'",
            "paint_supports='4'",
            "paint_color='442C83'");
    TriangleMesh mesh = read(threeMf(ROOT, model(painted, ITEM)));
    assertThat(mesh.channels())
        .containsExactly(
            LabelChannel.of("paint_color", FACE, new int[] {2, 4, 0, 1}),
            LabelChannel.of("paint_supports", FACE, new int[] {0, 0, 1, 0}));
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("finer than a triangle", "paint_seam, whose code");
    assertThat(read(written(mesh, "BINARY.3mf")).channels()).isEqualTo(mesh.channels());
    assertThat(warnings).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "v3='3', v3='4', line 3: a triangle uses vertex 4",
        "x='1', x='1f', expected a finite number for x",
        "x='1', x='1e61', object 1: vertex 1",
        "unit='inch', unit='yard', expected micron",
        "production/2015/06, beamlattice/2017/02, requires the extension 'beamlattice",
        "objectid='1', objectid='2', object 2 is placed",
        "objectid='1', objectid='1' p:path='/none', lacks the model '/none'",
        "objectid='1', objectid='1' transform='1 0 0', 12 numbers",
        "</mesh>, </mesh><components><component objectid='1'/></components>, component of itself",
        "<model, <!DOCTYPE model [<!ENTITY a 'b'>]><model, DTD",
        "id='1'>, id='1' name='&a;'>, the XML is damaged"
      })
  void refusesBadModels(String good, String bad, String complaint) throws IOException {
    assertRefused(threeMf(ROOT, model(tetrahedron("id='1'"), ITEM).replace(good, bad)), complaint);
  }

  @ParameterizedTest
  @CsvSource({"10, 12, copies of objects", "1, 70, nested deeper"})
  void refusesComponentBombs(int copies, int levels, String complaint) throws IOException {
    var objects = new StringBuilder(tetrahedron("id='0'"));
    for (int id = 1; id <= levels; id++) {
      String components = "<component objectid='%s'/>".formatted(id - 1).repeat(copies);
      objects.append(
          "<object id='%s'><components>%s</components></object>".formatted(id, components));
    }
    assertRefused(
        threeMf(ROOT, model(objects.toString(), "<item objectid='" + levels + "'/>")),
        complaint,
        "limit");
  }

  @Test
  void refusesDeepXml() throws IOException {
    assertRefused(threeMf(ROOT, "<model>" + "<a>".repeat(200)), "nested deeper than the limit");
  }
}
