package org.geoconic.plugin.editor;

import org.geoconic.mesh.cut.Finishing;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.Survivors;

/**
 * An {@link Editor}'s switches for the cut, beside {@link Editor#setCapped} and {@link
 * Editor#setSlit}. Each is one step to undo, and takes its turn and reports a failure as the
 * editor's own commands do.
 */
public final class CutCommands {
  private final Session session;

  CutCommands(Session session) {
    this.session = session;
  }

  /**
   * Makes a piece a shell this thick: outward, or inward if negative. With 0 it stays a surface.
   */
  public void setThickness(double thickness) {
    session.edit(document -> thickened(document, thickness));
  }

  /** Makes a cut remesh the triangles beside it, so that none is a sliver. */
  public void setTidy(boolean tidy) {
    session.edit(document -> document.withStep(step -> step.withTidy(tidy)));
  }

  /** Merges each region below this share of the area into a neighbour; 0 merges none. */
  public void setMinArea(double share) {
    session.edit(document -> document.withStep(step -> step.withMinArea(share)));
  }

  /** Sets what curves do at the mesh's holes. A point in a hole that reopens moves to its rim. */
  public void setHoles(Holes holes) {
    session.editSlowly("Changing the holes", document -> document.withHoles(holes));
  }

  /** Caps the cut and fills the mesh's holes, as one step. */
  public void makeSolid() {
    session.editSlowly(
        "Filling the holes",
        document -> document.withHoles(Holes.FILL).withStep(step -> step.withCap(true)));
  }

  private static <P> Document<P> thickened(Document<P> document, double thickness) {
    document.surface().requireMesh();
    Finishing thin = Survivors.unthickened(document.step().finishing());
    return document.withStep(
        step -> step.withFinishing(thickness == 0 ? thin : thin.withThickness(thickness)));
  }
}
