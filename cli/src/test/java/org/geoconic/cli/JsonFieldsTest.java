package org.geoconic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts rely on these names for good. Fields may be added here, but never renamed or removed. */
class JsonFieldsTest extends InFolder {
  @ParameterizedTest(name = "{0} at {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          info ~/cube.obj | '' | vertices faces components boundaryLoops area volume solid min max attributes \
            channels frame unit repairs files
          path plane --from 0,0 --to 1,1 | '' | length seconds points locations files
          path ~/cube.obj --pairs ~/pairs.txt | '' | lengths seconds files
          distance ~/cube.obj --from v0 | '' | seconds distances files
          curve LOOP | '' | scheme closed levels length vertices points locations curvature curves \
            seconds files
          curve LOOP --resample 3 | /curves/0 | scheme closed levels length vertices points \
            locations curvature samples
          curve LOOP | /curvature/0 | arcLength point curvature
          curve LOOP --resample 3 | /samples/0 | arcLength point location tangent normal
          trim LOOP | '' | vertices faces components boundaryLoops area volume solid thinnestWall files
          segment LOOP | '' | regions files
          segment LOOP | /regions/0 | index number name color area faces boundaryLength cutLength part volume solid file
          render LOOP --size 16x16 -o ~/a.png | '' | files
          demo -o ~/demo | '' | vertices faces components boundaryLoops area volume solid length files
          schemes | '' | default schemes
          schemes | /schemes/0 | name family summary smoothness interpolating params
          schemes | /schemes/0/params/0 | name type default allowed choices description
          """)
  void fieldsKeepTheirNames(String command, String object, String fields) throws IOException {
    Files.writeString(file("pairs.txt"), "v0 v1\n");
    Run run = run(command.replace("LOOP", "~/grid.obj --points v6 v8 v18 --closed") + " --json");
    assertThat(run.json().at(object).fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder(fields.split(" +", -1));
  }
}
