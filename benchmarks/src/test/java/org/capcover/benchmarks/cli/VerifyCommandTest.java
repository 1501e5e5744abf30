package org.capcover.benchmarks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
  private static final String PLAIN =
      "'open': [0, 1, 2], 'assignment': [[0,0,1], [1,0,1], [2,1,1], [3,2,1]]";
  private static final String EXPANDED =
      "'open': [0, 2], 'assignment': [[0,0,1], [1,0,1], [2,2,1], [3,2,1]]";
  private static final String COPIED =
      "'open': [{'ball': 1, 'copies': 2}, 2], 'assignment': [[0,1,1], [1,1,1], [2,1,1], [3,2,1]]";

  @TempDir Path folder;

  private Invocation verify(String members, String flags) throws IOException {
    Files.writeString(folder.resolve("line.json"), InstanceCommandsTest.LINE);
    Files.writeString(folder.resolve("cover.json"), "{" + members.replace('\'', '"') + "}");
    return Invocation.in(folder, "verify @line.json @cover.json " + flags);
  }

  @Test
  void openAndAssignmentAreEnough() throws IOException {
    assertThat(verify(PLAIN, "").ended(0)).contains("Cover valid").doesNotContain("Lower bound");
  }

  @Test
  void aWrongCoverNamesItsFault() throws IOException {
    assertThat(verify(PLAIN.replace("[0, 1, 2]", "[0, 2]"), "").ended(1))
        .contains("Cover invalid", "ball 007 serves demand 1, but is not open")
        .doesNotContain("Hint");
  }

  @Test
  void onlyTheFlagsRelaxTheCheck() throws IOException {
    String posed = EXPANDED + ", 'posed': {'expansion': 5}";
    assertThat(verify(posed, "").ended(1))
        .contains("posed with radii times 5", "passes with --expansion 5\n");
    assertThat(verify(posed, "--expansion 4").ended(0)).contains("Expansion 4\n");
    assertThat(verify(COPIED, "").ended(1)).contains("passes with --soft\n");
    assertThat(verify(COPIED, "--soft").ended(0)).contains("Cost 3\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'cost': 2 | claims cost 2, but its open balls cost 3",
        "'lowerBound': 4 | claims the lower bound 4, but its own cover costs only 3",
        "'prices': [1] | 1 prices for 4 points"
      })
  void aRefutedClaimFails(String claim, String message) throws IOException {
    assertThat(verify(PLAIN + ", " + claim, "").ended(1)).contains(message);
  }

  @Test
  void anExpandedCoverMayBeatThePlainBoundButNotHideItsExpansion() throws IOException {
    assertThat(
            verify(EXPANDED + ", 'lowerBound': 3, 'prices': [0.5, 0.5, 0.5, 1]", "--expansion 9")
                .ended(0))
        .contains("3, certified by the prices (no expansion")
        .doesNotContain("optimal");
    assertThat(verify(EXPANDED + ", 'expansion': 1", "--expansion 9").ended(1))
        .contains("claims expansion 1, but its assignment needs 4");
  }

  @Test
  void pricesCertifyOnlyWhatTheyProve() throws IOException {
    String claims = PLAIN + ", 'status': 'optimal', 'lowerBound': 3";
    assertThat(verify(claims + ", 'prices': [0.5, 0.5, 0.5, 1]", "").ended(0))
        .contains("so it is optimal")
        .doesNotContain("not certified");
    assertThat(verify(claims + ", 'prices': [0, 0, 0, 1]", "").ended(0))
        .contains("1, certified", "the claimed bound 3 is not certified");
    assertThat(verify(claims, "").ended(0))
        .contains("the file has no prices", "is optimal is not certified");
    assertThat(verify(claims + ", 'prices': [0, 0, 0, 1]", "--json").ended(0))
        .contains("\"valid\":true", "\"certifiedBound\":1,", "\"certifiedOptimal\":false");
  }
}
