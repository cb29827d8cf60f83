package org.geoconic.cli.option;

import java.util.List;
import java.util.Optional;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Scene;
import org.geoconic.plugin.scene.Step;

/**
 * The step that a command works on, and how it came about.
 *
 * @param uncut what the source opened as
 * @param origin the scene whose cuts led from there to the step
 */
public record Work<P>(
    PlacedStep<P> placed, SurfaceSource source, Canvas<?> uncut, Optional<Scene> origin) {
  public Canvas<P> canvas() {
    return placed.canvas();
  }

  public Work<P> with(Step<P> step) {
    return new Work<>(new PlacedStep<>(canvas(), step), source, uncut, origin);
  }

  /** Returns a scene that replays as this work. */
  public Scene scene() {
    Scene scene =
        Scene.on(source, origin.<Canvas<?>>map(saved -> saved.asSaved(uncut)).orElse(uncut))
            .withCuts(origin.map(Scene::cuts).orElse(List.of()))
            .withCurrent(placed.saved())
            .withOrthographic(origin.filter(Scene::isOrthographic).isPresent());
    return origin.flatMap(Scene::camera).map(scene::withCamera).orElse(scene);
  }
}
