package org.geoconic.plugin.editor;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ListenersTest {
  @AutoClose private final Hand hand = Hand.onGrid();
  private final Editor editor = hand.editor();
  private final List<String> heard = new CopyOnWriteArrayList<>();

  @Test
  void eachIsCalledUntilItIsRemovedOrReplaced() {
    Runnable removed = () -> heard.add("removed");
    editor.addListener(() -> heard.add("first"));
    editor.onChange(() -> heard.add("replaced"));
    editor.addListener(removed);
    editor.onChange(() -> heard.add("last"));
    editor.removeListener(removed);
    assertThat(heardOfAChange()).containsExactly("first", "last");
    editor.close();
    assertThat(heardOfAChange()).isEmpty();
  }

  @Test
  void oneThatThrowsIsReportedAndStopsNoOther() throws InterruptedException {
    hand.state();
    Runnable broken =
        () -> {
          throw new AssertionError("thrown");
        };
    var host =
        new Thread(
            () -> {
              editor.addListener(broken);
              editor.addListener(() -> heard.add("next"));
              editor.removeListener(broken);
              heard.add("the caller goes on");
            });
    host.setUncaughtExceptionHandler((thread, e) -> heard.add(e.getMessage()));
    host.start();
    host.join();
    assertThat(heard).containsExactly("thrown", "thrown", "next", "the caller goes on");
  }

  @Test
  void oneMayWaitForAnotherThreadThatUsesTheEditor() {
    editor.addListener(
        () ->
            heard.add(
                CompletableFuture.supplyAsync(
                        () -> "tool " + editor.state().tool(), task -> new Thread(task).start())
                    .completeOnTimeout("the editor is locked", 5, SECONDS)
                    .join()));
    hand.click(1, 1, 2, 2);
    assertThat(heard).containsOnly("tool DRAW");
  }

  @Test
  void oneMayGiveACommandAndWaitForIt() {
    var once = new AtomicBoolean();
    hand.rectangle(1, 1, 2, 2);
    editor.addListener(
        () -> {
          if (!once.getAndSet(true)) {
            editor.applyCut();
            heard.add("cuts: " + hand.work().cutCount());
          }
        });
    hand.state();
    assertThat(heard).containsExactly("cuts: 1");
  }

  @Test
  void oneThatAlwaysGivesACommandDoesNotRunForEver() {
    hand.state();
    Runnable restless = editor::leave;
    assertThatIllegalStateException().isThrownBy(() -> editor.addListener(restless));
    editor.removeListener(restless);
    hand.click(1, 1);
    assertThat(hand.pointCounts()).containsExactly(1);
  }

  @Test
  void theLastResultIsHeardOfBeforeTheEditorIsIdle() {
    var seen = new AtomicReference<OptionalDouble>();
    hand.click(1, 1);
    editor.addListener(
        () -> seen.set(editor.state().work().orElseThrow().curves().get(0).length()));
    hand.click(3, 1);
    assertThat(seen.get()).hasValue(hand.length());
  }

  private List<String> heardOfAChange() {
    hand.state();
    heard.clear();
    editor.leave();
    return heard;
  }
}
