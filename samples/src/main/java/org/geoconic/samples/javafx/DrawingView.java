package org.geoconic.samples.javafx;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.AmbientLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.PointLight;
import javafx.scene.Scene;
import javafx.scene.SceneAntialiasing;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.Shape3D;
import javafx.scene.shape.Sphere;
import javafx.scene.transform.Affine;
import javafx.scene.transform.MatrixType;
import javafx.scene.transform.Translate;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Marker;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.host.MeshArrays;
import org.geoconic.plugin.host.Sweeps;
import org.geoconic.plugin.host.javafx.JavaFxHost;
import org.jspecify.annotations.Nullable;

/** Shows a drawing's mesh, strokes and markers as JavaFX shapes. */
final class DrawingView {
  private final MeshView surface = painted(new MeshView(), Palette.CLAY);
  private final Group marks = new Group();
  private final PerspectiveCamera camera = new PerspectiveCamera(true);
  private final Group rig = new Group(camera, new PointLight(Color.gray(0.7)));
  private final Scene scene;
  private Viewpoint viewpoint = Viewpoint.framing(Drawing.empty(), 1);
  private @Nullable TriangleMesh shown;

  DrawingView() {
    var world = new Group(surface, marks, rig, new AmbientLight(Color.gray(0.3)));
    scene = new Scene(world, 800, 600, true, SceneAntialiasing.BALANCED);
    scene.setCamera(camera);
    camera.setFieldOfView(Math.toDegrees(Viewpoint.FIELD_OF_VIEW));
  }

  Scene scene() {
    return scene;
  }

  void show(Drawing drawing, Viewpoint from) {
    viewpoint = from;
    double distance = from.eye().distance(from.target());
    rig.getTransforms().setAll(toJavaFx(pose()));
    camera.setNearClip(distance / 20);
    camera.setFarClip(distance * 20);
    TriangleMesh mesh = drawing.mesh().orElseThrow();
    if (!mesh.equals(shown)) {
      surface.setMesh(JavaFxHost.toJavaFx(MeshArrays.of(mesh)));
      shown = mesh;
    }
    double pixel = distance * pixelAngle();
    List<Node> shapes = new ArrayList<>();
    for (Stroke stroke : drawing.strokes()) {
      MeshArrays tube = Sweeps.tube(stroke, pixel * stroke.width() / 2);
      shapes.add(painted(new MeshView(JavaFxHost.toJavaFx(tube)), stroke.color()));
    }
    for (Marker marker : drawing.markers()) {
      Sphere ball = painted(new Sphere(pixel * marker.diameter() / 2, 16), marker.color());
      Vector3D centre = marker.position();
      ball.getTransforms().add(new Translate(centre.getX(), centre.getY(), centre.getZ()));
      shapes.add(ball);
    }
    marks.getChildren().setAll(shapes);
  }

  Aim aim(MouseEvent event) {
    double x = (event.getSceneX() - scene.getWidth() / 2) * pixelAngle();
    double y = (event.getSceneY() - scene.getHeight() / 2) * pixelAngle();
    return new Aim(
        new Ray(viewpoint.eye(), pose().applyVector(Vector3D.of(x, y, 1))), pixelAngle());
  }

  Viewpoint turned(double angle) {
    Vector3D arm = viewpoint.target().vectorTo(viewpoint.eye());
    Vector3D turned = QuaternionRotation.fromAxisAngle(viewpoint.up(), angle).apply(arm);
    return new Viewpoint(viewpoint.target().add(turned), viewpoint.target(), viewpoint.up());
  }

  private double pixelAngle() {
    return 2 * Math.tan(Viewpoint.FIELD_OF_VIEW / 2) / scene.getHeight();
  }

  /** A JavaFX camera looks along z, with y down. */
  private AffineTransformMatrix3D pose() {
    Vector3D ahead = viewpoint.eye().directionTo(viewpoint.target());
    Vector3D right = ahead.cross(viewpoint.up()).normalize();
    return AffineTransformMatrix3D.fromColumnVectors(
        right, ahead.cross(right), ahead, viewpoint.eye());
  }

  private static Affine toJavaFx(AffineTransformMatrix3D matrix) {
    return new Affine(matrix.toArray(), MatrixType.MT_3D_3x4, 0);
  }

  private static <S extends Shape3D> S painted(S shape, int color) {
    shape.setMaterial(
        new PhongMaterial(Color.rgb(color >> 16 & 255, color >> 8 & 255, color & 255)));
    shape.setCullFace(CullFace.NONE);
    return shape;
  }
}
