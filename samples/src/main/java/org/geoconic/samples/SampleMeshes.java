package org.geoconic.samples;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.geoconic.mesh.TriangleMesh;

/**
 * The meshes behind {@code sample:NAME}: an organic {@code rabbit}, a {@code kettlebell} with a
 * handle, an open {@code mask} with holes, a {@code nut} with creases, a {@code torus}, and {@code
 * teeth} as a scanner gives them. Each is about two units across and centred on the origin.
 */
public final class SampleMeshes {
  /** The name of the sample that the demo opens. */
  public static final String DEMO = "rabbit";

  private static final Map<String, TriangleMesh> MADE = new ConcurrentHashMap<>();

  private SampleMeshes() {}

  /** Returns the samples' names. */
  public static List<String> names() {
    return List.of(DEMO, "kettlebell", "mask", "nut", "torus", "teeth");
  }

  /**
   * Returns a sample, the same on every machine. It is made once, and then shared.
   *
   * @param name one of {@link #names}, without {@code sample:}
   * @throws IllegalArgumentException if there is no such sample
   */
  public static TriangleMesh named(String name) {
    return MADE.computeIfAbsent(name, SampleMeshes::make);
  }

  private static TriangleMesh make(String name) {
    return switch (name) {
      case DEMO -> Sculptures.rabbit();
      case "kettlebell" -> Sculptures.kettlebell();
      case "mask" -> TheatreMask.mesh();
      case "nut" -> Lathe.nut();
      case "torus" -> Lathe.torus();
      case "teeth" -> DentalScan.mesh();
      default ->
          throw new IllegalArgumentException(
              "there is no sample '%s'; the samples are %s"
                  .formatted(name, String.join(", ", names())));
    };
  }

  /**
   * Returns the control points, as {@code x,y,z} words, of a closed curve round the neck of the
   * {@link #DEMO} sample. Its smaller side is the head.
   */
  public static List<String> demoLoop() {
    return List.of(
        "0,-0.45,0.46",
        "0.25,-0.12,0.3",
        "0.36,-0.26,-0.02",
        "0,-0.03,-0.12",
        "-0.36,-0.26,-0.02",
        "-0.25,-0.12,0.3");
  }
}
