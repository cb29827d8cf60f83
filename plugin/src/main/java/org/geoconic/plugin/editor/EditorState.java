package org.geoconic.plugin.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.scene.Seed;

/** What an editor's panels show, at one moment. Immutable. */
public sealed interface EditorState permits Snapshot {
  /** Returns the scene file that was opened or saved, or that was named to be saved to. */
  Optional<Path> sceneFile();

  /** Tells whether there are edits that are not saved. Moving the camera is not an edit. */
  boolean isModified();

  /** Tells whether there is an edit to undo. */
  boolean canUndo();

  /** Tells whether there is an edit to redo. */
  boolean canRedo();

  /** Returns what a click does. */
  Tool tool();

  /** Returns the layers that are switched on. */
  Set<Layer> layers();

  /** Returns what is being edited; nothing until a surface is open. */
  Optional<Work> work();

  /** Returns what a click would do where the mouse is, or else what to do next. */
  String hint();

  /** Returns how the last command went, or why a curve cannot be drawn. */
  Optional<Notice> notice();

  /** Returns the opening, cut or export that is under way. Later commands wait for it. */
  Optional<Task> task();

  /** Tells whether a command that was given has yet to take effect. */
  boolean isBusy();

  /** Describes unsaved work that an earlier editor left behind, if there is any. */
  Optional<String> recoverable();

  /** A surface and what is drawn on it. */
  sealed interface Work permits Snapshot.OpenWork {
    /** Returns the surface's short name, such as {@code scan.stl} or {@code sample:rabbit}. */
    String name();

    /** Returns the mesh's file, if it has one. */
    Optional<Path> meshFile();

    /** Returns the number of triangles; 0 on the plane and the sphere, which cannot be cut. */
    int faceCount();

    /** Returns the number of cuts that were applied. */
    int cutCount();

    /** Returns the curves, the unfinished ones too. */
    List<CurveState> curves();

    /** Returns the curve that commands apply to; one past the last if a click starts a new one. */
    int activeCurve();

    /** Returns the style of the active curve, or of the next one. */
    CurveStyle style();

    /** Tells whether the tool shows the regions between the curves. */
    default boolean showsRegions() {
      return !regions().isEmpty();
    }

    /** Returns the regions while they are {@linkplain #showsRegions shown}, once they are known. */
    List<RegionState> regions();

    /** Tells whether a cut also opens the mesh along curves that separate nothing. */
    boolean isSlit();

    /** Tells whether a cut closes the holes that it makes. */
    boolean isCapped();

    /** Tells whether the mouse is over a point or handle that can be dragged. */
    boolean isOverHandle();
  }

  /** One curve. */
  sealed interface CurveState permits Snapshot.CurveRow {
    /** Returns its colour in the drawing, as {@code 0xAARRGGBB}. */
    int color();

    /** Returns the number of control points. */
    int pointCount();

    /** Returns the length of the curve that is drawn; nothing while it is unfinished. */
    OptionalDouble length();

    /** Returns the number of refinement steps that the drawn curve took. */
    int levels();

    /** Returns a line for each thing to know about it, such as that it met a border. */
    List<String> warnings();
  }

  /** One region between the curves. */
  sealed interface RegionState permits Snapshot.RegionRow {
    /** Returns its colour in the drawing, as {@code 0xAARRGGBB}. */
    int color();

    /** Returns the user's name for it, or else its number in words. */
    String name();

    /** Returns its area. */
    double area();

    /** Returns what the user chose for it. */
    Seed.Choice choice();

    /** Tells whether applying the cut would keep it. */
    boolean isKept();

    /** Tells whether the mouse is over it. */
    boolean isHovered();
  }

  /** Long work in the background. */
  sealed interface Task permits Snapshot.Running {
    /** Returns a phrase such as "Opening scan.stl". */
    String title();

    /** Returns how much is done, from 0 to 1, if that is known. */
    OptionalDouble progress();
  }
}
