package org.geoconic.mesh.io.internal.threemf;

import java.util.Map;
import org.geoconic.mesh.LengthUnit;

/** The names that the specifications fix. */
final class ThreeMf {
  static final String CORE = "http://schemas.microsoft.com/3dmanufacturing/core/2015/02";
  static final String MATERIALS = "http://schemas.microsoft.com/3dmanufacturing/material/2015/02";
  static final String PRODUCTION =
      "http://schemas.microsoft.com/3dmanufacturing/production/2015/06";
  static final String MODEL_RELATION =
      "http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel";
  static final String TEXTURE_RELATION =
      "http://schemas.microsoft.com/3dmanufacturing/2013/01/3dtexture";

  static final String RELATIONSHIPS_PATH = "_rels/.rels";
  static final String USUAL_MODEL_PATH = "3D/3dmodel.model";

  /** The metadata in which Geoconic names the frame, for which 3MF has no place of its own. */
  static final String FRAME_METADATA = "geoconic:SPACE";

  static final Map<LengthUnit, String> UNITS =
      Map.of(
          LengthUnit.MICROMETER, "micron",
          LengthUnit.MILLIMETER, "millimeter",
          LengthUnit.CENTIMETER, "centimeter",
          LengthUnit.METER, "meter",
          LengthUnit.INCH, "inch",
          LengthUnit.FOOT, "foot");

  private ThreeMf() {}
}
