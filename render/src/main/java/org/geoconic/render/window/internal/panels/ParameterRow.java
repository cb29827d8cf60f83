package org.geoconic.render.window.internal.panels;

import java.util.List;
import java.util.function.Consumer;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.render.window.internal.actions.Verdict;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;

/** The controls for one parameter, made from the scheme's description of it. */
record ParameterRow(Controls controls, Editor editor, Arguments arguments, Parameter parameter) {
  /** A range with no upper end gets a logarithmic slider, this factor either way from 1. */
  private static final double SPAN = 20;

  /** A slider stops this fraction short of a bound that is not allowed. */
  private static final double INSET = 0.01;

  private static final int LETTERS_IN_A_ROW = 30;

  void layOut() {
    parameter.range().ifPresentOrElse(this::numbers, this::choices);
  }

  private void choices() {
    Widgets widgets = controls.widgets();
    controls.caption(label());
    widgets.explain(help());
    List<String> choices = parameter.choices();
    int longest = choices.stream().mapToInt(String::length).max().orElse(1);
    widgets.columns(Math.max(1, Math.min(choices.size(), LETTERS_IN_A_ROW / (longest + 1))));
    for (String choice : choices) {
      boolean chosen = choice.equals(arguments.text(parameter.name()));
      if (widgets.button(choice, Look.chosenIf(chosen), parameter.description())) {
        editor.restyle(style -> with(style, choice));
      }
    }
  }

  /** A list has no slider, which would make all of its values one. */
  private void numbers(Range range) {
    String shown = arguments.text(parameter.name());
    double[] numbers = arguments.numbers(parameter.name());
    Consumer<String> accept = text -> editor.restyle(style -> with(style, text));
    if (numbers.length != 1) {
      controls.field(label(), shown, help(), accept);
      return;
    }
    Consumer<Double> slide =
        fraction -> {
          double value = value(range, fraction, parameter.type());
          if (value != numbers[0]) {
            editor.adjust(style -> with(style, String.valueOf(value)));
          }
        };
    controls.slider(label(), fraction(range, numbers[0]), shown, help(), slide, accept);
  }

  private String label() {
    return Verdict.capitalized(parameter.name());
  }

  private String help() {
    return parameter.name() + ": " + parameter.description() + " (" + parameter.allowed() + ")";
  }

  /** Sets the value. Any parameter whose range that changes goes back to its default. */
  private CurveStyle with(CurveStyle style, String value) {
    List<Parameter> before = style.arguments().parameters();
    Arguments changed = style.arguments().with(parameter.name(), value);
    for (Parameter form : changed.parameters()) {
      if (!before.contains(form)) {
        changed = changed.without(form.name());
      }
    }
    return style.withArguments(changed);
  }

  static double fraction(Range range, double value) {
    return Double.isFinite(range.max())
        ? (value - range.min()) / (range.max() - range.min())
        : unboundedFraction(value - range.min());
  }

  static double unboundedFraction(double positive) {
    return (1 + Math.log(positive) / Math.log(SPAN)) / 2;
  }

  static double unboundedValue(double fraction) {
    return Rounding.decimal(Math.pow(SPAN, 2 * fraction - 1), 2).doubleValue();
  }

  /** Returns a short number that the range allows. */
  static double value(Range range, double fraction, Parameter.Type type) {
    if (!Double.isFinite(range.max())) {
      return range.min() + unboundedValue(fraction);
    }
    double inside =
        Math.max(
            range.includesMin() ? 0 : INSET,
            Math.min(range.includesMax() ? 1 : 1 - INSET, fraction));
    double value = range.min() + inside * (range.max() - range.min());
    double rounded =
        type == Parameter.Type.INTEGER
            ? Math.rint(value)
            : Rounding.decimal(value, 3).doubleValue();
    return range.contains(rounded) ? rounded : Math.min(range.max(), value);
  }
}
