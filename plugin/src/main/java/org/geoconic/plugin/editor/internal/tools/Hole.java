package org.geoconic.plugin.editor.internal.tools;

import java.util.List;
import java.util.Optional;
import org.geoconic.plugin.drawing.Marker;
import org.geoconic.plugin.editor.Notice;
import org.geoconic.plugin.editor.Notice.Severity;
import org.geoconic.plugin.editor.internal.model.DocumentPainter;

/** The inside of the far wall, seen through a hole. A click there is refused. */
record Hole<P>(ToolContext<P> context, P place) implements Target<P> {
  static <P> Optional<Target<P>> under(ToolContext<P> context, Picker<P> picker) {
    return picker.throughHole().map(wall -> new Hole<>(context, wall));
  }

  @Override
  public String hint() {
    return "This is a hole, with the inside of the far wall behind it. Set the holes to Cross to draw over it.";
  }

  @Override
  public void click() {
    context.tell(new Notice(Severity.ERROR, hint()));
  }

  @Override
  public List<Marker> marks(DocumentPainter<P> painter) {
    return List.of();
  }
}
