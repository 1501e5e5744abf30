package org.capcover.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTextTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+SUM(A1)", "-2+3", "@cmd", "\tx", " =1", "'=1"})
  void defusesFormulasReversibly(String text) {
    assertThat(CsvText.safe(text)).isEqualTo("'" + text);
    assertThat(CsvText.restore(CsvText.safe(text))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "007", "-5", "a=b", "'s-Hertogenbosch"})
  void leavesOtherTextAlone(String text) {
    assertThat(CsvText.cell(text)).isEqualTo(text);
    assertThat(CsvText.restore(text)).isEqualTo(text);
  }

  @Test
  void quotesWhatWouldSplitACell() {
    assertThat(CsvText.cell("a;=b \"c\"")).isEqualTo("\"a;=b \"\"c\"\"\"");
  }
}
