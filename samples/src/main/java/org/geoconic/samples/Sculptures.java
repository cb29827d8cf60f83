package org.geoconic.samples;

import static org.geoconic.samples.Solid.ball;
import static org.geoconic.samples.Solid.egg;
import static org.geoconic.samples.Solid.ring;

import org.geoconic.mesh.TriangleMesh;

/** The smooth samples, modelled as blended solids. They stand along y and face z. */
final class Sculptures {
  private Sculptures() {}

  static TriangleMesh rabbit() {
    Solid head =
        egg(0.25, 0.225, 0.27)
            .at(0, 0.2, 0.36)
            .plus(egg(0.13, 0.11, 0.14).at(0, 0.125, 0.56), 0.2)
            .plus(ball(0.1, 0.1, 0.45, 0.14).paired(), 0.1)
            .plus(egg(0.045, 0.032, 0.04).at(0, 0.175, 0.69), 0.04)
            .plus(ball(0.148, 0.268, 0.508, 0.058).paired(), 0.035);
    Solid ear =
        egg(0.115, 0.32, 0.07)
            .minus(egg(0.055, 0.21, 0.05).at(0, 0.03, 0.07), 0.06)
            .rolled(-15)
            .pitched(-14)
            .at(0.17, 0.63, 0.23);
    Solid body =
        egg(0.4, 0.42, 0.5)
            .at(0, -0.46, -0.18)
            .plus(egg(0.27, 0.36, 0.28).at(0, -0.24, 0.18), 0.3)
            .plus(egg(0.19, 0.29, 0.33).at(0.29, -0.58, -0.2).paired(), 0.08)
            .plus(egg(0.115, 0.095, 0.27).at(0.37, -0.82, 0.03).paired(), 0.14)
            .plus(egg(0.085, 0.3, 0.095).pitched(-6).at(0.145, -0.56, 0.33).paired(), 0.2)
            .plus(egg(0.09, 0.075, 0.14).at(0.155, -0.82, 0.43).paired(), 0.09)
            .plus(ball(0, -0.62, -0.73, 0.15), 0.06);
    Solid top = head.plus(ear.paired(), 0.1);
    Solid base = body.minus((x, y, z) -> y + 0.885, 0.05);
    Solid whole = base.plus(top, 0.16);
    // Away from the neck only one half matters, and skipping the other saves time.
    return SurfaceNet.of(
        (x, y, z) -> (y > 0.3 ? top : y < -0.25 ? base : whole).distance(x, y, z), 100);
  }

  static TriangleMesh kettlebell() {
    Solid handle = ring(0.43, 0.105).at(0, 0.4, 0);
    return SurfaceNet.of(
        ball(0, -0.33, 0, 0.63).plus(handle, 0.25).minus((x, y, z) -> y + 0.85, 0.12), 64);
  }
}
