package org.geoconic.plugin.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The table in docs/schemes.md says what the schemes say about themselves. */
class SchemesPageTest {
  @Test
  void theTableIsTheSchemesOwnDescription() throws IOException {
    String page = String.join("\n", Files.readAllLines(Path.of("../docs/schemes.md")));
    List<String> rows = new ArrayList<>();
    for (Family family : Family.values()) {
      rows.add("| **" + family.title() + "** | | | | |");
      Schemes.all().stream()
          .filter(scheme -> scheme.family() == family)
          .map(SchemesPageTest::row)
          .forEach(rows::add);
    }
    assertThat(page).contains("|---|\n" + String.join("\n", rows) + "\n\n");
    assertThat(Schemes.all())
        .allSatisfy(scheme -> assertThat(page).contains("images/schemes/" + scheme + ".png"));
  }

  private static String row(Scheme scheme) {
    return "| `%s` | %s | %s | %s | %s |"
        .formatted(
            scheme,
            scheme.summary(),
            scheme.smoothness(),
            scheme.isInterpolating() ? "yes" : "no",
            scheme.parameters().stream()
                .map(p -> "`%s` (%s): %s".formatted(p, p.defaultValue(), p.allowed()))
                .collect(Collectors.joining("<br>")));
  }
}
