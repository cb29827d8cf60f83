package org.geoconic.plugin.editor.internal.edit;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Per;

/** Reads and sets a conic's weights through one number, without losing those that differ. */
public final class Weights {
  public static final String NAME = "weights";

  private Weights() {}

  /** Returns the selected point's weight, or else the geometric mean of them all. */
  public static OptionalDouble shown(Document<?> document) {
    if (per(document).isEmpty()) {
      return OptionalDouble.empty();
    }
    double[] given = document.sketch().style().arguments().numbers(NAME);
    OptionalInt selected = selected(document);
    if (given.length == 1 || selected.isPresent()) {
      return OptionalDouble.of(given[Math.min(selected.orElse(0), given.length - 1)]);
    }
    return OptionalDouble.of(Math.exp(DoubleStream.of(given).map(Math::log).average().orElse(0)));
  }

  /** Makes this the weight that is {@link #shown}. */
  public static <P> Document<P> setting(Document<P> document, double weight) {
    CurveStyle style = document.sketch().style();
    // This refuses a weight that is out of range, or a scheme that has none.
    CurveStyle uniform = style.withParameter(NAME, weight);
    OptionalInt selected = selected(document);
    if (selected.isEmpty() && style.arguments().numbers(NAME).length == 1) {
      return document.restyling(any -> uniform);
    }
    double[] weights = of(document.sketch());
    if (selected.isPresent()) {
      weights[selected.getAsInt()] = weight;
    } else {
      double factor = weight / shown(document).orElseThrow();
      Arrays.setAll(weights, i -> Rounding.decimal(factor * weights[i], 6).doubleValue());
    }
    return document.restyling(any -> style.withParameter(NAME, weights));
  }

  /** Returns a weight for each conic. */
  public static double[] of(Sketch<?> sketch) {
    CurveStyle style = sketch.style();
    return style.arguments().list(NAME, sketch.points().size(), style.isClosed());
  }

  private static Optional<Per> per(Document<?> document) {
    return document.sketch().style().arguments().parameters().stream()
        .filter(parameter -> parameter.name().equals(NAME))
        .findFirst()
        .flatMap(Parameter::per);
  }

  /** Returns the selected point's place among the weights. The end of an open curve has none. */
  private static OptionalInt selected(Document<?> document) {
    int point = document.selected();
    int count = document.sketch().points().size();
    boolean closed = document.sketch().style().isClosed();
    boolean inner = point != Document.NONE && (closed || (point > 0 && point < count - 1));
    return per(document).filter(per -> inner && per.count(count, closed) > 0).stream()
        .mapToInt(per -> per.partAt(point, count, closed))
        .findAny();
  }
}
