package org.geoconic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.geoconic.cli.output.Failure;
import org.geoconic.mesh.NoAnswerException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A failure prints one line that names the cause, has the right status, and changes no file. */
class FailuresTest extends InFolder {
  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2 | crve | did you mean curve?
          2 | curve plane --points 0,0 1,1 2,0 --closd | did you mean --closed?
          2 | info | MESH
          2 | info ~/cube.obj ~/grid.obj | unknown argument
          2 | info ~/missing.obj | missing.obj
          2 | info ~/broken.obj | line 4
          2 | info ~/ | folder
          2 | info plane | not a mesh
          2 | info sample:unicorn | rabbit
          2 | info ~/cube.obj --weld -1 | 0 or more
          2 | info ~/cube.obj --weld 1 --no-repair | cannot go with
          1 | path ~/two.obj --from v0 --to v8 -o ~/old.obj --json | path
          2 | path ~/cube.obj --from v0 --to v8 | --to: vertex v8 does not exist
          2 | path ~/cube.obj --from f12:1,0,0 --to v0 | f12 does not exist
          2 | path ~/cube.obj --from 1,2,NaN --to v0 | not a finite number
          2 | path ~/cube.obj --from v0 | --from and --to, or --pairs
          2 | path ~/cube.obj --pairs ~/pairs.txt | line 2
          2 | path ~/cube.obj --pairs ~/pairs.txt --threads 0 | --threads must be
          2 | path sphere --from 0,0,0 --to 1,0,0 | --from
          2 | path plane --from v0 --to 1,0 | x,y on the plane
          2 | distance sphere --from 1,0,0 | needs a mesh
          2 | distance ~/cube.obj --from --json | --from needs a value
          2 | distance ~/cube.obj --from v0 --isolines 0 | 1 or more
          2 | distance ~/cube.obj --from v0 --max-distance -1 | 0 or more
          2 | distance ~/cube.obj --from v0 -o ~/field.stl | .csv
          2 | curve plane | --points
          2 | curve --points 0,0 1,1 2,0 plane | name the surface
          2 | curve plane --points 0,0 | points
          2 | curve plane --points @~/missing.txt | missing.txt
          1 | curve ~/two.obj --points v0 v1 v8 | path
          1 | curve ~/two.obj --points v0 v1 v2 --points v0 v1 v8 | curve 2: between
          2 | curve plane --points 0,0 1,1 2,0 --weight -1 | above 0
          2 | curve plane --points 0,0 1,1 2,0 --weight 0 | above 0
          2 | curve plane --points 0,0 1,1 2,0 --weight NaN | above 0
          2 | curve plane --points 0,0 1,1 2,0 --weight 1 2 3 | weights
          2 | curve plane --points 0,0 1,1 2,0 --scheme nurbs | six-point
          2 | curve plane --points 0,0 1,1 2,0 --param tension=1 | joins
          2 | curve plane --points 0,0 1,1 2,0 --param joins | NAME=VALUE
          2 | curve plane --points 0,0 1,1 2,0 --weight 1 --param weights=2 | twice
          2 | curve plane --points 0,0 1,1 2,0 --levels 40 | levels
          2 | curve plane --points 0,0 1,1 2,0 --levels two | --levels
          2 | curve plane --points 0,0 1,1 2,0 --levels 2 --tolerance 1 | not both
          2 | curve plane --points 0,0 1,1 2,0 --tolerance 0 | tolerance
          2 | curve plane --points 0,0 1,1 2,0 --resample 1 | --resample must be
          2 | curve ~/missing.obj --points v0 v1 v2 -o ~/old.obj -o ~/out.xyz | out.xyz
          2 | curve ~/missing.obj --points v0 v1 v2 -o ~/no/out.obj | no folder
          2 | curve ~/cube.obj --points v0 v1 v2 -o ~/./cube.obj | also an input
          2 | curve ~/cube.obj --points @~/old.obj -o ~/old.obj | also an input
          2 | curve ~/cube.obj --points v0 v1 v2 -o ~/a.obj -o ~/a.obj | twice
          2 | curve ~/cube.obj --points v0 v1 v2 -o ~/old.obj -o ~/a.png --up 0,0,0 | camera
          2 | curve --scene ~/newer.json | format version 3
          2 | curve --scene ~/newer.json --closed | takes the place of
          2 | curve --scene ~/newer.json -o ~/newer.json | also an input
          2 | trim ~/grid.obj --points v6 v8 v18 --closed | -o FILE
          2 | trim plane --points 0,0 1,1 2,0 --closed -o ~/old.obj | only a mesh
          1 | trim ~/grid.obj --points v6 v8 v18 -o ~/old.obj | separates nothing
          2 | trim ~/grid.obj --points v6 v8 v18 --closed --keep v0 --remove v1 -o ~/old.obj | one to remove
          2 | segment ~/grid.obj --points v6 v8 v18 --closed -o ~/old.obj/parts | is a file
          2 | segment ~/grid.obj --points v6 v8 v18 --closed -o ~/parts --format png | stl
          2 | segment ~/grid.obj --points v6 v8 v18 --closed -o ~/parts --name head | NAME=POINT
          2 | render ~/cube.obj | --output
          2 | render ~/cube.obj -o ~/a.jpg | .png
          2 | render ~/cube.obj -o ~/a.png --size 99999x10 | 8192
          2 | schemes nurbs | six-point
          2 | view ~/missing.obj | no such file
          2 | view --scene ~/newer.json | format version 3
          """)
  void failsCleanly(int status, String command, String cause) throws IOException {
    Files.writeString(file("broken.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 4\n");
    Files.writeString(file("pairs.txt"), "v0 v1\nv0 v99\n");
    Files.writeString(file("newer.json"), "{\"format\": \"geoconic-scene\", \"version\": 3}");
    Files.writeString(file("old.obj"), "precious");
    List<Path> before = allFiles();

    run(command).failed(status, cause);

    assertThat(allFiles()).isEqualTo(before);
    assertThat(file("old.obj")).hasContent("precious");
  }

  @Test
  void failuresOfOtherThreadsKeepTheirMeaning() {
    assertThat(Failure.of(new CompletionException(new NoAnswerException("no path"))))
        .isEqualTo(new Failure(1, "no path"));
    assertThat(Failure.of(new CompletionException(new OutOfMemoryError())).message())
        .contains("JAVA_OPTS=-Xmx");
    assertThat(Failure.of(new IllegalStateException("bug")).status()).isEqualTo(3);
  }
}
