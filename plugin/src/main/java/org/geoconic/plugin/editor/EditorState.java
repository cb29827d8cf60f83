package org.geoconic.plugin.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.mesh.solid.Solidity;
import org.geoconic.plugin.canvas.Holes;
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

  /** Returns what points snap to. */
  Set<Snap> snaps();

  /** Returns what is being edited; nothing until a surface is open. */
  Optional<Work> work();

  /** Returns what a click would do where the mouse is, or else what to do next. */
  String hint();

  /** Returns how the last command went, or else what is wrong or doubtful about the work. */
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
    boolean showsRegions();

    /** Returns the regions while they are {@linkplain #showsRegions shown}, once they are known. */
    List<RegionState> regions();

    /** Tells whether a cut also opens the mesh along curves that separate nothing. */
    boolean isSlit();

    /** Tells whether a cut closes the holes that it makes. */
    boolean isCapped();

    /** Tells whether the mouse is over a point or handle that can be dragged. */
    boolean isOverHandle();

    /** Returns the symbol of the mesh's unit, such as {@code mm}; empty text if it is not known. */
    String unit();

    /** Returns the selected point of the active curve. */
    OptionalInt selectedPoint();

    /** Returns the weight that {@link CurveCommands#setWeight} sets, if the scheme has weights. */
    OptionalDouble weight();

    /** Returns what is done to a piece after the cut: the slit, the cap and the thickness. */
    Finishing finishing();

    /**
     * Returns a {@linkplain CutCommands#setThickness thickness} that suits the mesh: 2 mm for a
     * limb.
     */
    double suggestedThickness();

    /** Tells whether a cut remeshes the triangles beside it. */
    boolean isTidy();

    /** Returns what curves do at the mesh's holes. */
    Holes holes();

    /** Returns the number of holes, filled ones too. The outer border of a scan is none. */
    int holeCount();

    /** Returns the share of the area below which a region joins a neighbour; 0 for none. */
    double minArea();

    /**
     * Returns what applying the cut would give, once that is known. It is worked out while the tool
     * shows regions, or {@link Layer#CUT_PREVIEW} is on.
     */
    Optional<Forecast> forecast();

    /** Returns the part that {@link Tool#PART} found last, while it can still be corrected. */
    Optional<PartState> part();

    /** Returns what {@link Tool#MEASURE} reads. */
    Optional<Measurement> measurement();

    /** Returns the mesh's channels. */
    List<Channel> channels();

    /** Returns the channel that the mesh is {@linkplain Editor#colorBy coloured by}. */
    Optional<Channel> coloredBy();

    /**
     * Returns what {@link CurveCommands#fromLabels(String)} can trace: each channel of a few whole
     * numbers, and {@code groups}, {@code materials} and {@code colors} if the mesh is painted with
     * a few.
     */
    List<String> labelSources();

    /** Returns the one of an export's extensions to offer first: {@code stl} for a solid. */
    default String suggestedExtension(Export what) {
      return what == Export.TRIMMED_MESH && finishing().makesSolid()
          ? "stl"
          : what.extensions().get(0);
    }
  }

  /** What applying the cut would give. */
  sealed interface Forecast permits Snapshot.CutRow {
    /** Returns a line that says what it is, such as "A solid of 12.3 mm³", or why there is none. */
    String summary();

    /** Returns the number of triangles; 0 if the cut would fail. */
    int faceCount();

    /** Returns the area, with any caps or shell. */
    double area();

    /** Tells whether it is a {@linkplain Solidity solid}. */
    boolean isSolid();

    /** Returns the volume, if it is closed. */
    OptionalDouble volume();

    /** Tells whether it is capped but has holes, which {@link CutCommands#makeSolid} would fill. */
    boolean isOpenAtHoles();

    /** Returns a line for each doubt about it. */
    List<String> warnings();
  }

  /** A part that was found, among the others that the same clicks could mean. */
  sealed interface PartState permits Snapshot.PartRow {
    /** Returns a number that changes with each new part, and not when one is corrected. */
    int serial();

    /** Returns which of the choices is shown, counted from 0. */
    int choice();

    /** Returns the number of choices. */
    int choiceCount();

    /** Returns its place among the {@linkplain Work#regions regions}, once they are known. */
    OptionalInt region();
  }

  /** Lengths in the mesh's {@linkplain Work#unit unit}. */
  sealed interface Measurement permits Snapshot.Lengths {
    /** Returns the length of the shortest path on the surface between the two points. */
    OptionalDouble distance();

    /** Returns the distance between them through space. */
    OptionalDouble straight();

    /** Returns the length of the tightest loop through the first point, if it is on a limb. */
    OptionalDouble girth();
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

    /** Returns its style. */
    CurveStyle style();

    /** Returns how many of its ends stop short of every border and curve. */
    int looseEnds();

    /** Returns the user's name for it; empty text if it has none. */
    default String name() {
      return style().name();
    }

    /** Tells whether it is neither drawn nor cut along. */
    default boolean isHidden() {
      return style().isHidden();
    }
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
