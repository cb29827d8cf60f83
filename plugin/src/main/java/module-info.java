/** Curves on surfaces, trimming and segmenting, for host toolkits. */
module org.geoconic.plugin {
  requires transitive org.geoconic.geodesic;
  requires com.fasterxml.jackson.databind;
  requires transitive org.apache.commons.numbers.core;
  // A host brings its own toolkit.
  requires static javafx.graphics;
  requires static jme3.core;
  requires static org.joml;

  exports org.geoconic.plugin.canvas;
  exports org.geoconic.plugin.curve;
  exports org.geoconic.plugin.drawing;
  exports org.geoconic.plugin.editor;
  exports org.geoconic.plugin.find;
  exports org.geoconic.plugin.host;
  exports org.geoconic.plugin.host.arrays;
  exports org.geoconic.plugin.host.commons;
  exports org.geoconic.plugin.host.javafx;
  exports org.geoconic.plugin.host.jme;
  exports org.geoconic.plugin.host.joml;
  exports org.geoconic.plugin.scene;
  exports org.geoconic.plugin.scheme;
  exports org.geoconic.plugin.trim;
  exports org.geoconic.plugin.drawing.internal to
      org.geoconic.render;

  uses org.geoconic.plugin.scheme.Scheme;

  provides org.geoconic.plugin.scheme.Scheme with
      org.geoconic.plugin.scheme.internal.bezier.ConicSpline,
      org.geoconic.plugin.scheme.internal.bezier.Conic,
      org.geoconic.plugin.scheme.internal.bezier.ConicCasteljau,
      org.geoconic.plugin.scheme.internal.bezier.Bezier,
      org.geoconic.plugin.scheme.internal.bezier.PlainPolygon,
      org.geoconic.plugin.scheme.internal.cutting.Chaikin,
      org.geoconic.plugin.scheme.internal.cutting.DeRham,
      org.geoconic.plugin.scheme.internal.cutting.G2CornerCutting,
      org.geoconic.plugin.scheme.internal.cutting.GammaSpline,
      org.geoconic.plugin.scheme.internal.cutting.RationalG2,
      org.geoconic.plugin.scheme.internal.cutting.RationalQuadratic,
      org.geoconic.plugin.scheme.internal.spline.CubicBSpline,
      org.geoconic.plugin.scheme.internal.spline.Quartic,
      org.geoconic.plugin.scheme.internal.spline.QuarticInterpolating,
      org.geoconic.plugin.scheme.internal.fair.Fair,
      org.geoconic.plugin.scheme.internal.interpolating.FourPoint,
      org.geoconic.plugin.scheme.internal.interpolating.SixPoint,
      org.geoconic.plugin.scheme.internal.interpolating.EightPoint,
      org.geoconic.plugin.scheme.internal.interpolating.TenPoint,
      org.geoconic.plugin.scheme.internal.interpolating.UniformPoints,
      org.geoconic.plugin.scheme.internal.interpolating.WarrenSixPoint,
      org.geoconic.plugin.scheme.internal.interpolating.CatmullRomSixPoint,
      org.geoconic.plugin.scheme.internal.interpolating.InterlacedSpline,
      org.geoconic.plugin.scheme.internal.interpolating.SplineUpsampling,
      org.geoconic.plugin.scheme.internal.interpolating.CirclePreserving,
      org.geoconic.plugin.scheme.internal.interpolating.RelaxedFourPoint;
}
