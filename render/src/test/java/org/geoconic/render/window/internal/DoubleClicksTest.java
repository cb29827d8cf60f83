package org.geoconic.render.window.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.geoconic.render.window.internal.display.Input;
import org.junit.jupiter.api.Test;

class DoubleClicksTest {
  @Test
  void aPairIsQuickAndNearAndHasOnlyTwo() {
    var clicks = new DoubleClicks();
    assertThat(clicks.isSecond(new Input.Move(0, 0), 0)).isFalse();
    assertThat(clicks.isSecond(new Input.Move(2, 1), 0.2)).isTrue();
    assertThat(clicks.isSecond(new Input.Move(2, 1), 0.3)).as("a third").isFalse();
    assertThat(clicks.isSecond(new Input.Move(20, 1), 0.4)).as("far off").isFalse();
    assertThat(clicks.isSecond(new Input.Move(20, 1), 1.4)).as("late").isFalse();
  }
}
