package org.geoconic.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.geoconic.samples.SampleMeshes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short run of {@link ShellTally}, with the library's own test as the judge. */
class ClickedShellsTest {
  @ParameterizedTest
  @ValueSource(strings = {"kettlebell", "nut"})
  void bothSidesOfClickedLoopsBecomeSolidsOfFullThickness(String name) {
    assertThat(ShellTally.trials(name, SampleMeshes.named(name), 0, 1))
        .hasSize(2)
        .allSatisfy(
            trial -> {
              assertThat(trial.piece().solidity().faults()).as(trial.title()).isEmpty();
              assertThat(trial.wall()).as(trial.title()).isBetween(0.9, 1.01);
            });
  }
}
